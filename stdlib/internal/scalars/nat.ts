// The members that core's and base's Nat have in common.
import { shiftLeft, shiftRight } from "../../prim/bits.js";
import { pow as power } from "../../runtime/arithmetic.js";
import { nat } from "../../runtime/integers.js";

export * from "./unbounded.js";

/** A natural number of any size. */
export type Nat = bigint;

/** The number that the text spells in decimal digits alone, or null. */
export function fromText(text: string): bigint | null {
  return /^[0-9]+$/.test(text) ? BigInt(text) : null;
}

/** `x - y`; traps if `y` is larger. */
export function sub(x: bigint, y: bigint): bigint {
  return nat(x - y);
}

/** `x ** y`; traps if `y` does not fit 32 bits. */
export const pow: (x: bigint, y: bigint) => bigint = power;

/** `x * 2 ** y` */
export const bitshiftLeft: (x: bigint, y: number) => bigint = shiftLeft;

/** `x / 2 ** y` */
export const bitshiftRight: (x: bigint, y: number) => bigint = shiftRight;
