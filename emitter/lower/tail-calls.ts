// A function's calls to itself in tail position become a loop, as in compiled Motoko.
import type { Binding, Call, Case, Expression, FunctionExpression } from "../../checker/tree.js";
import type { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isStable } from "../ts/effects.js";
import { capitalize } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import { mentions } from "../ts/walk.js";
import { widen } from "../typing/conversion.js";
import { isNarrowable, payloadOf } from "../typing/representation.js";
import type { Destination } from "./destination.js";
import { Operands, save } from "./operands.js";

export interface SelfCalls {
  readonly binding: Binding;
  readonly source: FunctionExpression;
  readonly label: Ts.JumpTarget;
  /** By position, the variables that the next round's arguments are put in. */
  readonly slots: Map<number, Ts.Name>;
  isLooping: boolean;
}

export function selfCallsOf(binding: Binding, source: FunctionExpression): SelfCalls {
  return { binding, source, label: { preferred: "recur" }, slots: new Map(), isLooping: false };
}

/** Whether some way through `expression` ends in a call of the function being lowered. */
export function endsInSelfCall(context: Context, expression: Expression | undefined): boolean {
  const { selfCalls } = context.frame;
  const ends = (part: Expression | undefined): boolean => endsInSelfCall(context, part);
  switch (expression?.kind) {
    case "call":
      return selfCalls !== undefined && isSelfCall(expression, selfCalls);
    case "and":
    case "or":
    case "coalesce":
      return ends(expression.right);
    case "if":
      return ends(expression.consequent) || ends(expression.alternative);
    case "switch":
      return expression.cases.some((arm) => ends(arm.body));
    case "pipe":
    case "label":
      return ends(expression.body);
    case "annotated":
      return ends(expression.operand);
    case "block": {
      const last = expression.statements.at(-1);
      return last?.kind === "expression" && ends(last.expression);
    }
    default:
      return false;
  }
}

/** `and`, `or` or `??` as the `if` or `switch` that it stands for, whose branches can jump. */
export function asBranching(operation: ExpressionOf<"and" | "or" | "coalesce">): Expression {
  const { kind, left, right, type } = operation;
  const span = { start: left.start, end: left.end };
  if (kind !== "coalesce") {
    const decided: Expression = { ...span, kind: "literal", type, value: kind === "or" };
    const [consequent, alternative] = kind === "or" ? [decided, right] : [right, decided];
    return { ...operation, kind: "if", condition: left, consequent, alternative };
  }
  const binding = { name: "value", span, mutable: false, type: payloadOf(left.type), uses: 1 };
  const payload = { ...span, type: binding.type, binding };
  const cases: Case[] = [
    {
      ...span,
      pattern: { ...span, kind: "option", type: left.type, payload: { ...payload, kind: "bind" } },
      body: { ...payload, kind: "variable" },
    },
    { ...span, pattern: { ...span, kind: "wildcard", type: left.type }, body: right },
  ];
  return { ...operation, kind: "switch", subject: left, cases };
}

/** Returns false, having written nothing, unless the call can be a jump. */
export function lowerTailCall(context: Context, call: Call, destination: Destination, out: Body): boolean {
  const { selfCalls, result } = context.frame;
  if (!selfCalls || destination !== result || !isSelfCall(call, selfCalls)) return false;
  const { parameters, packed } = selfCalls.source;
  const changes = lowerArguments(context, call, out).flatMap((value, index) => {
    const pattern = packed ? undefined : parameters[index];
    if (pattern?.kind === "bind" && ts.isSamePath(value, context.read(pattern.binding))) return [];
    const { type } = call.signature.parameters[index];
    const argument = call.arguments[Math.min(index, call.arguments.length - 1)];
    return [{ slot: slotOf(context, selfCalls, index), value, argument, type }];
  });
  const origin = context.origin(call);
  const deferred: Ts.Statement[] = [];
  changes.forEach(({ slot, value, argument, type }, index) => {
    const assign = (next: Ts.Expression): Ts.Statement => ({
      ...ts.assign(ts.reference(slot), widen(context, next, argument.type, type)),
      narrows: isNarrowable(type),
      origin,
    });
    if (!changes.slice(index + 1).some((later) => mentions(later.value, slot)))
      return out.push(assign(value));
    const isIndependent =
      isStable(value) && !changes.some((other) => other.slot !== slot && mentions(value, other.slot));
    const name = ts.createName(`next${capitalize(slot.preferred)}`);
    deferred.push(assign(isIndependent ? value : save(context, value, argument, out, { name, type })));
  });
  for (const statement of deferred) out.push(statement);
  selfCalls.isLooping ||= !out.exited;
  out.exit({ kind: "continue", label: selfCalls.label, origin });
  return true;
}

/** One value for each parameter. */
function lowerArguments(context: Context, call: Call, out: Body): Ts.Expression[] {
  const { parameters } = call.signature;
  const count = call.arguments.length - (call.spread ? 1 : 0);
  const operands = new Operands(context, out);
  for (let index = 0; index < count; index++) operands.add(call.arguments[index], parameters[index].type);
  if (!call.spread) return operands.values;
  const { values } = operands.addStandalone(call.arguments[count]).makeRepeatable([count]);
  return parameters.map((_, index) =>
    index < count ? values[index] : ts.member(values[count], index - count),
  );
}

function isSelfCall({ callee, typeArguments, attributes }: Call, { binding, source }: SelfCalls): boolean {
  if (callee.kind !== "variable" || callee.binding !== binding || attributes) return false;
  return typeArguments.every((type, index) => type === source.type.typeParameters[index]);
}

/** The parameter itself, unless a closure could see it change. */
function slotOf(context: Context, { source, slots }: SelfCalls, index: number): Ts.Name {
  let slot = slots.get(index);
  if (slot === undefined) {
    const pattern = source.packed ? undefined : source.parameters[index];
    if (pattern?.kind !== "bind") slot = ts.createName("argument");
    else if (context.captures.isCaptured(pattern.binding))
      slot = ts.createName(`next${capitalize(pattern.binding.name)}`);
    else slot = context.nameOf(pattern.binding);
    slots.set(index, slot);
  }
  return slot;
}
