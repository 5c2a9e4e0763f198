import { int16ToInt8, intToInt8 } from "../prim/conversions.js";

export * from "../internal/scalars/int8.js";
export { maxValue as maximumValue, minValue as minimumValue } from "../core/Int8.js";

/** The same number as an Int8; traps if it does not fit. */
export const fromInt: (x: bigint) => number = intToInt8;

/** The same number as an Int8; traps if it does not fit. */
export const fromInt16: (x: number) => number = int16ToInt8;
