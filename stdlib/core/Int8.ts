import { int32ToInt8, int64ToInt8, int8ToInt32, int8ToInt64 } from "../internal/scalars/conversions.js";
import { int16ToInt8, intToInt8 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/number-ranges.js";

export * from "../internal/scalars/int8.js";
export * from "../internal/scalars/number-ranges.js";

/** The smallest Int8. */
export const minValue: number = -0x80;

/** The largest Int8. */
export const maxValue: number = 0x7f;

/** The same number as an Int32. */
export const toInt32: (self: number) => number = int8ToInt32;

/** The same number as an Int64. */
export const toInt64: (self: number) => bigint = int8ToInt64;

/**
 * The same number as an Int8; traps if it does not fit.
 * @deprecated Use `Int.toInt8`.
 */
export const fromInt: (x: bigint) => number = intToInt8;

/**
 * The same number as an Int8; traps if it does not fit.
 * @deprecated Use `Int16.toInt8`.
 */
export const fromInt16: (x: number) => number = int16ToInt8;

/**
 * The same number as an Int8; traps if it does not fit.
 * @deprecated Use `Int32.toInt8`.
 */
export const fromInt32: (x: number) => number = int32ToInt8;

/**
 * The same number as an Int8; traps if it does not fit.
 * @deprecated Use `Int64.toInt8`.
 */
export const fromInt64: (x: bigint) => number = int64ToInt8;

/** Every Int8, from the smallest. */
export function allValues(): Iter<number> {
  return rangeInclusive(minValue, maxValue);
}
