import { nat32ToNat8, nat64ToNat8, nat8ToNat32, nat8ToNat64 } from "../internal/scalars/conversions.js";
import { nat16ToNat8, natToNat8 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/number-ranges.js";

export * from "../internal/scalars/nat8.js";
export * from "../internal/scalars/number-ranges.js";

/** The largest Nat8. */
export const maxValue: number = 0xff;

/** The same number as a Nat32. */
export const toNat32: (self: number) => number = nat8ToNat32;

/** The same number as a Nat64. */
export const toNat64: (self: number) => bigint = nat8ToNat64;

/**
 * The same number as a Nat8; traps if it does not fit.
 * @deprecated Use `Nat.toNat8`.
 */
export const fromNat: (x: bigint) => number = natToNat8;

/** The same number as a Nat8; traps if it does not fit. */
export const fromNat16: (x: number) => number = nat16ToNat8;

/** The same number as a Nat8; traps if it does not fit. */
export const fromNat32: (x: number) => number = nat32ToNat8;

/** The same number as a Nat8; traps if it does not fit. */
export const fromNat64: (x: bigint) => number = nat64ToNat8;

/** Every Nat8, from the smallest. */
export function allValues(): Iter<number> {
  return rangeInclusive(0, maxValue);
}
