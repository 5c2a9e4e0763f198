// Messages between canisters.
import { decodeArguments } from "../candid/decode.js";
import { toCandid } from "../candid/encode.js";
import { MotokoError, type ErrorCode } from "../runtime/error.js";
import type { Principal } from "../runtime/principal.js";
import type { Shape } from "../runtime/shape.js";
import { areSameShapes } from "./shape-relations.js";

/** Arguments or results: Candid bytes, or values with the shapes they were sent at, if those are known. */
export type Payload =
  Uint8Array | { readonly values: readonly unknown[]; readonly shapes?: readonly Shape[] };

export type Outcome = Payload | MotokoError;

export const NO_VALUES: Payload = { values: [], shapes: [] };

/** What one execution of a canister's code answers to. */
export interface Request {
  readonly caller: Principal;
  /** False in a query call, which may reach only queries. */
  readonly isReplicated: boolean;
  /** Zero for a caller that waits without limit. */
  readonly deadline: bigint;
  /** Attached and not yet accepted. What is left when the callee responds goes back. */
  cycles: bigint;
  respond(outcome: Outcome): void;
}

export interface Call extends Request {
  readonly callee: Principal;
  readonly method: string;
  readonly argument: Payload;
  /** From outside the replica, and so subject to `inspect`. */
  readonly isIngress: boolean;
  /** The results that the caller expects, for a stand-in, which has no shapes of its own. */
  readonly expected?: readonly Shape[];
}

/** A request that no canister made. */
export function systemRequest(caller: Principal, respond: Request["respond"], isReplicated = true): Request {
  return { caller, isReplicated, deadline: 0n, cycles: 0n, respond };
}

export function candidOf(payload: Payload): Uint8Array {
  if (payload instanceof Uint8Array) return payload;
  if (payload.shapes === undefined)
    throw new TypeError("these values have no Candid form: their types are unknown");
  return toCandid(payload.values, payload.shapes);
}

/**
 * The payload as a receiver that expects `shapes` sees it. Shared values are immutable, so between equal
 * types they pass as they are. Between others Candid decides, as it does on chain.
 */
export function valuesOf(payload: Payload, shapes: readonly Shape[] | undefined): readonly unknown[] {
  if (payload instanceof Uint8Array)
    return shapes === undefined ? [payload] : decodeArguments(payload, shapes);
  if (shapes === undefined || payload.shapes === undefined || areSameShapes(payload.shapes, shapes)) {
    return payload.values;
  }
  return decodeArguments(candidOf(payload), shapes);
}

/** A list of values as the one value that a function returns. */
export function pack(values: readonly unknown[]): unknown {
  return values.length <= 1 ? values[0] : values;
}

export function unpack(result: unknown, shapes: readonly Shape[] | undefined): readonly unknown[] {
  if (shapes === undefined || shapes.length === 1) return [result];
  return shapes.length === 0 ? [] : (result as readonly unknown[]);
}

type RejectCode = Exclude<ErrorCode, { value: unknown }>["tag"];

/** `cause` is the trap that began it all, if one did. */
export function rejection(code: RejectCode, message: string, cause?: unknown): MotokoError {
  const error = new MotokoError(message, { tag: code });
  if (cause !== undefined) error.cause = cause;
  return error;
}

const origins = new WeakMap<MotokoError, MotokoError>();

/** Whatever its code was, an error leaves a message as a plain reject. */
export function thrownRejection(thrown: MotokoError): MotokoError {
  const error = rejection("canister_reject", thrown.message, thrown.cause);
  origins.set(error, originOf(thrown));
  return error;
}

/** The error as it was first thrown, whose stack says where. */
export function originOf(error: MotokoError): MotokoError {
  return origins.get(error) ?? error;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** How a trap in `canister` reaches its caller. */
export function trapRejection(canister: Principal, thrown: unknown): MotokoError {
  const prefix = `Error from Canister ${canister.toText()}: Canister`;
  const message = messageOf(thrown);
  const text =
    thrown instanceof RangeError && /call stack/.test(message)
      ? `IC0502: ${prefix} trapped: stack overflow.`
      : `IC0503: ${prefix} called \`ic0.trap\` with message: '${message}'.`;
  return rejection("canister_error", text, thrown);
}
