// The members that core's and base's Int8 have in common.
import { clzInt8, ctzInt8, popcntInt8 } from "../../prim/bits.js";
import {
  int16ToInt8,
  int8ToInt,
  int8ToInt16,
  int8ToNat8,
  intToInt8,
  intToInt8Wrap,
  nat8ToInt8,
} from "../../prim/conversions.js";
import { div32, pow32, rotateLeft, rotateRight, wrapPow32 } from "../../runtime/arithmetic.js";
import { int8, wrapInt8 } from "../../runtime/integers.js";
import { bitand, bitor, bitxor } from "./number-bitwise.js";

export * from "./number-bitwise.js";
export * from "./number-integers.js";

/** A signed integer of 8 bits. */
export type Int8 = number;

/** The same number as an Int. */
export const toInt: (self: number) => bigint = int8ToInt;

/** The Int8 with the low 8 bits of `x`. */
export const fromIntWrap: (x: bigint) => number = intToInt8Wrap;

/** The same number as an Int16. */
export const toInt16: (self: number) => number = int8ToInt16;

/** The Nat8 with the same bits. */
export const toNat8: (self: number) => number = int8ToNat8;

/** The Int8 with the same bits. */
export const fromNat8: (x: number) => number = nat8ToInt8;

/** The magnitude; traps for the smallest value. */
export function abs(x: number): number {
  return int16ToInt8(Math.abs(x));
}

/** `-x`; traps on overflow. */
export function neg(x: number): number {
  return int8(-x);
}

/** `x + y`; traps on overflow. */
export function add(x: number, y: number): number {
  return int8(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: number, y: number): number {
  return int8(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: number, y: number): number {
  return int8(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero and on overflow. */
export function div(x: number, y: number): number {
  return int8(div32(x, y));
}

/** `x ** y`; traps on overflow and if `y` is negative. */
export function pow(x: number, y: number): number {
  return int8(pow32(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: number, y: number): number {
  return wrapInt8(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: number, y: number): number {
  return wrapInt8(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: number, y: number): number {
  return wrapInt8(x * y);
}

/** `x **% y`, which wraps around; traps if `y` is negative. */
export function powWrap(x: number, y: number): number {
  return wrapInt8(wrapPow32(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: number): number {
  return ~x;
}

/** `x << y`, with `y` taken modulo 8. */
export function bitshiftLeft(x: number, y: number): number {
  return wrapInt8(x << (y & 7));
}

/** `x >> y`, with `y` taken modulo 8. */
export function bitshiftRight(x: number, y: number): number {
  return x >> (y & 7);
}

/** `x <<> y`, with `y` taken modulo 8. */
export function bitrotLeft(x: number, y: number): number {
  return wrapInt8(rotateLeft(x, y, 8));
}

/** `x <>> y`, with `y` taken modulo 8. */
export function bitrotRight(x: number, y: number): number {
  return wrapInt8(rotateRight(x, y, 8));
}

/** Bit `p` modulo 8 alone; traps unless `p` fits an Int8. */
function maskOf(p: bigint): number {
  return bitshiftLeft(1, intToInt8(p));
}

/** Whether bit `p` modulo 8 is set. */
export function bittest(x: number, p: bigint): boolean {
  return bitand(x, maskOf(p)) !== 0;
}

/** `x` with bit `p` modulo 8 set. */
export function bitset(x: number, p: bigint): number {
  return bitor(x, maskOf(p));
}

/** `x` with bit `p` modulo 8 cleared. */
export function bitclear(x: number, p: bigint): number {
  return bitand(x, ~maskOf(p));
}

/** `x` with bit `p` modulo 8 flipped. */
export function bitflip(x: number, p: bigint): number {
  return bitxor(x, maskOf(p));
}

/** The number of bits that are set. */
export const bitcountNonZero: (x: number) => number = popcntInt8;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: number) => number = clzInt8;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: number) => number = ctzInt8;
