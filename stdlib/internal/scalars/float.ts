// The members that core's and base's Float have in common.
import { powFloat } from "../../runtime/float-power.js";
import * as prim from "../../prim/floats.js";

export * from "./float-common.js";

/** A floating-point number of 64 bits. */
export type Float = number;

/** The ratio of a circle's circumference to its diameter. */
export const pi: number = Math.PI;

/** The base of the natural logarithm. */
export const e: number = Math.E;

/** The square root. */
export const sqrt: (x: number) => number = prim.floatSqrt;

/** The sine of an angle in radians. */
export const sin: (x: number) => number = prim.sin;

/** The cosine of an angle in radians. */
export const cos: (x: number) => number = prim.cos;

/** The tangent of an angle in radians. */
export const tan: (x: number) => number = prim.tan;

/** The angle in radians whose sine is `x`. */
export const arcsin: (x: number) => number = prim.arcsin;

/** The angle in radians whose cosine is `x`. */
export const arccos: (x: number) => number = prim.arccos;

/** The angle in radians whose tangent is `x`. */
export const arctan: (x: number) => number = prim.arctan;

/** `e ** x` */
export const exp: (x: number) => number = prim.exp;

/** The natural logarithm. */
export const log: (x: number) => number = prim.log;

/** The angle in radians of the point (`x`, `y`). */
export const arctan2: (y: number, x: number) => number = prim.arctan2;

/** `x + y` */
export function add(x: number, y: number): number {
  return x + y;
}

/** `x - y` */
export function sub(x: number, y: number): number {
  return x - y;
}

/** `x * y` */
export function mul(x: number, y: number): number {
  return x * y;
}

/** `x / y` */
export function div(x: number, y: number): number {
  return x / y;
}

/** `x ** y` */
export const pow: (x: number, y: number) => number = powFloat;

/** The nearest Float. */
export const fromInt64: (x: bigint) => number = prim.int64ToFloat;
