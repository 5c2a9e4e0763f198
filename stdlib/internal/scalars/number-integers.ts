// The members that all integer types up to 32 bits have in common.
import { mod32 } from "../../runtime/arithmetic.js";
import type { Order } from "../../runtime/order.js";
import { compareNumbers } from "../natural-order.js";

/** The smaller of the two. */
export function min(x: number, y: number): number {
  return x < y ? x : y;
}

/** The larger of the two. */
export function max(x: number, y: number): number {
  return x < y ? y : x;
}

/** `x == y` */
export function equal(x: number, y: number): boolean {
  return x === y;
}

/** `x != y` */
export function notEqual(x: number, y: number): boolean {
  return x !== y;
}

/** `x < y` */
export function less(x: number, y: number): boolean {
  return x < y;
}

/** `x <= y` */
export function lessOrEqual(x: number, y: number): boolean {
  return x <= y;
}

/** `x > y` */
export function greater(x: number, y: number): boolean {
  return x > y;
}

/** `x >= y` */
export function greaterOrEqual(x: number, y: number): boolean {
  return x >= y;
}

/** The order of `x` relative to `y`. */
export const compare: (x: number, y: number) => Order = compareNumbers;

/** The decimal digits, after a `-` if negative. */
export function toText(self: number): string {
  return `${self}`;
}

/** `x % y`, with the sign of `x`; traps if `y` is zero. */
export const rem: (x: number, y: number) => number = mod32;
