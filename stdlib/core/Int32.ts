import { int32ToInt8, int8ToInt32 } from "../internal/scalars/conversions.js";
import { int16ToInt32, int64ToInt32, intToInt32 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/number-ranges.js";

export * from "../internal/scalars/int32.js";
export * from "../internal/scalars/number-ranges.js";

/** The smallest Int32. */
export const minValue: number = -0x8000_0000;

/** The largest Int32. */
export const maxValue: number = 0x7fff_ffff;

/** The same number as an Int8; traps if it does not fit. */
export const toInt8: (self: number) => number = int32ToInt8;

/**
 * The same number as an Int32; traps if it does not fit.
 * @deprecated Use `Int.toInt32`.
 */
export const fromInt: (x: bigint) => number = intToInt32;

/**
 * The same number as an Int32.
 * @deprecated Use `Int8.toInt32`.
 */
export const fromInt8: (x: number) => number = int8ToInt32;

/**
 * The same number as an Int32.
 * @deprecated Use `Int16.toInt32`.
 */
export const fromInt16: (x: number) => number = int16ToInt32;

/**
 * The same number as an Int32; traps if it does not fit.
 * @deprecated Use `Int64.toInt32`.
 */
export const fromInt64: (x: bigint) => number = int64ToInt32;

/** Every Int32, from the smallest. */
export function allValues(): Iter<number> {
  return rangeInclusive(minValue, maxValue);
}
