// A function's calls to itself in tail position become a loop, as in compiled Motoko.
import type { Binding, Call, FunctionExpression } from "../../checker/tree.js";
import type { Body } from "../body.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isStable } from "../ts/effects.js";
import { capitalize } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import { mentions } from "../ts/walk.js";
import { widen } from "../typing/conversion.js";
import { isNarrowable } from "../typing/representation.js";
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

export function selfCallsOf(binding: Binding, source: FunctionExpression): SelfCalls | undefined {
  if (source.packed) return undefined;
  return { binding, source, label: { preferred: "recur" }, slots: new Map(), isLooping: false };
}

/** Returns false, having written nothing, unless the call can be a jump. */
export function lowerTailCall(context: Context, call: Call, destination: Destination, out: Body): boolean {
  const { selfCalls, result } = context.frame;
  if (!selfCalls || destination !== result || !isSelfCall(call, selfCalls)) return false;
  const { parameters } = selfCalls.source;
  const operands = new Operands(context, out);
  call.arguments.forEach((argument, index) => operands.add(argument, call.signature.parameters[index].type));
  const changes = operands.values.flatMap((value, index) => {
    const pattern = parameters[index];
    const isKept = pattern.kind === "bind" && ts.isSamePath(value, context.read(pattern.binding));
    return isKept
      ? []
      : [
          {
            slot: slotOf(context, selfCalls, index),
            value,
            argument: call.arguments[index],
            type: call.signature.parameters[index].type,
          },
        ];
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

function isSelfCall(
  { callee, typeArguments, spread, attributes }: Call,
  { binding, source }: SelfCalls,
): boolean {
  if (callee.kind !== "variable" || callee.binding !== binding || spread || attributes) return false;
  return typeArguments.every((type, index) => type === source.type.typeParameters[index]);
}

/** The parameter itself, unless a closure could see it change. */
function slotOf(context: Context, { source, slots }: SelfCalls, index: number): Ts.Name {
  let slot = slots.get(index);
  if (slot === undefined) {
    const pattern = source.parameters[index];
    if (pattern.kind !== "bind") slot = ts.createName("argument");
    else if (context.captures.isCaptured(pattern.binding))
      slot = ts.createName(`next${capitalize(pattern.binding.name)}`);
    else slot = context.nameOf(pattern.binding);
    slots.set(index, slot);
  }
  return slot;
}
