import { formatFixed } from "../runtime/float-format.js";
import { highWord } from "../runtime/float-words.js";
import { trap } from "../runtime/trap.js";

export { floatToFormattedText } from "../runtime/float-format.js";
export { arctan2, cos, exp, log, sin } from "./transcendental.js";

export const floatAbs: (value: number) => number = Math.abs;
export const floatSqrt: (value: number) => number = Math.sqrt;
export const floatCeil: (value: number) => number = Math.ceil;
export const floatFloor: (value: number) => number = Math.floor;
export const floatTrunc: (value: number) => number = Math.trunc;
export const floatMin: (left: number, right: number) => number = Math.min;
export const floatMax: (left: number, right: number) => number = Math.max;
export const floatToFloat32: (value: number) => number = Math.fround;
export const tan: (value: number) => number = Math.tan;
export const arcsin: (value: number) => number = Math.asin;
export const arccos: (value: number) => number = Math.acos;
export const arctan: (value: number) => number = Math.atan;

/** Rounds to the nearest integer, and halves to the even one. */
export function floatNearest(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Copies the sign bit itself, which zeros and NaNs have too. */
export function floatCopySign(magnitude: number, sign: number): number {
  return highWord(sign) < 0 ? -Math.abs(magnitude) : Math.abs(magnitude);
}

export function floatToInt(value: number): bigint {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : trap("bigint function error");
}

export function floatToInt64(value: number): bigint {
  const fits = value >= -(2 ** 63) && value < 2 ** 63;
  return fits ? BigInt(Math.trunc(value)) : trap("float unrepresentable in integer range");
}

const BOXED_INTEGER = 2n ** 61n;
const BEYOND_FLOATS = 2n ** 1024n;

/** Compiled Motoko converts a large integer 60 bits at a time, and rounds after each step. */
export function intToFloat(value: bigint): number {
  if (value < BOXED_INTEGER && value >= -BOXED_INTEGER) return Number(value);
  return value < 0n ? -digitsToFloat(-value) : digitsToFloat(value);
}

function digitsToFloat(value: bigint): number {
  if (value === 0n || value >= BEYOND_FLOATS) return Number(value);
  return digitsToFloat(value >> 60n) * 2 ** 60 + Number(BigInt.asUintN(60, value));
}

export function int64ToFloat(value: bigint): number {
  return Number(value);
}

export function float32ToFloat(value: number): number {
  return value;
}

export function safeFloatToFloat32(value: number, epsilon: number): number | null {
  const narrowed = Math.fround(value);
  return Math.abs(narrowed - value) <= epsilon ? narrowed : null;
}

export function floatToText(value: number): string {
  return formatFixed(value);
}
