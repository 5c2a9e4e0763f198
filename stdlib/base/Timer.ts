import { toNanoseconds, type TimerId } from "../core/Time.js";
import { currentHost } from "../runtime/host.js";
import { wrapNat64 } from "../runtime/integers.js";

export type { TimerId };
export { cancelTimer } from "../prim/canister.js";

export type Duration =
  | { readonly tag: "seconds"; readonly value: bigint }
  | { readonly tag: "nanoseconds"; readonly value: bigint };

/** Runs `job` once, after `duration`, which wraps around at 2^64 nanoseconds. */
export function setTimer(duration: Duration, job: () => Promise<void>): TimerId {
  return currentHost().setTimer(wrapNat64(toNanoseconds(duration)), false, job);
}

/** Runs `job` each time `duration` has passed, which wraps around at 2^64 nanoseconds. */
export function recurringTimer(duration: Duration, job: () => Promise<void>): TimerId {
  return currentHost().setTimer(wrapNat64(toNanoseconds(duration)), true, job);
}
