// One message's execution, from delivery to response. It runs in segments, one between each two awaits.
// A segment either commits, which releases the calls that it made, or is rolled back whole.
import { MotokoError } from "../runtime/error.js";
import {
  currentExecution,
  setExecution,
  type CallAttributes,
  type Cleanup,
  type Execution,
  type MethodTarget,
} from "../runtime/execution.js";
import { setHost, type Host } from "../runtime/host.js";
import { beginRecording, commit, onUndo, rollBack } from "../runtime/journal.js";
import { setPrinter, type Printer } from "../runtime/output.js";
import type { Principal } from "../runtime/principal.js";
import type { MethodMode, MethodShape, Shape } from "../runtime/shape.js";
import { trap } from "../runtime/trap.js";
import {
  NO_VALUES,
  pack,
  rejection,
  thrownRejection,
  trapRejection,
  unpack,
  valuesOf,
  type Outcome,
  type Payload,
  type Request,
} from "./call.js";
import type { Canister, Installation } from "./canister.js";
import { Future, type Continuation } from "./future.js";
import { NANOSECONDS_PER_SECOND } from "./hosts.js";
import { segmentEnded, type Job } from "./queue.js";
import type { Subnet } from "./subnet.js";

/** The Internet Computer caps a best-effort call at five minutes. */
const LONGEST_TIMEOUT = 300;

/** The task whose segment is open. `what` names the operation that needs one. */
export function runningTask(what: string): Task {
  const execution = currentExecution();
  return execution instanceof Task ? execution : trap(`${what} needs a replica to run in`);
}

export class Task implements Execution {
  readonly subnet: Subnet;
  readonly canister: Canister;
  readonly request: Request;
  readonly mode: MethodMode;
  cleanup: Cleanup | undefined;
  isTrapping = false;
  /** For the next call. */
  attachedCycles = 0n;
  /** Of the last call awaited. */
  refundedCycles = 0n;

  /** The `finally` blocks around the await that began this segment. */
  protected cleanupAtResume: Cleanup | undefined;
  protected segmentTime: bigint | undefined;
  readonly #installation: Installation | undefined;
  #results: readonly Shape[] | undefined;
  #timeout: number | undefined;
  #outbox: Job[] = [];
  #openCalls = 0;
  #hasResponded = false;
  #hasEnded = false;
  /** After a trap the caller hears of it only when the calls already sent have come back. */
  #failure: MotokoError | undefined;
  #failedFutures: Future[] | undefined;
  #outerHost: Host | undefined;
  #outerPrinter: Printer | undefined;

  constructor(subnet: Subnet, canister: Canister, request: Request, mode: MethodMode) {
    this.subnet = subnet;
    this.canister = canister;
    this.request = request;
    this.mode = mode;
    this.#installation = canister.installation;
  }

  get isQuery(): boolean {
    return this.mode === "query" || this.mode === "composite";
  }

  /** Constant within a segment. */
  get time(): bigint {
    return (this.segmentTime ??= this.subnet.options.host.now());
  }

  /** Runs `body` to its end, and responds with its result as `results`. */
  start(body: () => unknown, results?: readonly Shape[]): void {
    this.#results = results;
    this.beginSegment();
    this.run(body);
  }

  /** Runs `body`, which sends nothing, as one segment. Its changes are kept unless it throws or is a query. */
  atomically<T>(body: () => T): T {
    let hasSucceeded = false;
    this.beginSegment();
    try {
      const result = body();
      hasSucceeded = true;
      return result;
    } finally {
      this.#endSegment(hasSucceeded);
    }
  }

  attach({ cycles, timeout }: CallAttributes): void {
    if (cycles !== undefined) this.attachedCycles = cycles;
    this.#timeout = timeout;
  }

