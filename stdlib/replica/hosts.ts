import { sha256 } from "@noble/hashes/sha2.js";

/** A replica's clock and randomness. Times are nanoseconds since 1970. */
export interface ReplicaHost {
  now(): bigint;
  randomBytes(length: number): Uint8Array;
  /** Only a simulated clock has it. Without it, timers wait in real time. */
  setTime?(time: bigint): void;
  /** How far a simulated clock moves while a canister waits for `raw_rand`. */
  readonly roundTime?: bigint;
}

export interface TestHostOptions {
  readonly seed?: number | string;
  readonly time?: bigint;
  readonly roundTime?: bigint;
}

export const NANOSECONDS_PER_MILLISECOND = 1_000_000n;
export const NANOSECONDS_PER_SECOND = 1_000_000_000n;

/** 2025-01-01T00:00:00Z */
const DEFAULT_TEST_TIME = 1_735_689_600n * NANOSECONDS_PER_SECOND;

/** The real clock, which is kept from running backwards, and secure randomness. */
export function productionHost(): ReplicaHost {
  let latest = 0;
  return {
    now: () => BigInt((latest = Math.max(latest, Date.now()))) * NANOSECONDS_PER_MILLISECOND,
    randomBytes: (length) => crypto.getRandomValues(new Uint8Array(length)),
  };
}

/** A clock that moves only when told to, and randomness that follows from a seed. */
export function testHost(options: TestHostOptions = {}): ReplicaHost {
  const { seed = 0, roundTime } = options;
  let time = options.time ?? DEFAULT_TEST_TIME;
  let blocksDrawn = 0;
  return {
    roundTime,
    now: () => time,
    setTime: (next) => {
      time = next;
    },
    randomBytes: (length) => {
      const bytes = new Uint8Array(length);
      for (let offset = 0; offset < length; offset += sha256.outputLen) {
        const block = sha256(new TextEncoder().encode(`${seed}:${blocksDrawn++}`));
        bytes.set(block.subarray(0, length - offset), offset);
      }
      return bytes;
    },
  };
}
