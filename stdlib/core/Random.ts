import {
  countInts,
  countNats,
  isDrained,
  loadBits,
  refill,
  scaleWord,
  takeBit,
  takeByte,
  type State,
} from "../internal/random/pool.js";
import { blob } from "../internal/random/raw-rand.js";
import { nextWord, seedSfc64, type Sfc64 } from "../internal/random/sfc64.js";
import { future } from "../runtime/async.js";

export { blob, type State };

export type SeedState = { readonly random: State; readonly prng: Sfc64 };

/** Uniform values, drawn from a source of bytes. Each range includes its start and excludes its end. */
export type Random = {
  readonly bool: () => boolean;
  readonly nat8: () => number;
  readonly nat64: () => bigint;
  readonly nat64Range: (fromInclusive: bigint, toExclusive: bigint) => bigint;
  readonly natRange: (fromInclusive: bigint, toExclusive: bigint) => bigint;
  readonly intRange: (fromInclusive: bigint, toExclusive: bigint) => bigint;
};

/** Like `Random`, with each result an `async*`. */
export type AsyncRandom = {
  readonly [Name in keyof Random]: (
    ...range: Parameters<Random[Name]>
  ) => () => Promise<ReturnType<Random[Name]>>;
};

const word = new DataView(new ArrayBuffer(8));

function wordOf(bytes: readonly number[]): bigint {
  for (let index = 0; index < 8; index++) word.setUint8(index, bytes[index]);
  return word.getBigUint64(0);
}

/** A generator that keeps its unused bytes in `state` and gets more from `generator`. */
export function Random(state: State, generator: () => Uint8Array): Random {
  function nat8(): number {
    if (isDrained(state)) refill(state, generator(), "Random");
    return takeByte(state);
  }

  function nat64(): bigint {
    const bytes: number[] = [];
    while (bytes.length < 8) bytes.push(nat8());
    return wordOf(bytes);
  }

  function below(count: bigint): bigint {
    let value = count === 1n ? 0n : undefined;
    while (value === undefined) value = scaleWord(nat64(), count);
    return value;
  }

  return {
    bool: () => {
      if (state.bitMask === 0) loadBits(state, nat8());
      return takeBit(state);
    },
    nat8,
    nat64,
    nat64Range: (from, to) => from + below(countNats(from, to, "Random.nat64Range")),
    natRange: (from, to) => from + below(countNats(from, to, "Random.natRange")),
    intRange: (from, to) => from + below(countInts(from, to)),
  };
}

/** A generator that keeps its unused bytes in `state` and awaits more from `generator`. */
export function AsyncRandom(state: State, generator: () => () => Promise<Uint8Array>): AsyncRandom {
  async function nat8(): Promise<number> {
    if (isDrained(state)) refill(state, await generator()(), "AsyncRandom");
    return takeByte(state);
  }

  async function nat64(): Promise<bigint> {
    const bytes: number[] = [];
    while (bytes.length < 8) bytes.push(await nat8());
    return wordOf(bytes);
  }

  async function below(count: bigint): Promise<bigint> {
    let value = count === 1n ? 0n : undefined;
    while (value === undefined) value = scaleWord(await nat64(), count);
    return value;
  }

  return {
    bool: () => async () => {
      if (state.bitMask === 0) loadBits(state, await nat8());
      return takeBit(state);
    },
    nat8: () => nat8,
    nat64: () => nat64,
    nat64Range: (from, to) => async () => from + (await below(countNats(from, to, "AsyncRandom.nat64Range"))),
    natRange: (from, to) => async () => from + (await below(countNats(from, to, "AsyncRandom.natRange"))),
    intRange: (from, to) => async () => from + (await below(countInts(from, to))),
  };
}

/** A state without bytes, which a stable variable can hold. */
export function emptyState(): State {
  return { bytes: [], index: 0n, bits: 0, bitMask: 0 };
}

/** The first state of the sequence that `seed` names, which a stable variable can hold. */
export function seedState(seed: bigint): SeedState {
  return { random: emptyState(), prng: seedSfc64(seed) };
}

/** A repeatable generator. It is not for secrets. */
export function seed(seed: bigint): Random {
  return seedFromState(seedState(seed));
}

/** A repeatable generator that goes on from `state`, and advances it. */
export function seedFromState(state: SeedState): Random {
  return Random(state.random, () => {
    word.setBigUint64(0, nextWord(state.prng), true);
    const bytes = new Uint8Array(8);
    for (let index = 0; index < 8; index++) bytes[index] = word.getUint8(index);
    return bytes;
  });
}

/** A generator fed by the management canister. */
export function crypto(): AsyncRandom {
  return cryptoFromState(emptyState());
}

/** A generator fed by the management canister, which keeps its unused bytes in `state`. */
export function cryptoFromState(state: State): AsyncRandom {
  return AsyncRandom(state, () => async () => await blob());
}

/** A random Bool from the management canister. */
export function bool(): Promise<boolean> {
  return future(crypto().bool());
}

/** A random byte from the management canister. */
export function nat8(): Promise<number> {
  return future(crypto().nat8());
}

/** A random Nat64 from the management canister. */
export function nat64(): Promise<bigint> {
  return future(crypto().nat64());
}

/** A random Nat64 in a range, from the management canister. */
export function nat64Range(fromInclusive: bigint, toExclusive: bigint): Promise<bigint> {
  return future(crypto().nat64Range(fromInclusive, toExclusive));
}

/** A random Nat in a range of at most 2^64 values, from the management canister. */
export function natRange(fromInclusive: bigint, toExclusive: bigint): Promise<bigint> {
  return future(crypto().natRange(fromInclusive, toExclusive));
}

/** A random Int in a range of at most 2^64 values, from the management canister. */
export function intRange(fromInclusive: bigint, toExclusive: bigint): Promise<bigint> {
  return future(crypto().intRange(fromInclusive, toExclusive));
}
