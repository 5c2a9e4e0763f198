import { Principal } from "@icp-sdk/core/principal";
import type { MotokoError } from "../runtime/error.js";
import type { Host } from "../runtime/host.js";
import { onUndo } from "../runtime/journal.js";
import type { Printer } from "../runtime/output.js";
import type { Call } from "./call.js";
import { Canister } from "./canister.js";
import { deliver } from "./delivery.js";
import type { ReplicaHost } from "./hosts.js";
import { Queue } from "./queue.js";
import { Rounds } from "./rounds.js";
import type { StandIn } from "./stand-in.js";
import { createSystemApi } from "./system-api.js";

export interface SubnetOptions {
  readonly host: ReplicaHost;
  readonly print?: Printer;
  readonly onUnhandledTrap: (error: MotokoError) => void;
}

const CLOSED = "the replica is closed";

const keys = new WeakMap<Principal, string>();

/** Spelling a principal out costs more than a whole call, so each is spelled once. */
export function keyOf(principal: Principal): string {
  let key = keys.get(principal);
  if (key === undefined) keys.set(principal, (key = principal.toHex()));
  return key;
}

/** The Internet Computer numbers its canisters in the same way. */
function canisterPrincipal(index: number): Principal {
  const bytes = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1, 1);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(index));
  return Principal.fromUint8Array(bytes);
}

/** The inside of a `Replica`: its canisters, its queue and its rounds. */
export class Subnet {
  readonly options: SubnetOptions;
  readonly rounds = new Rounds(this);
  readonly queue = new Queue(this.rounds);
  readonly systemApi: Host = createSystemApi();
  readonly canisters = new Map<string, Canister>();
  readonly standIns = new Map<string, StandIn>();
  readonly aliases = new Map<string, Principal>();
  nextCanisterIndex = 0;
  readonly #unanswered = new Set<(error: Error) => void>();
  #isClosed = false;

  constructor(options: SubnetOptions) {
    this.options = options;
  }

  isTaken(principal: Principal): boolean {
    const key = keyOf(principal);
    return this.canisters.has(key) || this.standIns.has(key);
  }

  newPrincipal(): Principal {
    for (;;) {
      const principal = canisterPrincipal(this.nextCanisterIndex++);
      if (!this.isTaken(principal)) return principal;
    }
  }

  canisterAt(principal: Principal): Canister | undefined {
    return this.canisters.get(keyOf(principal));
  }

  createCanister(principal: Principal, creator?: Canister): Canister {
    if (this.isTaken(principal)) throw new Error(`${principal.toText()} is already in use in this replica`);
    const canister = new Canister(principal, creator);
    this.canisters.set(keyOf(principal), canister);
    onUndo(() => this.removeCanister(canister));
    return canister;
  }

  removeCanister(canister: Canister): void {
    canister.installation = undefined;
    this.canisters.delete(keyOf(canister.principal));
  }

  /** Queues work for the world outside. The promise settles once `work` has said how and the queue is empty. */
  request<T>(work: (succeed: (value: T) => void, fail: (error: unknown) => void) => void): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.#isClosed) throw new Error(CLOSED);
      const answer = (settle: () => void): void => {
        this.#unanswered.delete(reject);
        this.rounds.answer(settle);
      };
      const fail = (error: unknown): void => answer(() => reject(error as Error));
      this.#unanswered.add(reject);
      this.queue.add(() => {
        try {
          work((value) => answer(() => resolve(value)), fail);
        } catch (error) {
          fail(error);
        }
      });
    });
  }

  close(): void {
    this.#isClosed = true;
    this.queue.close();
    this.rounds.close();
    for (const reject of this.#unanswered) reject(new Error(CLOSED));
    this.#unanswered.clear();
  }

  deliver(call: Call): void {
    deliver(this, call);
  }

  /** For an error that nobody will read. One that began as a trap must not pass in silence. */
  drop(error: MotokoError): void {
    if (error.cause !== undefined) this.options.onUnhandledTrap(error);
  }
}
