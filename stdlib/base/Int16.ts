import { int32ToInt16, int8ToInt16, intToInt16 } from "../prim/conversions.js";

export * from "../internal/scalars/int16.js";
export { maxValue as maximumValue, minValue as minimumValue } from "../core/Int16.js";

/** The same number as an Int16; traps if it does not fit. */
export const fromInt: (x: bigint) => number = intToInt16;

/** The same number as an Int16. */
export const fromInt8: (x: number) => number = int8ToInt16;

/** The same number as an Int16; traps if it does not fit. */
export const fromInt32: (x: number) => number = int32ToInt16;
