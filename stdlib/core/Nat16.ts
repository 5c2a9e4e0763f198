import { nat16ToNat64, nat64ToNat16 } from "../internal/scalars/conversions.js";
import { nat32ToNat16, nat8ToNat16, natToNat16 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/number-ranges.js";

export * from "../internal/scalars/nat16.js";
export * from "../internal/scalars/number-ranges.js";

/** The largest Nat16. */
export const maxValue: number = 0xffff;

/** The same number as a Nat64. */
export const toNat64: (self: number) => bigint = nat16ToNat64;

/**
 * The same number as a Nat16; traps if it does not fit.
 * @deprecated Use `Nat.toNat16`.
 */
export const fromNat: (x: bigint) => number = natToNat16;

/**
 * The same number as a Nat16.
 * @deprecated Use `Nat8.toNat16`.
 */
export const fromNat8: (x: number) => number = nat8ToNat16;

/**
 * The same number as a Nat16; traps if it does not fit.
 * @deprecated Use `Nat32.toNat16`.
 */
export const fromNat32: (x: number) => number = nat32ToNat16;

/**
 * The same number as a Nat16; traps if it does not fit.
 * @deprecated Use `Nat64.toNat16`.
 */
export const fromNat64: (x: bigint) => number = nat64ToNat16;

/** Every Nat16, from the smallest. */
export function allValues(): Iter<number> {
  return rangeInclusive(0, maxValue);
}
