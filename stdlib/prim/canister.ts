// What a canister can learn about itself and its message, and ask of the system.
import { currentHost, type CandidLimits } from "../runtime/host.js";
import { willWrite } from "../runtime/journal.js";
import type { Principal } from "../runtime/principal.js";
import { trap } from "../runtime/trap.js";

export { envVar, envVarNames } from "../core/Runtime.js";

/** Nanoseconds since 1970, constant within a message. */
export function time(): bigint {
  return currentHost().time();
}

export function setTimer(delay: bigint, recurring: boolean, job: () => Promise<void>): bigint {
  return currentHost().setTimer(delay, recurring, job);
}

/** Stops a timer. An id that has expired or was never given is ignored. */
export function cancelTimer(id: bigint): void {
  currentHost().cancelTimer(id);
}

export function replyDeadline(): bigint {
  return currentHost().replyDeadline();
}

export function getSelfPrincipal(): Principal {
  return currentHost().self();
}

/** The subnet that the canister runs on. */
export function canisterSubnet(): Principal {
  return currentHost().subnet();
}

export function canisterVersion(): bigint {
  return currentHost().canisterVersion();
}

export function rootKey(): Uint8Array {
  return currentHost().rootKey();
}

/** Whether the whole subnet runs this message, as it does an update. */
export function isReplicatedExecution(): boolean {
  return currentHost().isReplicated();
}

/** The instructions run by this message (counter 0) or by its whole call (counter 1). */
export function performanceCounter(counter: number): bigint {
  return currentHost().performanceCounter(counter);
}

export function callerInfoSigner(): Uint8Array {
  return currentHost().callerInfo().signer;
}

export function callerInfoData(): Uint8Array {
  return currentHost().callerInfo().data;
}

/** Sets the bytes, at most 32, that the subnet certifies for this canister. */
export function setCertifiedData(data: Uint8Array): void {
  currentHost().setCertifiedData(data);
}

/** The certificate of the certified data in a query, and null elsewhere. */
export function getCertificate(): Uint8Array | null {
  return currentHost().certificate();
}

/** Calls a method with an encoded argument, and gives the encoded reply. */
export function call_raw(canister: Principal, method: string, argument: Uint8Array): Promise<Uint8Array> {
  return currentHost().callRaw(canister, method, argument);
}

export function createActor(wasm: Uint8Array, argument: Uint8Array): Promise<Principal> {
  return currentHost().createActor(wasm, argument);
}

export function getCandidLimits(): CandidLimits["values"] {
  return currentHost().candidLimits.values;
}

export function setCandidLimits({ numerator, denominator, bias }: CandidLimits["values"]): void {
  if (denominator === 0) trap("Candid limit denominator cannot be zero");
  const limits = currentHost().candidLimits;
  willWrite(limits, "values");
  limits.values = { numerator, denominator, bias };
}

export function getCandidTypeLimits(): CandidLimits["types"] {
  return currentHost().candidLimits.types;
}

export function setCandidTypeLimits({ scalar, bias }: CandidLimits["types"]): void {
  const limits = currentHost().candidLimits;
  willWrite(limits, "types");
  limits.types = { scalar, bias };
}
