export type ErrorCode =
  | { readonly tag: "system_fatal" }
  | { readonly tag: "system_transient" }
  | { readonly tag: "destination_invalid" }
  | { readonly tag: "canister_reject" }
  | { readonly tag: "canister_error" }
  | { readonly tag: "system_unknown" }
  | { readonly tag: "future"; readonly value: number }
  | { readonly tag: "call_error"; readonly value: { readonly err_code: number } };

/** Motoko's `Error`: what `throw` throws, `catch` catches and a failed call rejects with. */
export class MotokoError extends Error {
  override readonly name = "MotokoError";
  readonly code: ErrorCode;

  constructor(message: string, code: ErrorCode = { tag: "canister_reject" }) {
    super(message);
    this.code = code;
  }
}
