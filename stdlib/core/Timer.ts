import { natToNat64 } from "../prim/conversions.js";
import { currentHost } from "../runtime/host.js";
import { toNanoseconds, type Duration, type TimerId } from "./Time.js";

export type { TimerId };
export { cancelTimer } from "../prim/canister.js";

/** Runs `job` once, after `duration`. */
export function setTimer(duration: Duration, job: () => Promise<void>): TimerId {
  return currentHost().setTimer(natToNat64(toNanoseconds(duration)), false, job);
}

/** Runs `job` each time `duration` has passed. */
export function recurringTimer(duration: Duration, job: () => Promise<void>): TimerId {
  return currentHost().setTimer(natToNat64(toNanoseconds(duration)), true, job);
}
