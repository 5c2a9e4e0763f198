import type { ErrorCode, MotokoError } from "../runtime/error.js";

export type { ErrorCode, MotokoError as Error };
export { error as reject, errorCode as code, errorMessage as message } from "../prim/errors.js";

/** Whether the call certainly never ran, so that the callee's state is unchanged. */
export function isCleanReject(self: MotokoError): boolean {
  return ["system_fatal", "system_transient", "destination_invalid", "call_error"].includes(self.code.tag);
}

/** Whether the same call might succeed if it is made again. */
export function isRetryPossible(self: MotokoError): boolean {
  return self.code.tag === "system_transient" || self.code.tag === "system_unknown";
}
