import { countFrom } from "../internal/ranges.js";
import {
  nat16ToNat,
  nat32ToNat,
  nat64ToNat,
  nat8ToNat,
  natToNat16,
  natToNat32,
  natToNat64,
  natToNat8,
} from "../prim/conversions.js";
import { intToFloat } from "../prim/floats.js";
import type { Iter } from "../runtime/iter.js";
import { trap } from "../runtime/trap.js";

export * from "../internal/scalars/nat.js";
export * from "../internal/scalars/bigint-ranges.js";
export * from "../internal/scalars/stepped-ranges.js";
export { fromText as toNat } from "../internal/scalars/nat.js";

/** The same number as an Int. */
export function toInt(self: bigint): bigint {
  return self;
}

/**
 * The same number as a Nat; traps if it is negative.
 * @deprecated Use `Int.toNat`.
 */
export function fromInt(int: bigint): bigint {
  return int < 0n ? trap("Nat.fromInt(): negative input value") : int;
}

/** The nearest Float, or an infinity. */
export const toFloat: (self: bigint) => number = intToFloat;

/** The same number as a Nat8; traps if it does not fit. */
export const toNat8: (self: bigint) => number = natToNat8;

/** The same number as a Nat16; traps if it does not fit. */
export const toNat16: (self: bigint) => number = natToNat16;

/** The same number as a Nat32; traps if it does not fit. */
export const toNat32: (self: bigint) => number = natToNat32;

/** The same number as a Nat64; traps if it does not fit. */
export const toNat64: (self: bigint) => bigint = natToNat64;

/**
 * The same number as a Nat.
 * @deprecated Use `Nat8.toNat`.
 */
export const fromNat8: (x: number) => bigint = nat8ToNat;

/**
 * The same number as a Nat.
 * @deprecated Use `Nat16.toNat`.
 */
export const fromNat16: (x: number) => bigint = nat16ToNat;

/**
 * The same number as a Nat.
 * @deprecated Use `Nat32.toNat`.
 */
export const fromNat32: (x: number) => bigint = nat32ToNat;

/**
 * The same number as a Nat.
 * @deprecated Use `Nat64.toNat`.
 */
export const fromNat64: (x: bigint) => bigint = nat64ToNat;

/** The numbers from 0 upwards, without end. */
export function allValues(): Iter<bigint> {
  return countFrom(0n);
}
