import { hashLowWord, mixWord } from "../internal/hashing.js";

export * from "../internal/scalars/int.js";

/**
 * A hash of the low 32 bits.
 * @deprecated It ignores all other bits.
 */
export function hash(i: bigint): number {
  return hashLowWord(0, i);
}

/**
 * A hash of `h1` and the low 32 bits of `i`.
 * @deprecated It ignores all other bits.
 */
export function hashAcc(h1: number, i: bigint): number {
  return hashLowWord(mixWord(0, h1), i);
}