  spawn<T>(body: () => T | Promise<T>): Promise<T> {
    const { subnet, canister } = this;
    return this.post<T>(undefined, (request) =>
      canister.whenFree(() => {
        if (canister.installation === this.#installation)
          new Task(subnet, canister, request, "update").start(body);
        else request.respond(this.#replaced());
      }),
    );
  }

  send(target: MethodTarget, shape: MethodShape | undefined, values: readonly unknown[]): Future | undefined {
    const argument = { values, shapes: shape?.parameters };
    const future = this.call(target.principal, target.name, argument, shape?.results);
    return shape?.mode === "oneway" ? undefined : future;
  }

  call<T>(callee: Principal, method: string, argument: Payload, expected?: readonly Shape[]): Future<T> {
    return this.post<T>(expected, (request) =>
      this.subnet.deliver(Object.assign(request, { callee, method, argument, expected, isIngress: false })),
    );
  }

  /** Makes a request with the attached cycles. `deliver` gets it once this segment has committed. */
  post<T>(expected: readonly Shape[] | undefined, deliver: (request: Request) => void): Future<T> {
    const { canister, attachedCycles: cycles } = this;
    if (cycles > 0n) {
      if (cycles > canister.cycles) trap(`cannot attach ${cycles} cycles: the balance is ${canister.cycles}`);
      canister.set("cycles", canister.cycles - cycles);
    }
    const timeout = this.#timeout;
    const deadline =
      timeout === undefined
        ? 0n
        : this.time + BigInt(Math.min(timeout, LONGEST_TIMEOUT)) * NANOSECONDS_PER_SECOND;
    this.attachedCycles = 0n;
    this.#timeout = undefined;
    const future = new Future<T>(this, expected);
    this.#outbox.push(() => this.#dispatch(future, cycles, deadline, deliver));
    return future;
  }

  ifPending<T>(future: Promise<T>): Promise<T> {
    if (!(future instanceof Future) || future.outcome === undefined) return future;
    return new Promise((resolve, reject) => this.continueWith(future, { resolve, reject }));
  }

  await(future: Future, continuation: Continuation): void {
    if (currentExecution() !== this) trap("futures are awaited one at a time, by the message that made them");
    const resume = (): void => {
      if (!this.#hasEnded) this.resume(future, continuation);
    };
    future.wasAwaited = true;
    this.#endSegment(true);
    if (this.mode === "oneway") this.#respond(NO_VALUES);
    if (future.outcome === undefined) {
      future.onOutcome = resume;
      return;
    }
    // A finished future still costs a round trip to the actor itself, so that every await commits.
    this.#countCall(1);
    this.subnet.queue.add(() => this.#receive(resume));
  }

  protected beginSegment(): void {
    beginRecording();
    const restore = this.canister.installation?.instance?.checkpoint?.();
    if (restore !== undefined) onUndo(restore);
    setExecution(this);
    this.#outerHost = setHost(this.subnet.systemApi);
    const { print } = this.subnet.options;
    if (print !== undefined) this.#outerPrinter = setPrinter(print);
    if (this.mode !== "composite") this.segmentTime = undefined;
    this.attachedCycles = 0n;
    this.isTrapping = false;
  }

  protected run(body: () => unknown): void {
    let result: unknown;
    try {
      result = body();
    } catch (thrown) {
      return this.#throw(thrown);
    }
    if (!(result instanceof Promise || result instanceof Future)) return this.#return(result);
    result.then(
      (value: unknown) => this.#return(value),
      (thrown: unknown) => this.#throw(thrown),
    );
  }

  protected resume(future: Future, continuation: Continuation): void {
    this.beginSegment();
    this.cleanupAtResume = this.cleanup;
    this.continueWith(future, continuation);
  }

  protected continueWith(future: Future, continuation: Continuation): void {
    const outcome = future.outcome as Outcome;
    future.wasAwaited = true;
    this.refundedCycles = outcome instanceof MotokoError ? 0n : future.refund;
    if (outcome instanceof MotokoError) return continuation.reject(outcome);
    try {
      continuation.resolve(pack(valuesOf(outcome, future.shapes)));
    } catch (thrown) {
      continuation.reject(thrown);
    }
  }

  /** Called once, when no more of the message's code will run. */
  protected onEnd(): void {
    for (const future of this.#failedFutures ?? []) {
      if (!future.wasAwaited) this.subnet.drop(future.outcome as MotokoError);
    }
  }

  #endSegment(hasSucceeded: boolean): void {
    if (hasSucceeded && !this.isQuery) {
      commit();
      this.canister.version++;
    } else {
      rollBack();
    }
    setExecution(undefined);
    setHost(this.#outerHost as Host);
    if (this.#outerPrinter !== undefined) setPrinter(this.#outerPrinter);
    if (this.#outbox.length > 0) {
      if (hasSucceeded) for (const dispatch of this.#outbox) dispatch();
      this.#outbox = [];
    }
    segmentEnded();
  }

  #return(result: unknown): void {
    this.#end(true);
    const shapes = this.#results;
    this.#respond({ values: unpack(result, shapes), shapes });
  }

  #throw(thrown: unknown): void {
    if (!(thrown instanceof MotokoError)) return this.#trap(thrown);
    this.#end(true);
    if (this.mode === "oneway") this.#respond(NO_VALUES);
    this.#respond(thrownRejection(thrown));
  }

  #trap(thrown: unknown): void {
    const wasRunning = currentExecution() === this;
    if (wasRunning) this.#endSegment(false);
    if (wasRunning && this.cleanupAtResume !== undefined) this.#cleanUp(this.cleanupAtResume);
    this.#end(false);
    this.#failure = trapRejection(this.canister.principal, thrown);
    if (this.#openCalls === 0) this.#respond(this.#failure);
  }

  #cleanUp(innermost: Cleanup): void {
    try {
      this.atomically(() => {
        for (let cleanup: Cleanup | undefined = innermost; cleanup; cleanup = cleanup.outer) cleanup.run();
      });
    } catch (thrown) {
      this.subnet.drop(trapRejection(this.canister.principal, thrown));
    }
  }

  #end(hasSucceeded: boolean): void {
    if (currentExecution() === this) this.#endSegment(hasSucceeded);
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.onEnd();
  }

  #respond(outcome: Outcome): void {
    if (!this.#hasResponded) {
      this.#hasResponded = true;
      this.request.respond(outcome);
    } else if (outcome instanceof MotokoError) {
      this.subnet.drop(outcome);
    }
    this.canister.stopIfQuiet();
  }

  #replaced(): MotokoError {
    return rejection(
      "canister_error",
      `the code of canister ${this.canister.principal.toText()} was removed`,
    );
  }

