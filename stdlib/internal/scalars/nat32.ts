// The members that core's and base's Nat32 have in common.
import { clzNat32, ctzNat32, explodeNat32, popcntNat32 } from "../../prim/bits.js";
import {
  intToNat32Wrap,
  nat32ToNat,
  nat32ToNat16,
  nat32ToNat64,
  natToNat32,
} from "../../prim/conversions.js";
import { div32, pow32, rotateLeft, rotateRight, wrapPow32 } from "../../runtime/arithmetic.js";
import { nat32, wrapNat32 } from "../../runtime/integers.js";

export * from "./number-integers.js";

/** An unsigned integer of 32 bits. */
export type Nat32 = number;

/** The same number as a Nat. */
export const toNat: (self: number) => bigint = nat32ToNat;

/** The Nat32 with the low 32 bits of `x`. */
export const fromIntWrap: (x: bigint) => number = intToNat32Wrap;

/** The same number as a Nat16; traps if it does not fit. */
export const toNat16: (self: number) => number = nat32ToNat16;

/** The same number as a Nat64. */
export const toNat64: (self: number) => bigint = nat32ToNat64;

/** `x + y`; traps on overflow. */
export function add(x: number, y: number): number {
  return nat32(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: number, y: number): number {
  return nat32(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: number, y: number): number {
  return nat32(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero. */
export const div: (x: number, y: number) => number = div32;

/** `x ** y`; traps on overflow. */
export function pow(x: number, y: number): number {
  return nat32(pow32(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: number, y: number): number {
  return wrapNat32(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: number, y: number): number {
  return wrapNat32(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: number, y: number): number {
  return wrapNat32(Math.imul(x, y));
}

/** `x **% y`, which wraps around. */
export function powWrap(x: number, y: number): number {
  return wrapNat32(wrapPow32(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: number): number {
  return wrapNat32(~x);
}

/** `x & y` */
export function bitand(x: number, y: number): number {
  return wrapNat32(x & y);
}

/** `x | y` */
export function bitor(x: number, y: number): number {
  return wrapNat32(x | y);
}

/** `x ^ y` */
export function bitxor(x: number, y: number): number {
  return wrapNat32(x ^ y);
}

/** `x << y`, with `y` taken modulo 32. */
export function bitshiftLeft(x: number, y: number): number {
  return wrapNat32(x << y);
}

/** `x >> y`, with `y` taken modulo 32. */
export function bitshiftRight(x: number, y: number): number {
  return x >>> y;
}

/** `x <<> y`, with `y` taken modulo 32. */
export function bitrotLeft(x: number, y: number): number {
  return rotateLeft(x, y, 32);
}

/** `x <>> y`, with `y` taken modulo 32. */
export function bitrotRight(x: number, y: number): number {
  return rotateRight(x, y, 32);
}

/** Bit `p` modulo 32 alone; traps unless `p` fits a Nat32. */
function maskOf(p: bigint): number {
  return bitshiftLeft(1, natToNat32(p));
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
export const bitcountNonZero: (x: number) => number = popcntNat32;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: number) => number = clzNat32;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: number) => number = ctzNat32;

/** The bytes, from the most significant. */
export const explode: (x: number) => readonly [number, number, number, number] = explodeNat32;
