// Conversions between integer types. Each width has its own function so that the engine can inline it.
import { toIndex } from "../runtime/arrays.js";
import { wrapInt64, wrapNat64 } from "../runtime/integers.js";
import { trap } from "../runtime/trap.js";

export {
  wrapInt8 as nat8ToInt8,
  wrapInt16 as nat16ToInt16,
  wrapInt32 as nat32ToInt32,
  wrapInt64 as nat64ToInt64,
  wrapInt64 as intToInt64Wrap,
  wrapNat8 as int8ToNat8,
  wrapNat16 as int16ToNat16,
  wrapNat32 as int32ToNat32,
  wrapNat64 as int64ToNat64,
  wrapNat64 as intToNat64Wrap,
} from "../runtime/integers.js";

export {
  widen as nat8ToNat,
  widen as nat16ToNat,
  widen as nat32ToNat,
  widen as nat32ToNat64,
  same as nat8ToNat16,
  same as nat16ToNat32,
  sameBig as nat64ToNat,
  natToNat32 as nat64ToNat32,
  widen as int8ToInt,
  widen as int16ToInt,
  widen as int32ToInt,
  widen as int32ToInt64,
  same as int8ToInt16,
  same as int16ToInt32,
  sameBig as int64ToInt,
  intToInt32 as int64ToInt32,
};

function losePrecision(): never {
  trap("losing precision");
}

function widen(value: number): bigint {
  return BigInt(value);
}

function same(value: number): number {
  return value;
}

function sameBig(value: bigint): bigint {
  return value;
}

function lowWord(value: bigint): number {
  return toIndex(BigInt.asUintN(32, value));
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function natToNat8(value: bigint): number {
  return value <= 0xffn ? toIndex(value) : losePrecision();
}

export function natToNat16(value: bigint): number {
  return value <= 0xffffn ? toIndex(value) : losePrecision();
}

export function natToNat32(value: bigint): number {
  return value <= 0xffff_ffffn ? toIndex(value) : losePrecision();
}

export function natToNat64(value: bigint): bigint {
  return wrapNat64(value) === value ? value : losePrecision();
}

export function intToInt8(value: bigint): number {
  return value >= -0x80n && value <= 0x7fn ? lowWord(value) | 0 : losePrecision();
}

export function intToInt16(value: bigint): number {
  return value >= -0x8000n && value <= 0x7fffn ? lowWord(value) | 0 : losePrecision();
}

export function intToInt32(value: bigint): number {
  return value >= -0x8000_0000n && value <= 0x7fff_ffffn ? lowWord(value) | 0 : losePrecision();
}

export function intToInt64(value: bigint): bigint {
  return wrapInt64(value) === value ? value : losePrecision();
}

export function nat16ToNat8(value: number): number {
  return value <= 0xff ? value : losePrecision();
}

export function int16ToInt8(value: number): number {
  return value >= -0x80 && value <= 0x7f ? value : losePrecision();
}

export function nat32ToNat16(value: number): number {
  return value <= 0xffff ? value : losePrecision();
}

export function int32ToInt16(value: number): number {
  return value >= -0x8000 && value <= 0x7fff ? value : losePrecision();
}

export function intToNat8Wrap(value: bigint): number {
  return lowWord(value) & 0xff;
}

export function intToInt8Wrap(value: bigint): number {
  return (lowWord(value) << 24) >> 24;
}

export function intToNat16Wrap(value: bigint): number {
  return lowWord(value) & 0xffff;
}

export function intToInt16Wrap(value: bigint): number {
  return (lowWord(value) << 16) >> 16;
}

export function intToNat32Wrap(value: bigint): number {
  return lowWord(value);
}

export function intToInt32Wrap(value: bigint): number {
  return lowWord(value) | 0;
}
