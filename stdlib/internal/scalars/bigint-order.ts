// Comparisons of Nat, Int, Nat64 and Int64. Functions of their own keep the engine's code for them specialised.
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
