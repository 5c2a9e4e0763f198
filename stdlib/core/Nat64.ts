import { nat16ToNat64, nat64ToNat16, nat64ToNat8, nat8ToNat64 } from "../internal/scalars/conversions.js";
import { nat32ToNat64, natToNat64 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/bigint-ranges.js";

export * from "../internal/scalars/nat64.js";
export * from "../internal/scalars/bigint-ranges.js";

/** The largest Nat64. */
export const maxValue: bigint = 0xffff_ffff_ffff_ffffn;

/** The same number as a Nat8; traps if it does not fit. */
export const toNat8: (self: bigint) => number = nat64ToNat8;

/** The same number as a Nat16; traps if it does not fit. */
export const toNat16: (self: bigint) => number = nat64ToNat16;

/**
 * The same number as a Nat64; traps if it does not fit.
 * @deprecated Use `Nat.toNat64`.
 */
export const fromNat: (x: bigint) => bigint = natToNat64;

/**
 * The same number as a Nat64.
 * @deprecated Use `Nat8.toNat64`.
 */
export const fromNat8: (x: number) => bigint = nat8ToNat64;

/**
 * The same number as a Nat64.
 * @deprecated Use `Nat16.toNat64`.
 */
export const fromNat16: (x: number) => bigint = nat16ToNat64;

/**
 * The same number as a Nat64.
 * @deprecated Use `Nat32.toNat64`.
 */
export const fromNat32: (x: number) => bigint = nat32ToNat64;

/** Every Nat64, from the smallest. */
export function allValues(): Iter<bigint> {
  return rangeInclusive(0n, maxValue);
}
