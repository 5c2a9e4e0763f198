// Follows a function's statements in the order they run, and notes what each variable is given.
import { asNumber } from "../lower/literals.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { namesBoundBy } from "../ts/walk.js";
import { openFrame, type Findings } from "./findings.js";
import {
  consume,
  follow,
  followAll,
  followCondition,
  followInto,
  followValue,
} from "./follow-expressions.js";
import type { Computation } from "./integers.js";
import * as intervals from "./intervals.js";
import { between, exactly, LENGTHS } from "./intervals.js";
import { COMPARISON, STEP } from "./operators.js";
import type { Range } from "./ranges.js";
import { joinFacts, NO_FACTS, withoutFacts } from "./variables.js";

type StatementOf<Kind> = Ts.Statement & { readonly kind: Kind };

/** `firstParameter` is the range that an unseen caller is known to keep to. */
export function followCallable(
  findings: Findings,
  callable: Ts.Callable,
  firstParameter?: Range,
  isPrivate = false,
): void {
  const outer = findings.frame;
  findings.frame = openFrame(callable);
  callable.parameters.forEach(({ target }, index) => {
    const isName = target.kind === "nameTarget";
    if (isName && isPrivate) findings.frame.depths.set(target.name, 0);
    else bindUnknown(findings, target, isName && index === 0 ? firstParameter : undefined);
  });
  followBlock(findings, callable.body);
  findings.frame = outer;
}

export function followBlock(findings: Findings, { statements, label }: Ts.Block): void {
  const followEach = (): void => statements.forEach((statement) => followStatement(findings, statement));
  if (label) withBreaks(findings, label, followEach);
  else followEach();
}

function bindUnknown(findings: Findings, target: Ts.Target, range?: Range): void {
  for (const name of namesBoundBy(target)) findings.variables.get(name)?.receiveUnknown(range);
}

/** Goes on with what holds both at the end and at every `break`. */
function withBreaks(findings: Findings, label: Ts.JumpTarget, followInside: () => void): void {
  const { frame, ranges } = findings;
  followInside();
  frame.facts = joinFacts(ranges, frame.facts, frame.breaks.get(label));
}

function followStatement(findings: Findings, statement: Ts.Statement): void {
  const { frame, ranges, usage } = findings;
  switch (statement.kind) {
    case "empty":
    case "typeAlias":
    case "importNamespace":
    case "importMembers":
      return;
    case "block":
      return followBlock(findings, statement);
    case "declare":
      return followDeclaration(findings, statement);
    case "assign":
      return followAssignment(findings, statement);
    case "function":
      return followCallable(
        findings,
        statement,
        undefined,
        usage.privateFunction(statement.name) !== undefined,
      );
    case "if":
      return followIf(findings, statement);
    case "switch":
      return withBreaks(findings, statement.label, () => followSwitch(findings, statement));
    case "try":
      return followTry(findings, statement);
    case "while":
    case "doWhile":
    case "for":
    case "forOf":
      return withBreaks(findings, statement.label, () => followLoop(findings, statement));
    case "expression":
      followValue(findings, statement.expression);
      if (!statement.diverges) return;
      break;
    case "return":
    case "throw": {
      const result = statement.kind === "return" ? findings.results.get(frame.owner) : undefined;
      // It runs once, however many loops it leaves.
      const loops = frame.loops.splice(0);
      if (statement.value && result) result.receive(followInto(findings, statement.value, result).range);
      else if (statement.value) followValue(findings, statement.value);
      frame.loops.push(...loops);
      break;
    }
    case "break": {
      // A finalizer on the way out may change anything.
      const facts = frame.finalizers > 0 ? NO_FACTS : frame.facts;
      frame.breaks.set(statement.label, joinFacts(ranges, frame.breaks.get(statement.label), facts));
      break;
    }
    case "continue":
      break;
    default:
      return statement satisfies never;
  }
  frame.facts = undefined;
}

function followDeclaration(findings: Findings, { target, value, keyword }: Ts.Declare): void {
  const { frame } = findings;
  if (target.kind !== "nameTarget") {
    if (value) followValue(findings, value);
    return bindUnknown(findings, target);
  }
  const { name } = target;
  frame.depths.set(name, frame.loops.length);
  if (!value) return;
  const known = follow(findings, value);
  if (known) findings.addTemporary(name);
  const destination = findings.variables.get(name);
  const computation = known ?? findings.opaque(value);
  if (known || destination) findings.roots.push({ computation, destination });
  destination?.receive(computation.range);
  if (destination && keyword === "let") frame.facts = findings.withFact(frame.facts, name, computation.range);
}

function followAssignment(findings: Findings, { target, value }: Ts.Assign): void {
  const { frame, ranges } = findings;
  const variable = target.kind === "name" ? findings.variables.get(target.name) : undefined;
  if (target.kind !== "name" || !variable) {
    followValue(findings, target);
    followValue(findings, value);
    return;
  }
  const computation = followInto(findings, value, variable);
  variable.receive(computation.range, totalAddedBy(findings, target.name, computation));
  const range = ranges.derived([computation.range, variable.range], intervals.intersection);
  frame.facts = findings.withFact(frame.facts, target.name, range);
}

