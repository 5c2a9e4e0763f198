import { areClose } from "../internal/scalars/float-tolerance.js";
import { float32ToFloat, floatToFloat32, intToFloat } from "../prim/floats.js";

export * from "../internal/scalars/float.js";
export { format } from "../internal/scalars/float-text.js";

/** The nearest Float32. */
export const toFloat32: (self: number) => number = floatToFloat32;

/**
 * The same value as a Float.
 * @deprecated Use `Float32.toFloat`.
 */
export const fromFloat32: (x: number) => number = float32ToFloat;

/**
 * The nearest Float, or an infinity.
 * @deprecated Use `Int.toFloat`.
 */
export const fromInt: (x: bigint) => number = intToFloat;

/** Whether the two differ by at most `epsilon`; traps if that is negative or NaN. */
export function equal(x: number, y: number, epsilon: number): boolean {
  return areClose(x, y, x - y, epsilon, "Float.equal(): ");
}

/** The opposite of `equal`. */
export function notEqual(x: number, y: number, epsilon: number): boolean {
  return !areClose(x, y, x - y, epsilon, "Float.notEqual(): ");
}
