import { int32ToInt64, intToInt64 } from "../prim/conversions.js";

export * from "../internal/scalars/int64.js";
export { maxValue as maximumValue, minValue as minimumValue } from "../core/Int64.js";

/** The same number as an Int64; traps if it does not fit. */
export const fromInt: (x: bigint) => bigint = intToInt64;

/** The same number as an Int64. */
export const fromInt32: (x: number) => bigint = int32ToInt64;
