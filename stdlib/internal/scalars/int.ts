// The members that core's and base's Int have in common.
import { abs as magnitude } from "../../prim/conversions.js";
import { pow as power } from "../../runtime/arithmetic.js";

export * from "./unbounded.js";

/** An integer of any size. */
export type Int = bigint;

/** The magnitude. */
export const abs: (x: bigint) => bigint = magnitude;

/** `-x` */
export function neg(x: bigint): bigint {
  return -x;
}

/** `x - y` */
export function sub(x: bigint, y: bigint): bigint {
  return x - y;
}

/** `x ** y`; traps if `y` is negative or does not fit 32 bits. */
export const pow: (x: bigint, y: bigint) => bigint = power;
