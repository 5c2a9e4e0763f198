// `switch`: arms stay in source order, each written once.
import { bindingsOfPattern } from "../../checker/passes/walk.js";
import { promote } from "../../checker/expand.js";
import type { Case, Pattern, Switch } from "../../checker/tree.js";
import { Body } from "../body.js";
import { withoutBraces } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { hasComments } from "../ts/writer.js";
import { isNone } from "../typing/representation.js";
import { branch } from "./branches.js";
import { deliver, DISCARD, type Destination } from "./destination.js";
import { lowerInto, lowerValue } from "./expressions.js";
import { lowerStandalone } from "./operands.js";
import { asCoalescing } from "./options.js";
import { bindPattern, failMatch } from "./pattern-bindings.js";
import { Tester } from "./pattern-tests.js";
import { lowerSubject, placeOf, type Place } from "./subjects.js";
import { endsInSelfCall } from "./tail-calls.js";

interface Arm {
  readonly source: Case;
  readonly condition: Ts.Expression;
  readonly body: Body;
}

const FEWEST_CLAUSES = 3;
const BRIEF_ARM_LENGTH = 30;

export function lowerSwitch(context: Context, match: Switch, destination: Destination, out: Body): void {
  const { subject, cases } = match;
  if (isNone(subject.type)) return lowerInto(context, subject, DISCARD, out);
  const coalescing = destination.kind === "return" ? asCoalescing(match) : undefined;
  if (
    coalescing &&
    destination.kind === "return" &&
    coalescing.right.kind !== "block" &&
    !endsInSelfCall(context, coalescing.right)
  ) {
    return deliver(
      lowerValue(context, coalescing, out, destination.type),
      destination,
      out,
      context.origin(match),
    );
  }
  const place = isReadOnce(context, match)
    ? placeOf(lowerStandalone(context, subject, out), subject.type, subject)
    : lowerSubject(
        context,
        subject,
        cases.map((arm) => arm.pattern),
        out,
      );
  const clauses = clausesOf(context, match, place);
  if (clauses) return lowerClauses(context, match, place, clauses, destination, out);

  const tester = new Tester(context);
  const arms: Arm[] = [];
  let rest: Body | undefined;
  for (const source of cases) {
    const test = tester.test(source.pattern, place);
    if (ts.isLiteral(test.condition, false)) continue;
    const body = new Body();
    body.comment(context.comments.until(source.start));
    lowerArm(context, source, place, destination, body);
    const isImplied = match.exhaustive && source === cases.at(-1) && !bindsAnything(source.pattern);
    if (isImplied || ts.isLiteral(test.condition, true)) {
      rest = body;
      break;
    }
    arms.push({ source, condition: test.condition, body });
    tester.assumeFailed(test);
  }
  if (arms.length === 0) deliver(place.value, DISCARD, out);
  if (rest === undefined) failMatch(context, match, (rest = new Body()));
  for (const { source, condition, body } of arms.toReversed()) {
    const chain = new Body();
    branch(context, { condition, consequent: body, alternative: rest }, source, chain);
    rest = chain;
  }
  out.append(rest);
}

function lowerArm(context: Context, arm: Case, place: Place, destination: Destination, out: Body): void {
  bindPattern(context, arm.pattern, place, isBrief(arm) ? "briefCase" : "case", out);
  out.comment(context.comments.until(arm.body.start));
  lowerInto(context, arm.body, destination, out);
  out.commentAfter(context.comments.after(arm.end));
}

/** Whether the arm is one short expression that uses one variable once, so that a name would add nothing. */
function isBrief({ pattern, body }: Case): boolean {
  const { kind, start, end } = withoutBraces(body);
  const uses = bindingsOfPattern(pattern).reduce((sum, binding) => sum + binding.uses, 0);
  return uses === 1 && kind !== "block" && end - start <= BRIEF_ARM_LENGTH;
}

function bindsAnything(pattern: Pattern): boolean {
  return bindingsOfPattern(pattern).some((binding) => binding.uses > 0);
}

