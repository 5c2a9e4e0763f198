// The members that Nat, Int, Nat64 and Int64 have in common. They repeat those for numbers because a
// function that sees both kinds of value runs slower for each.
import { mod } from "../../runtime/arithmetic.js";
import type { Order } from "../../runtime/order.js";
import { compareBigints } from "../natural-order.js";

/** The smaller of the two. */
export function min(x: bigint, y: bigint): bigint {
  return x < y ? x : y;
}

/** The larger of the two. */
export function max(x: bigint, y: bigint): bigint {
  return x < y ? y : x;
}

/** `x == y` */
export function equal(x: bigint, y: bigint): boolean {
  return x === y;
}

/** `x != y` */
export function notEqual(x: bigint, y: bigint): boolean {
  return x !== y;
}

/** `x < y` */
export function less(x: bigint, y: bigint): boolean {
  return x < y;
}

/** `x <= y` */
export function lessOrEqual(x: bigint, y: bigint): boolean {
  return x <= y;
}

/** `x > y` */
export function greater(x: bigint, y: bigint): boolean {
  return x > y;
}

/** `x >= y` */
export function greaterOrEqual(x: bigint, y: bigint): boolean {
  return x >= y;
}

/** The order of `x` relative to `y`. */
export const compare: (x: bigint, y: bigint) => Order = compareBigints;

/** The decimal digits, after a `-` if negative. */
export function toText(self: bigint): string {
  return `${self}`;
}

/** `x % y`, with the sign of `x`; traps if `y` is zero. */
export const rem: (x: bigint, y: bigint) => bigint = mod;
