import { defaultCandidLimits } from "../runtime/host.js";
import { willWrite } from "../runtime/journal.js";
import type { Principal } from "../runtime/principal.js";
import { StableMemory } from "../runtime/region.js";
import type { ActorInstance, Code, Entry } from "./definition.js";
import type { Job } from "./queue.js";
import { Timers } from "./timers.js";

/** What lasts from one installation or upgrade to the next. */
export class Installation {
  readonly timers = new Timers();
  readonly candidLimits = defaultCandidLimits();
  readonly entries = new Map<string, Entry>();
  /** Undefined while the actor's declarations run. */
  instance: ActorInstance<unknown> | undefined;
  /** Calls that it has made and that have not yet come back. */
  openCalls = 0;
  readonly code: Code;
  readonly arguments: readonly unknown[];

  constructor(code: Code, values: readonly unknown[]) {
    this.code = code;
    this.arguments = values;
  }
}

export class Canister {
  readonly principal: Principal;
  /** The canister that created it, whose saved state includes it. */
  readonly creator: Canister | undefined;
  controllers: readonly Principal[] = [];
  environment: ReadonlyMap<string, string> = new Map();
  cycles = 0n;
  version = 0;
  status: "running" | "stopping" | "stopped" = "running";
  certifiedData: Uint8Array = new Uint8Array();
  stableMemory = new StableMemory();
  installation: Installation | undefined;

  /** Composite queries under way. They read one unchanging state, so other work is held until they end. */
  openQueries = 0;
  held: Job[] = [];
  /** Run once the canister has stopped. */
  onStopped: Job[] = [];

  constructor(principal: Principal, creator?: Canister) {
    this.principal = principal;
    this.creator = creator;
  }

  /** Changes a field so that a trap undoes it. */
  set<Key extends "cycles" | "certifiedData" | "stableMemory" | "installation">(
    key: Key,
    value: this[Key],
  ): void {
    willWrite(this, key);
    this[key] = value;
  }

  isController(principal: Principal): boolean {
    return this.controllers.some((controller) => controller.compareTo(principal) === "eq");
  }

  /** Runs a job that may change the canister, now or when its composite queries have ended. */
  whenFree(job: Job): void {
    if (this.openQueries > 0) this.held.push(() => this.whenFree(job));
    else job();
  }

  /** A canister that is stopping stops when its last call has come back. */
  stopIfQuiet(): void {
    if (this.status !== "stopping" || (this.installation?.openCalls ?? 0) > 0) return;
    this.status = "stopped";
    for (const job of this.onStopped.splice(0)) job();
  }
}
