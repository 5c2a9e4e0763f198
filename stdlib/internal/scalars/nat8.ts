// The members that core's and base's Nat8 have in common.
import { clzNat8, ctzNat8, popcntNat8 } from "../../prim/bits.js";
import { intToNat8Wrap, nat8ToNat, nat8ToNat16, natToNat8 } from "../../prim/conversions.js";
import { div32, pow32, rotateLeft, rotateRight, wrapPow32 } from "../../runtime/arithmetic.js";
import { nat8, wrapNat8 } from "../../runtime/integers.js";
import { bitand, bitor, bitxor } from "./number-bitwise.js";

export * from "./number-bitwise.js";
export * from "./number-integers.js";

/** An unsigned integer of 8 bits. */
export type Nat8 = number;

/** The same number as a Nat. */
export const toNat: (self: number) => bigint = nat8ToNat;

/** The Nat8 with the low 8 bits of `x`. */
export const fromIntWrap: (x: bigint) => number = intToNat8Wrap;

/** The same number as a Nat16. */
export const toNat16: (self: number) => number = nat8ToNat16;

/** `x + y`; traps on overflow. */
export function add(x: number, y: number): number {
  return nat8(x + y);
}

/** `x - y`; traps on overflow. */
export function sub(x: number, y: number): number {
  return nat8(x - y);
}

/** `x * y`; traps on overflow. */
export function mul(x: number, y: number): number {
  return nat8(x * y);
}

/** `x / y`, rounded towards zero; traps if `y` is zero. */
export const div: (x: number, y: number) => number = div32;

/** `x ** y`; traps on overflow. */
export function pow(x: number, y: number): number {
  return nat8(pow32(x, y));
}

/** `x +% y`, which wraps around. */
export function addWrap(x: number, y: number): number {
  return wrapNat8(x + y);
}

/** `x -% y`, which wraps around. */
export function subWrap(x: number, y: number): number {
  return wrapNat8(x - y);
}

/** `x *% y`, which wraps around. */
export function mulWrap(x: number, y: number): number {
  return wrapNat8(x * y);
}

/** `x **% y`, which wraps around. */
export function powWrap(x: number, y: number): number {
  return wrapNat8(wrapPow32(x, y));
}

/** `^x`: every bit flipped. */
export function bitnot(x: number): number {
  return wrapNat8(~x);
}

/** `x << y`, with `y` taken modulo 8. */
export function bitshiftLeft(x: number, y: number): number {
  return wrapNat8(x << (y & 7));
}

/** `x >> y`, with `y` taken modulo 8. */
export function bitshiftRight(x: number, y: number): number {
  return x >> (y & 7);
}

/** `x <<> y`, with `y` taken modulo 8. */
export function bitrotLeft(x: number, y: number): number {
  return rotateLeft(x, y, 8);
}

/** `x <>> y`, with `y` taken modulo 8. */
export function bitrotRight(x: number, y: number): number {
  return rotateRight(x, y, 8);
}

/** Bit `p` modulo 8 alone; traps unless `p` fits a Nat8. */
function maskOf(p: bigint): number {
  return bitshiftLeft(1, natToNat8(p));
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
export const bitcountNonZero: (x: number) => number = popcntNat8;

/** The number of zeros above the highest set bit. */
export const bitcountLeadingZero: (x: number) => number = clzNat8;

/** The number of zeros below the lowest set bit. */
export const bitcountTrailingZero: (x: number) => number = ctzNat8;
