import { int16ToInt64, int64ToInt16, int64ToInt8, int8ToInt64 } from "../internal/scalars/conversions.js";
import { int32ToInt64, intToInt64 } from "../prim/conversions.js";
import type { Iter } from "../runtime/iter.js";
import { rangeInclusive } from "../internal/scalars/bigint-ranges.js";

export * from "../internal/scalars/int64.js";
export * from "../internal/scalars/bigint-ranges.js";

/** The smallest Int64. */
export const minValue: bigint = -0x8000_0000_0000_0000n;

/** The largest Int64. */
export const maxValue: bigint = 0x7fff_ffff_ffff_ffffn;

/** The same number as an Int8; traps if it does not fit. */
export const toInt8: (self: bigint) => number = int64ToInt8;

/** The same number as an Int16; traps if it does not fit. */
export const toInt16: (self: bigint) => number = int64ToInt16;

/**
 * The same number as an Int64; traps if it does not fit.
 * @deprecated Use `Int.toInt64`.
 */
export const fromInt: (x: bigint) => bigint = intToInt64;

/**
 * The same number as an Int64.
 * @deprecated Use `Int8.toInt64`.
 */
export const fromInt8: (x: number) => bigint = int8ToInt64;

/**
 * The same number as an Int64.
 * @deprecated Use `Int16.toInt64`.
 */
export const fromInt16: (x: number) => bigint = int16ToInt64;

/**
 * The same number as an Int64.
 * @deprecated Use `Int32.toInt64`.
 */
export const fromInt32: (x: number) => bigint = int32ToInt64;

/** Every Int64, from the smallest. */
export function allValues(): Iter<bigint> {
  return rangeInclusive(minValue, maxValue);
}
