import { MotokoError, type ErrorCode } from "../runtime/error.js";

export type { ErrorCode };

/** An error with the code `#canister_reject`. */
export function error(message: string): MotokoError {
  return new MotokoError(message);
}

/** Why the call failed. */
export function errorCode(self: MotokoError): ErrorCode {
  return self.code;
}

/** The error's text. */
export function errorMessage(self: MotokoError): string {
  return self.message;
}
