import { nat16ToNat8, natToNat8 } from "../prim/conversions.js";

export * from "../internal/scalars/nat8.js";
export { maxValue as maximumValue } from "../core/Nat8.js";

/** The same number as a Nat8; traps if it does not fit. */
export const fromNat: (x: bigint) => number = natToNat8;

/** The same number as a Nat8; traps if it does not fit. */
export const fromNat16: (x: number) => number = nat16ToNat8;
