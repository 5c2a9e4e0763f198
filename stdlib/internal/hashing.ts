// Jenkins's one-at-a-time hash as base applies it: to whole words, and to bytes left in their place.
import { intToInt32Wrap } from "../prim/conversions.js";

export function mixWord(state: number, word: number): number {
  const sum = (state + word) | 0;
  const spread = (sum + (sum << 10)) | 0;
  return spread ^ (spread >>> 6);
}

export function finishHash(state: number): number {
  const spread = (state + (state << 3)) | 0;
  const folded = spread ^ (spread >>> 11);
  return (folded + (folded << 15)) >>> 0;
}

/** Continues from `state` with the low 32 bits of `value`, and finishes. */
export function hashLowWord(state: number, value: bigint): number {
  const word = intToInt32Wrap(value);
  const lowHalf = mixWord(mixWord(state, word & 0xff), word & 0xff00);
  return finishHash(mixWord(mixWord(lowHalf, word & 0xff_0000), word & 0xff00_0000));
}
