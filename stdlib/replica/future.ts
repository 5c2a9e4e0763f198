import type { Shape } from "../runtime/shape.js";
import type { Outcome } from "./call.js";
import type { Task } from "./task.js";

export interface Continuation {
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/**
 * The result of a call or an `async` block. JavaScript's `await` calls `then`, which is how the replica
 * learns that a segment has ended. Unlike a promise, a future that fails unread is no error.
 */
export class Future<T = unknown> implements Promise<T> {
  readonly owner: Task;
  /** What the reply is read as. Undefined takes it as it comes. */
  readonly shapes: readonly Shape[] | undefined;
  outcome: Outcome | undefined;
  refund = 0n;
  wasAwaited = false;
  onOutcome: (() => void) | undefined;

  constructor(owner: Task, shapes: readonly Shape[] | undefined) {
    this.owner = owner;
    this.shapes = shapes;
  }

  get [Symbol.toStringTag](): string {
    return "Future";
  }

  then<Fulfilled = T, Rejected = never>(
    onFulfilled?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return new Promise<T>((resolve, reject) => this.owner.await(this, { resolve, reject })).then(
      onFulfilled,
      onRejected,
    );
  }

  catch<Rejected = never>(
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<T | Rejected> {
    return this.then(undefined, onRejected);
  }

  finally(onFinally?: (() => void) | null): Promise<T> {
    return this.then().finally(onFinally);
  }
}
