// The members that core's and base's Nat16 have in common.
import { clzNat16, ctzNat16, explodeNat16, popcntNat16 } from "../../prim/bits.js";
import { intToNat16Wrap, nat16ToNat, nat16ToNat32, nat16ToNat8, natToNat16 } from "../../prim/conversions.js";
import { div32, pow32, rotateLeft, rotateRight, wrapPow32 } from "../../runtime/arithmetic.js";
import { nat16, wrapNat16 } from "../../runtime/integers.js";
import { bitand, bitor, bitxor } from "./number-bitwise.js";

export * from "./number-bitwise.js";
export * from "./number-integers.js";

/** An unsigned integer of 16 bits. */
export type Nat16 = number;

/** The same number as a Nat. */
export const toNat: (self: number) => bigint = nat16ToNat;

/** The Nat16 with the low 16 bits of `x`. */
export const fromIntWrap: (x: bigint) => number = intToNat16Wrap;

/** The same number as a Nat8; traps if it does not fit. */
export const toNat8: (self: number) => number = nat16ToNat8;

/** The same number as a Nat32. */
export const toNat32: (self: number) => number = nat16ToNat32;

/** `x + y`; traps on overflow. */
export function add(x: number, y: number): number {
  return nat16(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: number, y: number): number {
  return nat16(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: number, y: number): number {
  return nat16(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero. */
export const div: (x: number, y: number) => number = div32;

/** `x ** y`; traps on overflow. */
export function pow(x: number, y: number): number {
  return nat16(pow32(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: number, y: number): number {
  return wrapNat16(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: number, y: number): number {
  return wrapNat16(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: number, y: number): number {
  return wrapNat16(x * y);
}

/** `x **% y`, which wraps around. */
export function powWrap(x: number, y: number): number {
  return wrapNat16(wrapPow32(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: number): number {
  return wrapNat16(~x);
}

/** `x << y`, with `y` taken modulo 16. */
export function bitshiftLeft(x: number, y: number): number {
  return wrapNat16(x << (y & 15));
}

/** `x >> y`, with `y` taken modulo 16. */
export function bitshiftRight(x: number, y: number): number {
  return x >> (y & 15);
}

/** `x <<> y`, with `y` taken modulo 16. */
export function bitrotLeft(x: number, y: number): number {
  return rotateLeft(x, y, 16);
}

/** `x <>> y`, with `y` taken modulo 16. */
export function bitrotRight(x: number, y: number): number {
  return rotateRight(x, y, 16);
}

/** Bit `p` modulo 16 alone; traps unless `p` fits a Nat16. */
function maskOf(p: bigint): number {
  return bitshiftLeft(1, natToNat16(p));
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
export const bitcountNonZero: (x: number) => number = popcntNat16;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: number) => number = clzNat16;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: number) => number = ctzNat16;

/** The bytes, from the most significant. */
export const explode: (x: number) => readonly [number, number] = explodeNat16;
