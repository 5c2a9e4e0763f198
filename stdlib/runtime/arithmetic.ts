// The operators whose JavaScript counterparts differ from Motoko's or do not exist. Helpers that end
// in 32 serve every integer type held in a number; their callers check or wrap the result.
import { trap } from "./trap.js";

export function div(dividend: bigint, divisor: bigint): bigint {
  return divisor === 0n ? trap("divide by zero") : dividend / divisor;
}

export function mod(dividend: bigint, divisor: bigint): bigint {
  return divisor === 0n ? trap("remainder by zero") : dividend % divisor;
}

/** Adding 0 turns -0 into 0. */
export function div32(dividend: number, divisor: number): number {
  return divisor === 0 ? trap("divide by zero") : Math.trunc(dividend / divisor) + 0;
}

/** JavaScript's `%` is several times slower than this from 2^31 on. */
export function mod32(dividend: number, divisor: number): number {
  return divisor === 0 ? trap("remainder by zero") : dividend - Math.trunc(dividend / divisor) * divisor;
}

function checkExponent(exponent: bigint | number): void {
  if (exponent < 0) trap("negative power");
}

/** `**` on Nat and Int. */
export function pow(base: bigint, exponent: bigint): bigint {
  checkExponent(exponent);
  const isUnitSized = base >= -1n && base <= 1n;
  if (exponent >= (isUnitSized ? 0x1_0000_0000n : 0x8000_0000n)) trap("bigint function error");
  return base ** exponent;
}

/** Exact up to 2^53, and beyond every 32-bit type whenever the true power is. */
export function pow32(base: number, exponent: number): number {
  checkExponent(exponent);
  let result = 1;
  for (; exponent > 0; exponent >>>= 1, base *= base) {
    if (exponent & 1) result *= base;
  }
  return result;
}

/** Exact, or else beyond every 64-bit type, as the true power then is. */
export function pow64(base: bigint, exponent: bigint): bigint {
  checkExponent(exponent);
  return base ** (exponent > 65n ? 64n + (exponent & 1n) : exponent);
}

/** The low 32 bits of the power. */
export function wrapPow32(base: number, exponent: number): number {
  checkExponent(exponent);
  let result = 1;
  for (; exponent > 0; exponent >>>= 1, base = Math.imul(base, base)) {
    if (exponent & 1) result = Math.imul(result, base);
  }
  return result;
}

/** The low 64 bits of the power. */
export function wrapPow64(base: bigint, exponent: bigint): bigint {
  checkExponent(exponent);
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = BigInt.asUintN(64, base * base)) {
    if (exponent & 1n) result = BigInt.asUintN(64, result * base);
  }
  return result;
}

/** Rotates the low `width` bits, and gives them as an unsigned number. */
export function rotateLeft(value: number, distance: number, width: 8 | 16 | 32): number {
  const mask = -1 >>> (32 - width);
  const bits = value & mask;
  const by = distance & (width - 1);
  return (((bits << by) | (bits >>> (width - by))) & mask) >>> 0;
}

export function rotateRight(value: number, distance: number, width: 8 | 16 | 32): number {
  return rotateLeft(value, -distance, width);
}

/** Rotates the low 64 bits, and gives them unsigned. */
export function rotateLeft64(value: bigint, distance: bigint): bigint {
  const bits = BigInt.asUintN(64, value);
  const by = distance & 63n;
  return BigInt.asUintN(64, bits << by) | (bits >> (64n - by));
}

export function rotateRight64(value: bigint, distance: bigint): bigint {
  return rotateLeft64(value, -distance);
}
