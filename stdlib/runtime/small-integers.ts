// For a Nat or an Int that the compiler has proved to be a safe integer, and keeps in a number.
import { trap } from "./trap.js";

export { div32 as smallDiv, mod32 as smallMod } from "./arithmetic.js";

// Storing a bigint here and reading its halves back is several times faster than `Number(value)`.
const wide = new BigInt64Array(1);
const halves = new Int32Array(wide.buffer);
const LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;

/** `Number(value)`, for a value that a number holds exactly. */
export function toNumber(value: bigint): number {
  wide[0] = value;
  const low = halves[LOW];
  const high = halves[1 - LOW];
  return high === low >> 31 ? low : high * 2 ** 32 + (low >>> 0);
}

const FIRST_BIGINTS = /* @__PURE__ */ Array.from({ length: 256 }, (_, value) => BigInt(value));

/** `BigInt(value)`, for an integer. V8 does that in place only once `| 0` has shown it a 32-bit one. */
export function toBigint(value: number): bigint {
  if ((value | 0) !== value) return BigInt(value);
  return value >>> 0 < FIRST_BIGINTS.length ? FIRST_BIGINTS[value] : BigInt(value | 0);
}

/** The result of a Nat subtraction; traps if it is negative. */
export function smallNat(value: number): number {
  return value >= 0 ? value : trap("Natural subtraction underflow");
}
