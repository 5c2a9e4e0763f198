import type { Type } from "../../checker/types.js";
import type { Body } from "../body.js";
import type { Origin } from "../options.js";
import * as ts from "../ts/build.js";
import { hasEffects, isEffect } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { isNarrowable, isUnit } from "../typing/representation.js";

/** Where an expression's value goes. Passing it down is what turns expressions into plain statements. */
export type Destination =
  | { readonly kind: "discard" }
  /** The end of a function that returns `()`: nothing is kept, but a call here is a tail call. */
  | { readonly kind: "end" }
  | { readonly kind: "return"; readonly type: Type }
  | Assignment;

export interface Assignment {
  readonly kind: "assign";
  readonly target: Ts.Expression;
  readonly type: Type;
  /** The statements written for it so far. */
  readonly writes: Set<Ts.Statement>;
}

export const DISCARD: Destination = { kind: "discard" };

export function resultDestination(type: Type): Destination {
  return type.kind !== "parameter" && isUnit(type) ? { kind: "end" } : { kind: "return", type };
}

export function needsValue(destination: Destination): destination is Destination & { readonly type: Type } {
  return "type" in destination;
}

export function deliver(value: Ts.Expression, destination: Destination, out: Body, origin?: Origin): void {
  if (out.exited) return;
  if (destination.kind === "return") return out.exit({ kind: "return", value, origin });
  if (destination.kind !== "assign") return discard(value, out, origin);
  const statement: Ts.Assign = {
    kind: "assign",
    target: destination.target,
    value,
    narrows: isNarrowable(destination.type),
    origin,
  };
  destination.writes.add(statement);
  out.push(statement);
}

/** Keeps only what evaluating `value` does. */
export function discard(value: Ts.Expression, out: Body, origin?: Origin): void {
  if (!hasEffects(value)) return;
  if (value.kind === "cast") return discard(value.operand, out, origin);
  if (value.kind === "call" && value.pure && !hasEffects(value.callee)) {
    return value.arguments.forEach((operand) => discard(operand, out, origin));
  }
  out.push({ kind: "expression", expression: isEffect(value) ? value : ts.unary("void", value), origin });
}
