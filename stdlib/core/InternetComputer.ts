import { performanceCounter } from "../prim/canister.js";
import { currentHost } from "../runtime/host.js";
import { nat64 } from "../runtime/integers.js";

export {
  call_raw as call,
  isReplicatedExecution as isReplicated,
  performanceCounter,
} from "../prim/canister.js";

/** How far `computation` moves the instruction counter, less the cost of reading it. */
export function countInstructions(computation: () => void): bigint {
  const first = performanceCounter(0);
  const start = performanceCounter(0);
  computation();
  return nat64(performanceCounter(0) - start - (start - first));
}

/** When the caller stops waiting for a reply, in nanoseconds since 1970, or null if it never does. */
export function replyDeadline(): bigint | null {
  const deadline = currentHost().replyDeadline();
  return deadline === 0n ? null : deadline;
}
