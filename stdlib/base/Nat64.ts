import { nat32ToNat64, natToNat64 } from "../prim/conversions.js";

export * from "../internal/scalars/nat64.js";
export { maxValue as maximumValue } from "../core/Nat64.js";

/** The same number as a Nat64; traps if it does not fit. */
export const fromNat: (x: bigint) => bigint = natToNat64;

/** The same number as a Nat64. */
export const fromNat32: (x: number) => bigint = nat32ToNat64;
