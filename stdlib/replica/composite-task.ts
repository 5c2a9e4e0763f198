import { setPrinter, type Printer } from "../runtime/output.js";
import type { Shape } from "../runtime/shape.js";
import type { Request } from "./call.js";
import type { Continuation, Future } from "./future.js";
import { Task } from "./task.js";

/**
 * A composite query keeps its own changes across an await, yet no query that it calls may see them. The
 * journal can undo but not redo, so each await rolls everything back, and resuming runs the query again
 * from its start, silently, with the replies that it has already had.
 */
export class CompositeTask extends Task {
  readonly #futures: Future[] = [];
  #body: () => unknown = () => undefined;
  #callsMade = 0;
  #awaitsPassed = 0;
  #awaitsFinished = 0;
  #mutedPrinter: Printer | undefined;

  override start(body: () => unknown, results?: readonly Shape[]): void {
    this.#body = body;
    this.canister.openQueries++;
    super.start(body, results);
  }

  override post<T>(expected: readonly Shape[] | undefined, deliver: (request: Request) => void): Future<T> {
    return (this.#futures[this.#callsMade++] ??= super.post(expected, deliver)) as Future<T>;
  }

  /** Whether a future has finished would differ between runs. */
  override ifPending<T>(future: Promise<T>): Promise<T> {
    return future;
  }

  override await(future: Future, continuation: Continuation): void {
    if (this.#awaitsPassed === this.#awaitsFinished) return super.await(future, continuation);
    if (++this.#awaitsPassed === this.#awaitsFinished) {
      setPrinter(this.#mutedPrinter as Printer);
      this.cleanupAtResume = this.cleanup;
    }
    this.continueWith(future, continuation);
  }

  protected override resume(): void {
    this.#awaitsFinished++;
    this.#awaitsPassed = 0;
    this.#callsMade = 0;
    this.cleanup = undefined;
    this.beginSegment();
    this.#mutedPrinter = setPrinter(() => undefined);
    this.run(this.#body);
  }

  protected override onEnd(): void {
    const { canister } = this;
    if (--canister.openQueries === 0) this.subnet.queue.addFirst(canister.held.splice(0));
    super.onEnd();
  }
}
