// The members that Nat and Int have in common, in core and in base.
import { div as divide, mod } from "../../runtime/arithmetic.js";

export * from "./bigint-order.js";

/** The decimal digits, after a `-` if negative. */
export function toText(self: bigint): string {
  return `${self}`;
}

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

/** `x % y`, with the sign of `x`; traps if `y` is zero. */
export const rem: (x: bigint, y: bigint) => bigint = mod;
