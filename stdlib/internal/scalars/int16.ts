// The members that core's and base's Int16 have in common.
import { clzInt16, ctzInt16, explodeInt16, popcntInt16 } from "../../prim/bits.js";
import {
  int16ToInt,
  int16ToInt32,
  int16ToInt8,
  int16ToNat16,
  int32ToInt16,
  intToInt16,
  intToInt16Wrap,
  nat16ToInt16,
} from "../../prim/conversions.js";
import { div32, pow32, rotateLeft, rotateRight, wrapPow32 } from "../../runtime/arithmetic.js";
import { int16, wrapInt16 } from "../../runtime/integers.js";
import { bitand, bitor, bitxor } from "./number-bitwise.js";

export * from "./number-bitwise.js";
export * from "./number-integers.js";

/** A signed integer of 16 bits. */
export type Int16 = number;

/** The same number as an Int. */
export const toInt: (self: number) => bigint = int16ToInt;

/** The Int16 with the low 16 bits of `x`. */
export const fromIntWrap: (x: bigint) => number = intToInt16Wrap;

/** The same number as an Int8; traps if it does not fit. */
export const toInt8: (self: number) => number = int16ToInt8;

/** The same number as an Int32. */
export const toInt32: (self: number) => number = int16ToInt32;

/** The Nat16 with the same bits. */
export const toNat16: (self: number) => number = int16ToNat16;

/** The Int16 with the same bits. */
export const fromNat16: (x: number) => number = nat16ToInt16;

/** The magnitude; traps for the smallest value. */
export function abs(x: number): number {
  return int32ToInt16(Math.abs(x));
}

/** `-x`; traps on overflow. */
export function neg(x: number): number {
  return int16(-x);
}

/** `x + y`; traps on overflow. */
export function add(x: number, y: number): number {
  return int16(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: number, y: number): number {
  return int16(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: number, y: number): number {
  return int16(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero and on overflow. */
export function div(x: number, y: number): number {
  return int16(div32(x, y));
}

/** `x ** y`; traps on overflow and if `y` is negative. */
export function pow(x: number, y: number): number {
  return int16(pow32(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: number, y: number): number {
  return wrapInt16(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: number, y: number): number {
  return wrapInt16(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: number, y: number): number {
  return wrapInt16(x * y);
}

/** `x **% y`, which wraps around; traps if `y` is negative. */
export function powWrap(x: number, y: number): number {
  return wrapInt16(wrapPow32(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: number): number {
  return ~x;
}

/** `x << y`, with `y` taken modulo 16. */
export function bitshiftLeft(x: number, y: number): number {
  return wrapInt16(x << (y & 15));
}

/** `x >> y`, with `y` taken modulo 16. */
export function bitshiftRight(x: number, y: number): number {
  return x >> (y & 15);
}

/** `x <<> y`, with `y` taken modulo 16. */
export function bitrotLeft(x: number, y: number): number {
  return wrapInt16(rotateLeft(x, y, 16));
}

/** `x <>> y`, with `y` taken modulo 16. */
export function bitrotRight(x: number, y: number): number {
  return wrapInt16(rotateRight(x, y, 16));
}

/** Bit `p` modulo 16 alone; traps unless `p` fits an Int16. */
function maskOf(p: bigint): number {
  return bitshiftLeft(1, intToInt16(p));
}

/** Whether bit `p` modulo 16 is set. */
export function bittest(x: number, p: bigint): boolean {
  return bitand(x, maskOf(p)) !== 0;
}

/** `x` with bit `p` modulo 16 set. */
export function bitset(x: number, p: bigint): number {
  return bitor(x, maskOf(p));
}

/** `x` with bit `p` modulo 16 cleared. */
export function bitclear(x: number, p: bigint): number {
  return bitand(x, ~maskOf(p));
}

/** `x` with bit `p` modulo 16 flipped. */
export function bitflip(x: number, p: bigint): number {
  return bitxor(x, maskOf(p));
}

/** The number of bits that are set. */
export const bitcountNonZero: (x: number) => number = popcntInt16;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: number) => number = clzInt16;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: number) => number = ctzInt16;

/** The bytes, from the most significant. */
export const explode: (x: number) => readonly [number, number] = explodeInt16;
