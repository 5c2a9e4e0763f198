// The members of Float whose results are exact, and so serve Float32 as they are.
import {
  floatAbs,
  floatCeil,
  floatCopySign,
  floatFloor,
  floatMax,
  floatMin,
  floatNearest,
  floatToInt,
  floatToInt64,
  floatToText,
  floatTrunc,
} from "../../prim/floats.js";
import { GREATER, LESS, orderOfSign, type Order } from "../../runtime/order.js";

/** Whether the value is not a number. */
export function isNaN(self: number): boolean {
  return Number.isNaN(self);
}

/** `-x` */
export function neg(x: number): number {
  return -x;
}

/** The magnitude. */
export const abs: (x: number) => number = floatAbs;

/** The nearest whole number not below `x`. */
export const ceil: (x: number) => number = floatCeil;

/** The nearest whole number not above `x`. */
export const floor: (x: number) => number = floatFloor;

/** `x` without its fraction. */
export const trunc: (x: number) => number = floatTrunc;

/** The nearest whole number; of two, the even one. */
export const nearest: (x: number) => number = floatNearest;

/** The magnitude of `x` with the sign of `y`. */
export const copySign: (x: number, y: number) => number = floatCopySign;

/** The smaller of the two, or NaN if either is. */
export const min: (x: number, y: number) => number = floatMin;

/** The larger of the two, or NaN if either is. */
export const max: (x: number, y: number) => number = floatMax;

/** `x % y`, with the sign of `x`. */
export function rem(x: number, y: number): number {
  return x % y;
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

/** Where a value stands among the NaNs: those with a sign bit come before all numbers, the others after. */
function nanRank(value: number): number {
  return isNaN(value) ? floatCopySign(1, value) : 0;
}

/** A total order: negative NaNs first, positive ones last, and the two zeros equal. */
export function compare(x: number, y: number): Order {
  if (x < y) return LESS;
  return x > y ? GREATER : orderOfSign(nanRank(x) - nanRank(y));
}

/** The value with six decimals. */
export const toText: (self: number) => string = floatToText;

/** The whole part; traps for NaN and the infinities. */
export const toInt: (self: number) => bigint = floatToInt;

/** The whole part; traps unless it fits an Int64. */
export const toInt64: (self: number) => bigint = floatToInt64;
