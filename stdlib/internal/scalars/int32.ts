// The members that core's and base's Int32 have in common.
import { clzInt32, ctzInt32, explodeInt32, popcntInt32 } from "../../prim/bits.js";
import {
  int32ToInt,
  int32ToInt16,
  int32ToInt64,
  int32ToNat32,
  intToInt32,
  intToInt32Wrap,
  nat32ToInt32,
} from "../../prim/conversions.js";
import { div32, pow32, rotateLeft, rotateRight, wrapPow32 } from "../../runtime/arithmetic.js";
import { int32, wrapInt32 } from "../../runtime/integers.js";
import { bitand, bitor, bitxor } from "./number-bitwise.js";

export * from "./number-bitwise.js";
export * from "./number-integers.js";

/** A signed integer of 32 bits. */
export type Int32 = number;

/** The same number as an Int. */
export const toInt: (self: number) => bigint = int32ToInt;

/** The Int32 with the low 32 bits of `x`. */
export const fromIntWrap: (x: bigint) => number = intToInt32Wrap;

/** The same number as an Int16; traps if it does not fit. */
export const toInt16: (self: number) => number = int32ToInt16;

/** The same number as an Int64. */
export const toInt64: (self: number) => bigint = int32ToInt64;

/** The Nat32 with the same bits. */
export const toNat32: (self: number) => number = int32ToNat32;

/** The Int32 with the same bits. */
export const fromNat32: (x: number) => number = nat32ToInt32;

/** The magnitude; traps for the smallest value. */
export function abs(x: number): number {
  return intToInt32(int32ToInt(Math.abs(x)));
}

/** `-x`; traps on overflow. */
export function neg(x: number): number {
  return int32(-x);
}

/** `x + y`; traps on overflow. */
export function add(x: number, y: number): number {
  return int32(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: number, y: number): number {
  return int32(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: number, y: number): number {
  return int32(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero and on overflow. */
export function div(x: number, y: number): number {
  return int32(div32(x, y));
}

/** `x ** y`; traps on overflow and if `y` is negative. */
export function pow(x: number, y: number): number {
  return int32(pow32(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: number, y: number): number {
  return wrapInt32(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: number, y: number): number {
  return wrapInt32(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: number, y: number): number {
  return Math.imul(x, y);
}

/** `x **% y`, which wraps around; traps if `y` is negative. */
export function powWrap(x: number, y: number): number {
  return wrapInt32(wrapPow32(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: number): number {
  return ~x;
}

/** `x << y`, with `y` taken modulo 32. */
export function bitshiftLeft(x: number, y: number): number {
  return x << y;
}

/** `x >> y`, with `y` taken modulo 32. */
export function bitshiftRight(x: number, y: number): number {
  return x >> y;
}

/** `x <<> y`, with `y` taken modulo 32. */
export function bitrotLeft(x: number, y: number): number {
  return wrapInt32(rotateLeft(x, y, 32));
}

/** `x <>> y`, with `y` taken modulo 32. */
export function bitrotRight(x: number, y: number): number {
  return wrapInt32(rotateRight(x, y, 32));
}

/** Bit `p` modulo 32 alone; traps unless `p` fits an Int32. */
function maskOf(p: bigint): number {
  return bitshiftLeft(1, intToInt32(p));
}

/** Whether bit `p` modulo 32 is set. */
export function bittest(x: number, p: bigint): boolean {
  return bitand(x, maskOf(p)) !== 0;
}

/** `x` with bit `p` modulo 32 set. */
export function bitset(x: number, p: bigint): number {
  return bitor(x, maskOf(p));
}

/** `x` with bit `p` modulo 32 cleared. */
export function bitclear(x: number, p: bigint): number {
  return bitand(x, ~maskOf(p));
}

/** `x` with bit `p` modulo 32 flipped. */
export function bitflip(x: number, p: bigint): number {
  return bitxor(x, maskOf(p));
}

/** The number of bits that are set. */
export const bitcountNonZero: (x: number) => number = popcntInt32;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: number) => number = clzInt32;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: number) => number = ctzInt32;

/** The bytes, from the most significant. */
export const explode: (x: number) => readonly [number, number, number, number] = explodeInt32;
