// Emitted code computes with JavaScript's operators and passes the result through one of these:
// `nat8(a + b)` traps as Motoko's `+` does, `wrapNat8(a + b)` wraps as `+%` does.
import { trap } from "./trap.js";

function overflow(): never {
  trap("arithmetic overflow");
}

/** The result of a Nat subtraction; traps if it is negative. */
export function nat(value: bigint): bigint {
  return value >= 0n ? value : trap("Natural subtraction underflow");
}

// The bitwise results below also turn JavaScript's -0 into 0.

export function nat8(value: number): number {
  return value >= 0 && value <= 0xff ? value | 0 : overflow();
}

export function nat16(value: number): number {
  return value >= 0 && value <= 0xffff ? value | 0 : overflow();
}

export function nat32(value: number): number {
  return value >= 0 && value <= 0xffff_ffff ? value >>> 0 : overflow();
}

export function nat64(value: bigint): bigint {
  return BigInt.asUintN(64, value) === value ? value : overflow();
}

export function int8(value: number): number {
  return value >= -0x80 && value <= 0x7f ? value | 0 : overflow();
}

export function int16(value: number): number {
  return value >= -0x8000 && value <= 0x7fff ? value | 0 : overflow();
}

export function int32(value: number): number {
  return value >= -0x8000_0000 && value <= 0x7fff_ffff ? value | 0 : overflow();
}

export function int64(value: bigint): bigint {
  return BigInt.asIntN(64, value) === value ? value : overflow();
}

export function wrapNat8(value: number): number {
  return value & 0xff;
}

export function wrapNat16(value: number): number {
  return value & 0xffff;
}

export function wrapNat32(value: number): number {
  return value >>> 0;
}

export function wrapNat64(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

export function wrapInt8(value: number): number {
  return (value << 24) >> 24;
}

export function wrapInt16(value: number): number {
  return (value << 16) >> 16;
}

export function wrapInt32(value: number): number {
  return value | 0;
}

export function wrapInt64(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}
