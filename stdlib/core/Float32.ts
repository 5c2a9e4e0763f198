// Every result but a power is computed as a Float and then rounded, which is what Motoko gives.
import { areClose } from "../internal/scalars/float-tolerance.js";
import { float32ToFloat } from "../prim/floats.js";
import { powFloat32 } from "../runtime/float32-power.js";
import * as Float from "../internal/scalars/float.js";

export * from "../internal/scalars/float-common.js";
export { format } from "../internal/scalars/float-text.js";

/** A floating-point number of 32 bits, held as the number of equal value. */
export type Float32 = number;

/** The ratio of a circle's circumference to its diameter. */
export const pi: number = /* @__PURE__ */ Math.fround(Math.PI);

/** The base of the natural logarithm. */
export const e: number = /* @__PURE__ */ Math.fround(Math.E);

/** The same value as a Float. */
export const toFloat: (self: number) => number = float32ToFloat;

/**
 * The nearest Float32.
 * @deprecated Use `Float.toFloat32`.
 */
export const fromFloat: (x: number) => number = Math.fround;

/** The Float32 nearest to the nearest Float. */
export function fromInt64(x: bigint): number {
  return Math.fround(Float.fromInt64(x));
}

/** The square root. */
export function sqrt(x: number): number {
  return Math.fround(Float.sqrt(x));
}

/** The sine of an angle in radians. */
export function sin(x: number): number {
  return Math.fround(Float.sin(x));
}

/** The cosine of an angle in radians. */
export function cos(x: number): number {
  return Math.fround(Float.cos(x));
}

/** The tangent of an angle in radians. */
export function tan(x: number): number {
  return Math.fround(Float.tan(x));
}

/** The angle in radians whose sine is `x`. */
export function arcsin(x: number): number {
  return Math.fround(Float.arcsin(x));
}

/** The angle in radians whose cosine is `x`. */
export function arccos(x: number): number {
  return Math.fround(Float.arccos(x));
}

/** The angle in radians whose tangent is `x`. */
export function arctan(x: number): number {
  return Math.fround(Float.arctan(x));
}

/** `e ** x` */
export function exp(x: number): number {
  return Math.fround(Float.exp(x));
}

/** The natural logarithm. */
export function log(x: number): number {
  return Math.fround(Float.log(x));
}

/** The angle in radians of the point (`x`, `y`). */
export function arctan2(y: number, x: number): number {
  return Math.fround(Float.arctan2(y, x));
}

/** `x + y` */
export function add(x: number, y: number): number {
  return Math.fround(x + y);
}

/** `x - y` */
export function sub(x: number, y: number): number {
  return Math.fround(x - y);
}

/** `x * y` */
export function mul(x: number, y: number): number {
  return Math.fround(x * y);
}

/** `x / y` */
export function div(x: number, y: number): number {
  return Math.fround(x / y);
}

/** `x ** y` */
export const pow: (x: number, y: number) => number = powFloat32;

/** Whether the two differ by at most `epsilon`; traps if that is negative or NaN. */
export function equal(x: number, y: number, epsilon: number): boolean {
  return areClose(x, y, sub(x, y), epsilon, "Float32.equal(): ");
}

/** The opposite of `equal`. */
export function notEqual(x: number, y: number, epsilon: number): boolean {
  return !areClose(x, y, sub(x, y), epsilon, "Float32.notEqual(): ");
}
