import { nat16ToNat32, nat64ToNat32, natToNat32 } from "../prim/conversions.js";

export * from "../internal/scalars/nat32.js";
export { maxValue as maximumValue } from "../core/Nat32.js";

/** The same number as a Nat32; traps if it does not fit. */
export const fromNat: (x: bigint) => number = natToNat32;

/** The same number as a Nat32. */
export const fromNat16: (x: number) => number = nat16ToNat32;

/** The same number as a Nat32; traps if it does not fit. */
export const fromNat64: (x: bigint) => number = nat64ToNat32;
