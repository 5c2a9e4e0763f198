import { nat32ToNat8, nat8ToNat32 } from "../internal/scalars/conversions.js";
import { nat32ToChar } from "../prim/characters.js";
import { nat16ToNat32, nat64ToNat32, natToNat32 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/number-ranges.js";

export * from "../internal/scalars/nat32.js";
export * from "../internal/scalars/number-ranges.js";

/** The largest Nat32. */
export const maxValue: number = 0xffff_ffff;

/** The same number as a Nat8; traps if it does not fit. */
export const toNat8: (self: number) => number = nat32ToNat8;

/** The character with this code point; traps if there is none. */
export const toChar: (self: number) => string = nat32ToChar;

/**
 * The same number as a Nat32; traps if it does not fit.
 * @deprecated Use `Nat.toNat32`.
 */
export const fromNat: (x: bigint) => number = natToNat32;

/**
 * The same number as a Nat32.
 * @deprecated Use `Nat8.toNat32`.
 */
export const fromNat8: (x: number) => number = nat8ToNat32;

/**
 * The same number as a Nat32.
 * @deprecated Use `Nat16.toNat32`.
 */
export const fromNat16: (x: number) => number = nat16ToNat32;

/**
 * The same number as a Nat32; traps if it does not fit.
 * @deprecated Use `Nat64.toNat32`.
 */
export const fromNat64: (x: bigint) => number = nat64ToNat32;

/** Every Nat32, from the smallest. */
export function allValues(): Iter<number> {
  return rangeInclusive(0, maxValue);
}