  #countCall(change: 1 | -1): void {
    this.#openCalls += change;
    if (this.#installation !== undefined && !this.isQuery) this.#installation.openCalls += change;
  }

  #dispatch(future: Future, cycles: bigint, deadline: bigint, deliver: (request: Request) => void): void {
    const { queue, rounds } = this.subnet;
    let isOpen = true;
    const close = (outcome: Outcome, refund: bigint): void => {
      if (!isOpen) return;
      isOpen = false;
      if (expiry !== undefined) rounds.deadlines.delete(expiry);
      this.#receive(() => this.#complete(future, outcome, refund));
    };
    const expire = (): void => close(rejection("system_unknown", "Call deadline has expired."), 0n);
    const expiry = deadline === 0n ? undefined : { time: deadline, expire };
    if (expiry !== undefined) rounds.deadlines.add(expiry);
    const request: Request = {
      caller: this.canister.principal,
      isReplicated: this.request.isReplicated,
      deadline,
      cycles,
      respond: (outcome) => {
        close(outcome, request.cycles);
        request.cycles = 0n;
      },
    };
    this.#countCall(1);
    queue.add(() => deliver(request));
  }

  /** Queues the return of a call. */
  #receive(callback: Job): void {
    const job = (): void => {
      this.#countCall(-1);
      if (!this.#hasEnded && this.canister.installation !== this.#installation) {
        this.#end(false);
        this.#respond(this.#replaced());
      }
      const hasEnded = this.#hasEnded;
      callback();
      if (hasEnded && this.#openCalls === 0 && this.#failure && !this.#hasResponded)
        this.#respond(this.#failure);
      if (hasEnded) this.canister.stopIfQuiet();
    };
    this.subnet.queue.add(this.isQuery ? job : () => this.canister.whenFree(job));
  }

  #complete(future: Future, outcome: Outcome, refund: bigint): void {
    this.canister.cycles += refund;
    future.outcome = outcome;
    future.refund = refund;
    const failure = outcome instanceof MotokoError ? outcome : undefined;
    if (this.#hasEnded) return failure && this.subnet.drop(failure);
    if (future.onOutcome !== undefined) future.onOutcome();
    else if (failure !== undefined) (this.#failedFutures ??= []).push(future);
  }
}
