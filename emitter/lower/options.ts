// Options are plain `T | null` unless the payload can be null; then `some` and `unwrap` keep the two apart.
import type { Binding, Expression, Switch } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import { Body } from "../body.js";
import { withoutBraces, type ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isStable } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { convert } from "../typing/conversion.js";
import { canBeNull, isNone, isUnit, payloadOf } from "../typing/representation.js";
import { branch } from "./branches.js";
import { closeBlock, exitOf, leave, openExit } from "./control.js";
import { deliver, DISCARD, needsValue, type Destination } from "./destination.js";
import { lowerInto, lowerValue } from "./expressions.js";
import { lowerStandalone, save } from "./operands.js";
import { holdSubject, staysNarrowed } from "./subjects.js";
import { viaVariable } from "./variables.js";

export function wrapOption(context: Context, payload: Ts.Expression, type: Type): Ts.Expression {
  // The type of a call or of a type parameter's value is exact; a variable's may have been narrowed.
  const isInferred = type.kind === "parameter" || (payload.kind === "call" && !payload.pure);
  const annotation = isInferred ? undefined : context.annotation(type);
  return { ...context.callPure("some", payload), typeArguments: annotation && [annotation] };
}

/** The payload, of type `type`, of an option that is known not to be null. */
export function unwrapOption(context: Context, option: Ts.Expression, type: Type): Ts.Expression {
  if (!canBeNull(type)) return option;
  const annotation = context.annotation(type);
  return { ...context.callPure("unwrap", option), typeArguments: annotation && [annotation] };
}

/** Sees `switch (e) { case (?x) x; case null fallback }` as `e ?? fallback`. */
export function asCoalescing({ subject, cases, ...node }: Switch): ExpressionOf<"coalesce"> | undefined {
  if (cases.length !== 2) return undefined;
  const present = cases.find(({ pattern }) => pattern.kind === "option");
  const absent = cases.find(
    ({ pattern }, index) => pattern.kind === "literal" || (pattern.kind === "wildcard" && index === 1),
  );
  if (present?.pattern.kind !== "option" || !absent) return undefined;
  const { payload } = present.pattern;
  const result = withoutBraces(present.body);
  const isIdentity =
    payload.kind === "bind" && result.kind === "variable" && result.binding === payload.binding;
  return isIdentity ? { ...node, kind: "coalesce", left: subject, right: absent.body } : undefined;
}

export function lowerCoalescing(
  context: Context,
  expression: ExpressionOf<"coalesce">,
  out: Body,
  wanted: Type,
  owner?: Binding,
): Ts.Expression {
  const { left, right } = expression;
  const type = payloadOf(left.type);
  const value = lowerStandalone(context, left, out);
  const fallback = new Body();
  const substitute = lowerValue(context, right, fallback, wanted);
  const isPlain =
    !canBeNull(type) && !isUnit(type) && !isNone(type) && convert(context, value, type, wanted) === value;
  // TypeScript refuses `??` after an operand that is visibly always or never null.
  const isOpen = ["name", "member", "call"].includes(value.kind);
  if (isPlain && isOpen && fallback.statements.length === 0) {
    out.append(fallback);
    return ts.binary(value, "??", substitute);
  }
  const option = holdOption(context, value, left, out, fallback.exited && isPlain ? owner : undefined);
  const payload = convert(context, unwrapOption(context, option, type), type, wanted);
  const condition = ts.binary(option, "===", ts.NULL, left);
  const name = owner && !fallback.exited ? context.nameOf(owner) : ts.createName("result");
  return viaVariable(context, name, wanted, out, (destination, own) => {
    const alternative = new Body();
    deliver(substitute, destination, fallback, context.origin(right));
    deliver(payload, destination, alternative);
    branch(context, { condition, consequent: fallback, alternative }, expression, own);
  });
}

/** Gives an option a name that can be tested and then read: the one meant for its payload, if that will do. */
function holdOption(
  context: Context,
  value: Ts.Expression,
  source: Expression,
  out: Body,
  owner?: Binding,
): Ts.Expression {
  const isUsable = owner && staysNarrowed(context, owner) && !context.misread.narrowed.has(source);
  if (!isUsable || (value.kind === "name" && isStable(value)))
    return holdSubject(context, value, source, out);
  return save(context, value, source, out, { name: context.nameOf(owner) });
}

export function lowerOptionBlock(
  context: Context,
  { label, body, type }: ExpressionOf<"optionBlock">,
  destination: Destination,
  out: Body,
): void {
  const exit = openExit(context, label, destination, "attempt");
  const inside = new Body();
  const payloadType = payloadOf(type);
  if (canBeNull(payloadType) && needsValue(destination)) {
    const option = wrapOption(context, lowerValue(context, body, inside, payloadType), payloadType);
    deliver(option, destination, inside, context.origin(body));
  } else {
    lowerInto(context, body, needsValue(destination) ? destination : DISCARD, inside);
  }
  closeBlock(exit, inside, out);
}

export function lowerUnwrap(
  context: Context,
  expression: ExpressionOf<"unwrap">,
  out: Body,
  owner?: Binding,
): Ts.Expression {
  const { label, operand, type } = expression;
  const value = lowerStandalone(context, operand, out);
  const option = holdOption(context, value, operand, out, canBeNull(type) ? undefined : owner);
  const exit = exitOf(context, label);
  const absent = new Body();
  deliver(ts.NULL, exit.destination, absent);
  leave(context, exit, expression, absent);
  out.push({
    kind: "if",
    condition: ts.binary(option, "===", ts.NULL, operand),
    consequent: absent.toBlock(),
  });
  return unwrapOption(context, option, type);
}
