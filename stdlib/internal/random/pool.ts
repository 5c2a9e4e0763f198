// The steps that core's two generators share. Only the way they wait for more bytes differs.
import { blobToArray } from "../../prim/bytes.js";
import { natToNat64 } from "../../prim/conversions.js";
import { toIndex } from "../../runtime/arrays.js";
import { willWrite } from "../../runtime/journal.js";
import { trap } from "../../runtime/trap.js";

/** Random bytes not yet used, from `index`, and one byte that is being used bit by bit. */
export type State = { bytes: readonly number[]; index: bigint; bits: number; bitMask: number };

type GeneratorName = "Random" | "AsyncRandom";

const MAX_WORD = 0xffff_ffff_ffff_ffffn;

export function isDrained(state: State): boolean {
  return toIndex(state.index) >= state.bytes.length;
}

export function refill(state: State, fresh: Uint8Array, name: GeneratorName): void {
  if (fresh.length === 0) trap(`${name}: generator produced empty Blob`);
  willWrite(state, "bytes");
  willWrite(state, "index");
  state.bytes = blobToArray(fresh);
  state.index = 0n;
}

export function takeByte(state: State): number {
  willWrite(state, "index");
  return state.bytes[toIndex(state.index++)];
}

export function loadBits(state: State, byte: number): void {
  willWrite(state, "bits");
  willWrite(state, "bitMask");
  state.bits = byte;
  state.bitMask = 0x80;
}

export function takeBit(state: State): boolean {
  const mask = state.bitMask;
  willWrite(state, "bitMask");
  state.bitMask = mask >> 1;
  return (state.bits & mask) !== 0;
}

/** The number of values in a range of Nats; traps unless there are from 1 to 2^64. */
export function countNats(from: bigint, to: bigint, method: `${GeneratorName}.${string}`): bigint {
  if (from >= to) trap(`${method}(): fromInclusive >= toExclusive`);
  return countInts(from, to);
}

export function countInts(from: bigint, to: bigint): bigint {
  if (from >= to) trap("Int.toNat(): negative input value");
  return natToNat64(to - from - 1n) + 1n;
}

/** Scales a random word to below `count`, or gives undefined if the word would bias the result. */
export function scaleWord(word: bigint, count: bigint): bigint | undefined {
  if (count > MAX_WORD) return word;
  return word < MAX_WORD - (MAX_WORD % count) ? word / ((MAX_WORD + 1n) / count) : undefined;
}
