// The members that core's and base's Int64 have in common.
import { clzInt64, ctzInt64, explodeInt64, popcntInt64 } from "../../prim/bits.js";
import {
  int64ToInt,
  int64ToInt32,
  int64ToNat64,
  intToInt64,
  intToInt64Wrap,
  nat64ToInt64,
} from "../../prim/conversions.js";
import { div as divide, pow64, rotateLeft64, rotateRight64, wrapPow64 } from "../../runtime/arithmetic.js";
import { int64, wrapInt64 } from "../../runtime/integers.js";
import { bitand, bitor, bitxor } from "./bigint-bitwise.js";

export * from "./bigint-bitwise.js";
export * from "./bigint-integers.js";

/** A signed integer of 64 bits. */
export type Int64 = bigint;

/** The same number as an Int. */
export const toInt: (self: bigint) => bigint = int64ToInt;

/** The Int64 with the low 64 bits of `x`. */
export const fromIntWrap: (x: bigint) => bigint = intToInt64Wrap;

/** The same number as an Int32; traps if it does not fit. */
export const toInt32: (self: bigint) => number = int64ToInt32;

/** The Nat64 with the same bits. */
export const toNat64: (self: bigint) => bigint = int64ToNat64;

/** The Int64 with the same bits. */
export const fromNat64: (x: bigint) => bigint = nat64ToInt64;

/** The magnitude; traps for the smallest value. */
export function abs(x: bigint): bigint {
  return intToInt64(x < 0n ? -x : x);
}

/** `-x`; traps on overflow. */
export function neg(x: bigint): bigint {
  return int64(-x);
}

/** `x + y`; traps on overflow. */
export function add(x: bigint, y: bigint): bigint {
  return int64(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: bigint, y: bigint): bigint {
  return int64(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: bigint, y: bigint): bigint {
  return int64(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero and on overflow. */
export function div(x: bigint, y: bigint): bigint {
  return int64(divide(x, y));
}

/** `x ** y`; traps on overflow and if `y` is negative. */
export function pow(x: bigint, y: bigint): bigint {
  return int64(pow64(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: bigint, y: bigint): bigint {
  return wrapInt64(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: bigint, y: bigint): bigint {
  return wrapInt64(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: bigint, y: bigint): bigint {
  return wrapInt64(x * y);
}

/** `x **% y`, which wraps around; traps if `y` is negative. */
export function powWrap(x: bigint, y: bigint): bigint {
  return wrapInt64(wrapPow64(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: bigint): bigint {
  return ~x;
}

/** `x << y`, with `y` taken modulo 64. */
export function bitshiftLeft(x: bigint, y: bigint): bigint {
  return wrapInt64(x << (y & 63n));
}

/** `x >> y`, with `y` taken modulo 64. */
export function bitshiftRight(x: bigint, y: bigint): bigint {
  return x >> (y & 63n);
}

/** `x <<> y`, with `y` taken modulo 64. */
export function bitrotLeft(x: bigint, y: bigint): bigint {
  return wrapInt64(rotateLeft64(x, y));
}

/** `x <>> y`, with `y` taken modulo 64. */
export function bitrotRight(x: bigint, y: bigint): bigint {
  return wrapInt64(rotateRight64(x, y));
}

/** Bit `p` modulo 64 alone; traps unless `p` fits an Int64. */
function maskOf(p: bigint): bigint {
  return bitshiftLeft(1n, intToInt64(p));
}

/** Whether bit `p` modulo 64 is set. */
export function bittest(x: bigint, p: bigint): boolean {
  return bitand(x, maskOf(p)) !== 0n;
}

/** `x` with bit `p` modulo 64 set. */
export function bitset(x: bigint, p: bigint): bigint {
  return bitor(x, maskOf(p));
}

/** `x` with bit `p` modulo 64 cleared. */
export function bitclear(x: bigint, p: bigint): bigint {
  return bitand(x, ~maskOf(p));
}

/** `x` with bit `p` modulo 64 flipped. */
export function bitflip(x: bigint, p: bigint): bigint {
  return bitxor(x, maskOf(p));
}

/** The number of bits that are set. */
export const bitcountNonZero: (x: bigint) => bigint = popcntInt64;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: bigint) => bigint = clzInt64;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: bigint) => bigint = ctzInt64;

/** The bytes, from the most significant. */
export const explode: (
  x: bigint,
) => readonly [number, number, number, number, number, number, number, number] = explodeInt64;
