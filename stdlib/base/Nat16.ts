import { nat32ToNat16, nat8ToNat16, natToNat16 } from "../prim/conversions.js";

export * from "../internal/scalars/nat16.js";
export { maxValue as maximumValue } from "../core/Nat16.js";

/** The same number as a Nat16; traps if it does not fit. */
export const fromNat: (x: bigint) => number = natToNat16;

/** The same number as a Nat16. */
export const fromNat8: (x: number) => number = nat8ToNat16;

/** The same number as a Nat16; traps if it does not fit. */
export const fromNat32: (x: number) => number = nat32ToNat16;
