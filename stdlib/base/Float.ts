import { areClose } from "../internal/scalars/float-tolerance.js";
import { intToFloat } from "../prim/floats.js";
import { format as formatValue, type FloatFormat } from "../internal/scalars/float-text.js";

export * from "../internal/scalars/float.js";

/** The nearest Float, or an infinity. */
export const fromInt: (x: bigint) => number = intToFloat;

/** The value in the notation that `fmt` names. */
export function format(fmt: FloatFormat, x: number): string {
  return formatValue(x, fmt);
}

/**
 * `x == y`
 * @deprecated Rounding errors make this unreliable: use `equalWithin`.
 */
export function equal(x: number, y: number): boolean {
  return x === y;
}

/**
 * `x != y`
 * @deprecated Rounding errors make this unreliable: use `notEqualWithin`.
 */
export function notEqual(x: number, y: number): boolean {
  return x !== y;
}

/** Whether the two differ by at most `epsilon`; traps if that is negative or NaN. */
export function equalWithin(x: number, y: number, epsilon: number): boolean {
  return areClose(x, y, x - y, epsilon, "");
}

/** The opposite of `equalWithin`. */
export function notEqualWithin(x: number, y: number, epsilon: number): boolean {
  return !equalWithin(x, y, epsilon);
}
