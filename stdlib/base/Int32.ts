import { int16ToInt32, int64ToInt32, intToInt32 } from "../prim/conversions.js";

export * from "../internal/scalars/int32.js";
export { maxValue as maximumValue, minValue as minimumValue } from "../core/Int32.js";

/** The same number as an Int32; traps if it does not fit. */
export const fromInt: (x: bigint) => number = intToInt32;

/** The same number as an Int32. */
export const fromInt16: (x: number) => number = int16ToInt32;

/** The same number as an Int32; traps if it does not fit. */
export const fromInt64: (x: bigint) => number = int64ToInt32;
