import {
  int16ToInt,
  int32ToInt,
  int64ToInt,
  int8ToInt,
  intToInt16,
  intToInt32,
  intToInt64,
  intToInt8,
} from "../prim/conversions.js";
import { intToFloat } from "../prim/floats.js";
import { trap } from "../runtime/trap.js";

export * from "../internal/scalars/int.js";
export * from "../internal/scalars/bigint-ranges.js";
export * from "../internal/scalars/stepped-ranges.js";

/** The number that the text spells in decimal digits after an optional sign, or null. */
export function fromText(text: string): bigint | null {
  return /^[+-]?[0-9]+$/.test(text) ? BigInt(text) : null;
}

/** `fromText`, for calls with a dot. */
export const toInt: (self: string) => bigint | null = fromText;

/** The same number as a Nat; traps if it is negative. */
export function toNat(self: bigint): bigint {
  return self < 0n ? trap("Int.toNat(): negative input value") : self;
}

/**
 * The same number as an Int.
 * @deprecated Use `Nat.toInt`.
 */
export function fromNat(nat: bigint): bigint {
  return nat;
}

/** The nearest Float, or an infinity. */
export const toFloat: (self: bigint) => number = intToFloat;

/** The same number as an Int8; traps if it does not fit. */
export const toInt8: (self: bigint) => number = intToInt8;

/** The same number as an Int16; traps if it does not fit. */
export const toInt16: (self: bigint) => number = intToInt16;

/** The same number as an Int32; traps if it does not fit. */
export const toInt32: (self: bigint) => number = intToInt32;

/** The same number as an Int64; traps if it does not fit. */
export const toInt64: (self: bigint) => bigint = intToInt64;

/**
 * The same number as an Int.
 * @deprecated Use `Int8.toInt`.
 */
export const fromInt8: (x: number) => bigint = int8ToInt;

/**
 * The same number as an Int.
 * @deprecated Use `Int16.toInt`.
 */
export const fromInt16: (x: number) => bigint = int16ToInt;

/**
 * The same number as an Int.
 * @deprecated Use `Int32.toInt`.
 */
export const fromInt32: (x: number) => bigint = int32ToInt;

/**
 * The same number as an Int.
 * @deprecated Use `Int64.toInt`.
 */
export const fromInt64: (x: bigint) => bigint = int64ToInt;
