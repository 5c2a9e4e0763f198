// The members that core's and base's Nat64 have in common.
import { clzNat64, ctzNat64, explodeNat64, popcntNat64 } from "../../prim/bits.js";
import { intToNat64Wrap, nat64ToNat, nat64ToNat32, natToNat64 } from "../../prim/conversions.js";
import { div as divide, pow64, rotateLeft64, rotateRight64, wrapPow64 } from "../../runtime/arithmetic.js";
import { nat64, wrapNat64 } from "../../runtime/integers.js";
import { bitand, bitor, bitxor } from "./bigint-bitwise.js";

export * from "./bigint-bitwise.js";
export * from "./bigint-integers.js";

/** An unsigned integer of 64 bits. */
export type Nat64 = bigint;

/** The same number as a Nat. */
export const toNat: (self: bigint) => bigint = nat64ToNat;

/** The Nat64 with the low 64 bits of `x`. */
export const fromIntWrap: (x: bigint) => bigint = intToNat64Wrap;

/** The same number as a Nat32; traps if it does not fit. */
export const toNat32: (self: bigint) => number = nat64ToNat32;

/** `x + y`; traps on overflow. */
export function add(x: bigint, y: bigint): bigint {
  return nat64(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: bigint, y: bigint): bigint {
  return nat64(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: bigint, y: bigint): bigint {
  return nat64(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero. */
export const div: (x: bigint, y: bigint) => bigint = divide;

/** `x ** y`; traps on overflow. */
export function pow(x: bigint, y: bigint): bigint {
  return nat64(pow64(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: bigint, y: bigint): bigint {
  return wrapNat64(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: bigint, y: bigint): bigint {
  return wrapNat64(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: bigint, y: bigint): bigint {
  return wrapNat64(x * y);
}

/** `x **% y`, which wraps around. */
export function powWrap(x: bigint, y: bigint): bigint {
  return wrapNat64(wrapPow64(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: bigint): bigint {
  return wrapNat64(~x);
}

/** `x << y`, with `y` taken modulo 64. */
export function bitshiftLeft(x: bigint, y: bigint): bigint {
  return wrapNat64(x << (y & 63n));
}

/** `x >> y`, with `y` taken modulo 64. */
export function bitshiftRight(x: bigint, y: bigint): bigint {
  return x >> (y & 63n);
}

/** `x <<> y`, with `y` taken modulo 64. */
export const bitrotLeft: (x: bigint, y: bigint) => bigint = rotateLeft64;

/** `x <>> y`, with `y` taken modulo 64. */
export const bitrotRight: (x: bigint, y: bigint) => bigint = rotateRight64;

/** Bit `p` modulo 64 alone; traps unless `p` fits a Nat64. */
function maskOf(p: bigint): bigint {
  return bitshiftLeft(1n, natToNat64(p));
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
export const bitcountNonZero: (x: bigint) => bigint = popcntNat64;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: bigint) => bigint = clzNat64;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: bigint) => bigint = ctzNat64;

/** The bytes, from the most significant. */
export const explode: (
  x: bigint,
) => readonly [number, number, number, number, number, number, number, number] = explodeNat64;
