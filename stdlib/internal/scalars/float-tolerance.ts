import { trap } from "../../runtime/trap.js";

/**
 * Whether `x` and `y`, which are `difference` apart in their own precision, are equal within `epsilon`.
 * Traps, with `prefix` before the message, if that is negative or NaN.
 */
export function areClose(x: number, y: number, difference: number, epsilon: number, prefix: string): boolean {
  if (!(epsilon >= 0)) trap(`${prefix}epsilon must be greater or equal 0.0`);
  // Equal infinities are NaN apart.
  return x === y || Math.abs(difference) <= epsilon;
}
