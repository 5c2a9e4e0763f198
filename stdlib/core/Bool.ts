import { valuesOf, type Iter } from "../runtime/iter.js";
import { EQUAL, GREATER, LESS, type Order } from "../runtime/order.js";

/** A truth value. */
export type Bool = boolean;

/** `self and other`, with both already evaluated. */
export function logicalAnd(self: boolean, other: boolean): boolean {
  return self && other;
}

/** `self or other`, with both already evaluated. */
export function logicalOr(self: boolean, other: boolean): boolean {
  return self || other;
}

/** Whether exactly one of the two is true. */
export function logicalXor(self: boolean, other: boolean): boolean {
  return self !== other;
}

/** `not self` */
export function logicalNot(self: boolean): boolean {
  return !self;
}

/** `self == other` */
export function equal(self: boolean, other: boolean): boolean {
  return self === other;
}

/** Orders false before true. */
export function compare(self: boolean, other: boolean): Order {
  if (self === other) return EQUAL;
  return self ? GREATER : LESS;
}

/** `"true"` or `"false"`. */
export function toText(self: boolean): string {
  return self ? "true" : "false";
}

/** True, then false. */
export function allValues(): Iter<boolean> {
  return valuesOf([true, false]);
}
