// The members that Nat and Int have in common, in core and in base.
import { div as divide } from "../../runtime/arithmetic.js";

export * from "./bigint-integers.js";

/** `x + y` */
export function add(x: bigint, y: bigint): bigint {
  return x + y;
}

/** `x * y` */
export function mul(x: bigint, y: bigint): bigint {
  return x * y;
}

/** `x / y`, rounded towards zero; traps if `y` is zero. */
export const div: (x: bigint, y: bigint) => bigint = divide;
