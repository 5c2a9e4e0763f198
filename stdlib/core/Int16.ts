import { int16ToInt64, int64ToInt16 } from "../internal/scalars/conversions.js";
import { int32ToInt16, int8ToInt16, intToInt16 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/number-ranges.js";

export * from "../internal/scalars/int16.js";
export * from "../internal/scalars/number-ranges.js";

/** The smallest Int16. */
export const minValue: number = -0x8000;

/** The largest Int16. */
export const maxValue: number = 0x7fff;

/** The same number as an Int64. */
export const toInt64: (self: number) => bigint = int16ToInt64;

/**
 * The same number as an Int16; traps if it does not fit.
 * @deprecated Use `Int.toInt16`.
 */
export const fromInt: (x: bigint) => number = intToInt16;

/**
 * The same number as an Int16.
 * @deprecated Use `Int8.toInt16`.
 */
export const fromInt8: (x: number) => number = int8ToInt16;

/**
 * The same number as an Int16; traps if it does not fit.
 * @deprecated Use `Int32.toInt16`.
 */
export const fromInt32: (x: number) => number = int32ToInt16;

/**
 * The same number as an Int16; traps if it does not fit.
 * @deprecated Use `Int64.toInt16`.
 */
export const fromInt64: (x: bigint) => number = int64ToInt16;

/** Every Int16, from the smallest. */
export function allValues(): Iter<number> {
  return rangeInclusive(minValue, maxValue);
}
