import type { Duration } from "./Types.js";

export type { Duration, Time, TimerId } from "./Types.js";
export { time as now } from "../prim/canister.js";

const NANOSECONDS_PER = {
  nanoseconds: 1n,
  milliseconds: 1_000_000n,
  seconds: 1_000_000_000n,
  minutes: 60_000_000_000n,
  hours: 3_600_000_000_000n,
  days: 86_400_000_000_000n,
};

/** The length of a duration. */
export function toNanoseconds(duration: Duration): bigint {
  return duration.value * NANOSECONDS_PER[duration.tag];
}
