// Chris Doty-Humphrey's Small Fast Chaotic generator, with 64-bit words. It is not for secrets.
import { wrapNat64 } from "../../runtime/integers.js";
import { willWrite } from "../../runtime/journal.js";

export type Sfc64 = { a: bigint; b: bigint; c: bigint; d: bigint };

const WORDS = ["a", "b", "c", "d"] as const;
const WARM_UP_ROUNDS = 11;

export function seedSfc64(seed: bigint): Sfc64 {
  const state = { a: seed, b: seed, c: seed, d: 1n };
  for (let round = 0; round < WARM_UP_ROUNDS; round++) nextWord(state);
  return state;
}

export function nextWord(state: Sfc64): bigint {
  const { a, b, c, d: counter } = state;
  const output = wrapNat64(a + b + counter);
  for (const word of WORDS) willWrite(state, word);
  state.a = b ^ (b >> 11n);
  state.b = wrapNat64(c * 9n);
  state.c = wrapNat64(wrapNat64(c << 24n) + (c >> 40n) + output);
  state.d = wrapNat64(counter + 1n);
  return output;
}