/** For `name = name + amount` in loops whose rounds are counted, the sum of all those amounts. */
function totalAddedBy(findings: Findings, name: Ts.Name, { node, operands }: Computation): Range | undefined {
  const { frame, ranges, usage } = findings;
  const depth = frame.depths.get(name);
  const isAddition =
    node.kind === "binary" && node.operator === "+" && ts.isSamePath(node.left, ts.reference(name));
  if (!isAddition || depth === undefined || !usage.isSteadyIn(name, frame.owner)) return undefined;
  return frame.loops
    .slice(depth)
    .reduce(
      (total, rounds) => total && rounds && ranges.derived([total, rounds], intervals.product),
      operands[1].range,
    );
}

function followIf(findings: Findings, { condition, consequent, alternative }: Ts.If): void {
  const { frame, ranges } = findings;
  const { whenTrue, whenFalse } = followCondition(findings, condition);
  frame.facts = whenTrue;
  followBlock(findings, consequent);
  const afterConsequent = frame.facts;
  frame.facts = whenFalse;
  if (alternative) followBlock(findings, alternative);
  frame.facts = joinFacts(ranges, afterConsequent, frame.facts);
}

function followSwitch(findings: Findings, { subject, clauses }: StatementOf<"switch">): void {
  const { frame, ranges } = findings;
  const compared = followAll(findings, [subject, ...clauses.flatMap(({ tests }) => tests)]);
  // The comparisons have no node of their own.
  if (compared) consume(findings, ts.array([]), COMPARISON, compared);
  const before = frame.facts;
  let after = before;
  frame.facts = undefined;
  for (const { body } of clauses) {
    frame.facts = joinFacts(ranges, before, frame.facts);
    followBlock(findings, body);
    after = joinFacts(ranges, after, frame.facts);
  }
  frame.facts = after;
}

function followTry(findings: Findings, statement: StatementOf<"try">): void {
  const { frame, usage } = findings;
  const { body, handler, finalizer } = statement;
  const throughout = withoutFacts(frame.facts, usage.assignedIn(statement));
  if (handler?.name) findings.variables.get(handler.name)?.receiveUnknown();
  if (finalizer) frame.finalizers++;
  for (const block of [body, handler?.body, finalizer]) {
    if (block) followBlock(findings, block);
    frame.facts = throughout;
  }
  if (finalizer) frame.finalizers--;
}

/** A round starts with only the facts that nothing in the loop can change. */
function followLoop(findings: Findings, loop: Ts.Loop): void {
  const { frame, ranges, usage } = findings;
  findings.noteHeat(loop);
  if (loop.kind === "for") noteIndexedArray(findings, loop);
  const start = loop.kind === "for" ? startCounter(findings, loop) : undefined;
  if (loop.kind === "forOf") {
    followValue(findings, loop.iterable);
    bindUnknown(findings, loop.target);
  }
  const throughout = withoutFacts(frame.facts, usage.assignedIn(loop));
  const position = frame.loops.push(undefined) - 1;
  frame.facts = throughout;
  const condition = loop.kind === "forOf" ? undefined : loop.condition;
  const test = condition
    ? followCondition(findings, condition)
    : { whenTrue: throughout, whenFalse: throughout };
  frame.facts = loop.kind === "doWhile" ? throughout : test.whenTrue;
  if (loop.kind === "forOf" && !isIterator(findings, loop.iterable))
    frame.loops[position] = ranges.fixed(LENGTHS);
  if (loop.kind === "for" && start) frame.loops[position] = stepCounter(findings, loop, start);
  followBlock(findings, loop.body);
  frame.loops.pop();
  frame.facts = test.whenFalse;
}

/** Whatever else a loop goes over is an array, a Blob or a Text, and cannot grow. */
function isIterator({ context }: Findings, iterable: Ts.Expression): boolean {
  return iterable.kind === "call" && ts.isSamePath(iterable.callee, context.runtime("iterate"));
}

/** For `counter < BigInt(array.length)`. An index is a Nat, so the counter's start does not matter. */
function noteIndexedArray(
  { indexedArrays, usage }: Findings,
  { counter, condition }: StatementOf<"for">,
): void {
  if (condition?.kind !== "binary" || condition.operator !== "<") return;
  const length = asNumber(condition.right);
  if (length?.kind !== "member" || length.key !== "length" || length.target.kind !== "name") return;
  if (usage.isConstant(length.target.name) && usage.isDeclaredOnce(counter))
    indexedArrays.set(counter, length.target.name);
}

function startCounter(findings: Findings, { counter, start }: StatementOf<"for">): Range | undefined {
  const { frame } = findings;
  followDeclaration(findings, ts.variable(counter, start));
  return findings.variables.has(counter)
    ? (frame.facts?.get(counter) ?? findings.ranges.fixed(intervals.ANY))
    : undefined;
}

/** Motoko cannot assign to a counter, so only the step changes it. Returns the number of rounds. */
function stepCounter(
  findings: Findings,
  { counter, step }: StatementOf<"for">,
  start: Range,
): Range | undefined {
  const { ranges } = findings;
  const variable = findings.variables.get(counter);
  const current = findings.read(ts.reference(counter), counter);
  if (!variable || !current) return undefined;
  const next = ranges.derived([current.range], (value) =>
    intervals.sum(value, exactly(step === "++" ? 1 : -1)),
  );
  variable.receive(next);
  consume(findings, ts.array([]), STEP, [current]);
  return ranges.derived([start, current.range], (first, value) =>
    between(0, intervals.magnitude(intervals.difference(value, first)).most + 1),
  );
}
