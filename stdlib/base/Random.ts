import { loadBits, takeBit, type State } from "../internal/random/pool.js";
import { popcntNat8 } from "../prim/bits.js";
import { valuesOf } from "../runtime/iter.js";
import { trap } from "../runtime/trap.js";

export { blob } from "../internal/random/raw-rand.js";

/** Random values from a fixed supply of bytes. Each method gives null once too few are left. */
export type Finite = {
  readonly byte: () => number | null;
  readonly coin: () => boolean | null;
  /** A uniform Nat of `bitCount` bits. */
  readonly range: (bitCount: number) => bigint | null;
  /** The number of heads in `tosses` tosses of a coin. */
  readonly binomial: (tosses: number) => number | null;
};

/** A generator that uses up `entropy`. */
export function Finite(entropy: Uint8Array): Finite {
  const byte = valuesOf(entropy).next;
  const coins: State = { bytes: [], index: 0n, bits: 0, bitMask: 0 };

  /** The whole bytes of `bitCount`, then one for the odd bits. That one is spent even if there are none. */
  function take(bitCount: number): { whole: number[]; last: number } | null {
    const whole: number[] = [];
    while (whole.length < bitCount >> 3) {
      const next = byte();
      if (next === null) return null;
      whole.push(next);
    }
    const last = byte();
    return last === null && bitCount % 8 !== 0 ? null : { whole, last: last ?? 0 };
  }

  return {
    byte,
    coin: () => {
      if (coins.bitMask === 0) {
        const next = byte();
        if (next === null) return null;
        loadBits(coins, next);
      }
      return takeBit(coins);
    },
    range: (bitCount) => {
      const taken = take(bitCount);
      if (taken === null) return null;
      const oddBits = bitCount % 8;
      const high = taken.whole.reduce((sum, next) => (sum << 8n) | BigInt(next), 0n);
      return (high << BigInt(oddBits)) | BigInt(taken.last % 2 ** oddBits);
    },
    binomial: (tosses) => {
      const taken = take(tosses);
      if (taken === null) return null;
      return taken.whole.reduce(
        (heads, next) => heads + popcntNat8(next),
        popcntNat8(taken.last >> (8 - (tosses % 8))),
      );
    },
  };
}

/** The first byte of `seed`; traps if there is none. */
export function byteFrom(seed: Uint8Array): number {
  return seed.at(0) ?? trap("Random.byteFrom");
}

/** The first bit of `seed`; traps if there is none. */
export function coinFrom(seed: Uint8Array): boolean {
  return Finite(seed).coin() ?? trap("Random.coinFrom");
}

/** A Nat of `bitCount` bits of `seed`; traps if it has too few. */
export function rangeFrom(bitCount: number, seed: Uint8Array): bigint {
  return Finite(seed).range(bitCount) ?? trap("Random.rangeFrom");
}

/** The number of ones in the first `tosses` bits of `seed`; traps if it has too few. */
export function binomialFrom(tosses: number, seed: Uint8Array): number {
  return Finite(seed).binomial(tosses) ?? trap("Random.binomialFrom");
}
