import { finishHash, hashLowWord, mixWord } from "../internal/hashing.js";
import { toIndex } from "../runtime/arrays.js";
import { printLine } from "../runtime/output.js";
import { assert } from "../runtime/trap.js";

export { equal } from "../internal/scalars/number-integers.js";

/** A hash value: a Nat32. */
export type Hash = number;

/** How many bits of a hash a trie uses. */
export const length: bigint = 31n;

/** Whether the bit at `pos` is set; traps above `length`. */
export function bit(h: Hash, pos: bigint): boolean {
  assert(pos <= length);
  return ((h >>> toIndex(pos)) & 1) === 1;
}

/**
 * A hash of the low 32 bits.
 * @deprecated It ignores all other bits.
 */
export function hash(n: bigint): Hash {
  return hashLowWord(0, n);
}

function digitsOf(bits: Hash): string[] {
  return [...bits.toString(2).padStart(32, "0").slice(-Number(length))];
}

/**
 * Prints `length` bits, one a line, from the lowest.
 * @deprecated Base means to remove it.
 */
export function debugPrintBits(bits: Hash): void {
  for (const digit of digitsOf(bits).reverse()) printLine(digit);
}

/**
 * Prints `length` bits, one a line, ending with the lowest.
 * @deprecated Base means to remove it.
 */
export function debugPrintBitsRev(bits: Hash): void {
  for (const digit of digitsOf(bits)) printLine(digit);
}

/**
 * Jenkins's one-at-a-time hash of the words.
 * @deprecated Base may change or remove it.
 */
export function hashNat8(key: readonly Hash[]): Hash {
  return finishHash(key.reduce(mixWord, 0));
}
