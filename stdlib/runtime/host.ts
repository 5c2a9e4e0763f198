import type { Principal } from "./principal.js";
import { StableMemory } from "./region.js";
import { trap } from "./trap.js";

/** How much work decoding Candid may do, by the size of its input. Replace it whole, through the journal. */
export interface CandidLimits {
  values: { readonly numerator: number; readonly denominator: number; readonly bias: number };
  types: { readonly scalar: number; readonly bias: number };
}

export function defaultCandidLimits(): CandidLimits {
  return { values: { numerator: 1, denominator: 1, bias: 1024 }, types: { scalar: 16, bias: 1024 } };
}

/** An operation whose price in cycles a canister can ask for. */
export type PricedOperation =
  | { readonly kind: "call"; readonly methodNameSize: bigint; readonly payloadSize: bigint }
  | { readonly kind: "createCanister" }
  | { readonly kind: "httpRequest"; readonly requestSize: bigint; readonly maxResponseBytes: bigint };

/**
 * The running canister and message, as `mo:⛔` and the library see them. A host announces its own writes to
 * the journal. Times are in nanoseconds.
 */
export interface Host {
  readonly stableMemory: StableMemory;
  readonly candidLimits: CandidLimits;

  time(): bigint;
  /** Returns the timer's id, from 1. */
  setTimer(delay: bigint, recurring: boolean, job: () => Promise<void>): bigint;
  cancelTimer(id: bigint): void;
  /** Zero when the caller waits without a deadline. */
  replyDeadline(): bigint;

  cyclesBalance(): bigint;
  cyclesAvailable(): bigint;
  cyclesRefunded(): bigint;
  cyclesAccept(amount: bigint): bigint;
  /** Attaches cycles to the next call, and returns the total attached so far. */
  cyclesAdd(amount: bigint): bigint;
  cyclesBurn(amount: bigint): bigint;
  cost(operation: PricedOperation): bigint;
  /** A status (0 known, 1 unknown curve or algorithm, 2 unknown key) and the price. */
  signingCost(scheme: "ecdsa" | "schnorr", keyName: string, algorithm: number): readonly [number, bigint];

  self(): Principal;
  subnet(): Principal;
  rootKey(): Uint8Array;
  canisterVersion(): bigint;
  isController(principal: Principal): boolean;
  isReplicated(): boolean;
  performanceCounter(counter: number): bigint;
  environment(): ReadonlyMap<string, string>;
  /** Attributes that the caller attached, and who signed them. Both are empty when there are none. */
  callerInfo(): { readonly signer: Uint8Array; readonly data: Uint8Array };

  setCertifiedData(data: Uint8Array): void;
  certificate(): Uint8Array | null;

  callRaw(canister: Principal, method: string, argument: Uint8Array): Promise<Uint8Array>;
  createActor(wasm: Uint8Array, argument: Uint8Array): Promise<Principal>;
  stableVariablesQuery(): () => Promise<{ readonly size: bigint }>;
}

function cannot(action: string): () => never {
  return () => trap(`cannot ${action} when running locally`);
}

/** The host of a program outside any canister. It has stable memory, a clock and little else. */
export function createLocalHost(): Host {
  let attachedCycles = 0n;
  return {
    stableMemory: new StableMemory(),
    candidLimits: defaultCandidLimits(),
    time: () => BigInt(Date.now()) * 1_000_000n,
    setTimer: cannot("set a timer"),
    cancelTimer: cannot("cancel a timer"),
    replyDeadline: cannot("get deadline"),
    cyclesBalance: cannot("read balance"),
    cyclesAvailable: cannot("get cycles available"),
    cyclesRefunded: () => 0n,
    cyclesAccept: cannot("accept cycles"),
    cyclesAdd: (amount) => (attachedCycles += amount),
    cyclesBurn: cannot("burn cycles"),
    cost: ({ kind }) => cannot(`get cost_${kind.replace(/[A-Z]/g, "_$&").toLowerCase()}`)(),
    signingCost: (scheme) => cannot(`get cost_sign_with_${scheme}`)(),
    self: cannot("get self-actor-reference"),
    subnet: cannot("get actor-subnet-reference"),
    rootKey: cannot("get root-key"),
    canisterVersion: cannot("get canister_version"),
    isController: () => false,
    isReplicated: cannot("get in_replicated_execution"),
    performanceCounter: cannot("get performance_counter"),
    environment: cannot("get environment variable"),
    callerInfo: cannot("get caller info"),
    setCertifiedData: cannot("set certified data"),
    certificate: cannot("get certificate"),
    callRaw: cannot("perform raw call"),
    createActor: cannot("create an actor"),
    stableVariablesQuery: cannot("get self-actor-reference"),
  };
}

let current: Host | undefined;

export function currentHost(): Host {
  return (current ??= createLocalHost());
}

/** Makes `next` the current host, and returns the one it replaces. */
export function setHost(next: Host): Host {
  const previous = currentHost();
  current = next;
  return previous;
}