/** Whether a single test or a single `switch` is all that looks at the subject, which then needs no name. */
function isReadOnce(context: Context, match: Switch): boolean {
  const { subject, cases } = match;
  const isComputed = subject.kind === "call" || subject.kind === "binary" || subject.kind === "index";
  if (!isComputed || cases.some(({ pattern }) => bindsAnything(pattern))) return false;
  const place = placeOf(ts.UNDEFINED, subject.type);
  if (context.misread.narrowed.has(subject)) return false;
  if (clausesOf(context, match, place)) return true;
  const isSimple = cases.length === 2 && match.exhaustive === true && cases[0].pattern.kind !== "or";
  return (
    isSimple &&
    alternativesOf(new Tester(context).test(cases[0].pattern, place).condition, true) !== undefined
  );
}

type Equality = Extract<Ts.Expression, { kind: "binary" }>;

/** The comparisons in `a === x || a === y`, if the condition has that form. */
function alternativesOf(condition: Ts.Expression, allowsNull = false): Equality[] | undefined {
  if (condition.kind !== "binary") return undefined;
  if (condition.operator !== "||") {
    if (ts.isLiteral(condition.right, null)) return allowsNull ? [condition] : undefined;
    return condition.operator === "===" && condition.right.kind === "literal" ? [condition] : undefined;
  }
  const [left, right] = [alternativesOf(condition.left), alternativesOf(condition.right)];
  return left && right && [...left, ...right];
}

interface Clauses {
  readonly subject: Ts.Expression;
  /** The constants of each arm that can be reached; none for the one that takes the rest. */
  readonly constants: ReadonlyMap<Case, readonly Ts.Expression[]>;
  readonly isComplete: boolean;
}

/** Present when every arm compares one and the same tag or scalar with constants. */
function clausesOf(context: Context, { cases }: Switch, place: Place): Clauses | undefined {
  if (cases.length < FEWEST_CLAUSES || place.items) return undefined;
  const variant = promote(place.type);
  const subject = variant.kind === "variant" ? ts.member(place.value, "tag") : place.value;
  const isSubject = (left: Ts.Expression): boolean =>
    variant.kind === "variant" ? left.kind === "member" && left.target === place.value : left === place.value;
  const constants = new Map<Case, Ts.Expression[]>();
  const seen = new Set<unknown>();
  for (const arm of cases) {
    const { condition } = new Tester(context).test(arm.pattern, place);
    if (ts.isLiteral(condition, true)) {
      return seen.size > 0 ? { subject, constants: constants.set(arm, []), isComplete: true } : undefined;
    }
    const alternatives = alternativesOf(condition);
    if (!alternatives?.every(({ left }) => isSubject(left))) return undefined;
    const fresh = alternatives
      .map(({ right }) => right)
      .filter((right) => right.kind === "literal" && !seen.has(right.value) && seen.add(right.value));
    if (fresh.length > 0) constants.set(arm, fresh);
    if (variant.kind === "variant" && seen.size === variant.tags.size)
      return { subject, constants, isComplete: true };
  }
  return { subject, constants, isComplete: false };
}

function isBareBreak({ statements: [first] }: Ts.Block, label: Ts.JumpTarget): boolean {
  return first.kind === "break" && first.label === label && !hasComments(first);
}

function lowerClauses(
  context: Context,
  match: Switch,
  place: Place,
  plan: Clauses,
  destination: Destination,
  out: Body,
): void {
  const label = { preferred: "match" };
  let completes = false;
  const clauses = [...plan.constants].map(([arm, tests]): Ts.Clause => {
    const leading = context.comments.until(arm.start);
    const body = new Body();
    lowerArm(context, arm, place, destination, body);
    completes ||= !body.exited;
    body.push({ kind: "break", label });
    return { leading, tests, body: body.toBlock() };
  });
  const last = clauses.at(-1);
  const skipsRest = last?.tests.length === 0 && !hasComments(last) && isBareBreak(last.body, label);
  if (skipsRest) clauses.pop();
  if (!plan.isComplete) {
    const failure = new Body();
    failMatch(context, match, failure);
    clauses.push({ tests: [], body: failure.toBlock() });
  }
  const statement: Ts.Statement = {
    kind: "switch",
    label,
    subject: plan.subject,
    clauses,
    isComplete: !skipsRest,
    blame: place.subject,
    origin: context.origin(match),
  };
  if (completes) out.push(statement);
  else out.exit(statement);
}
