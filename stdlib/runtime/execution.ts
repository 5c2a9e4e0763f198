// The link from emitted code to the replica that runs it. A replica sets it for one segment at a time.
import type { Principal } from "@icp-sdk/core/principal";
import type { MethodShape } from "./shape.js";

/** What a parenthetical such as `(with cycles = 1)` gives a call. `timeout` is in seconds. */
export interface CallAttributes {
  readonly cycles?: bigint;
  readonly timeout?: number;
}

/** What a shared function value denotes. */
export interface MethodTarget {
  readonly principal: Principal;
  readonly name: string;
}

/** The `finally` blocks around the current point, innermost first. */
export interface Cleanup {
  readonly run: () => void;
  readonly outer: Cleanup | undefined;
}

export interface Execution {
  cleanup: Cleanup | undefined;
  /** Set while a trap unwinds the message, so that `finally` blocks stay out of it. */
  isTrapping: boolean;
  /** Applies to the next `spawn` or `send`. */
  attach(attributes: CallAttributes): void;
  spawn<T>(body: () => T | Promise<T>): Promise<T>;
  /** Gives no future for a one-way method. */
  send(
    target: MethodTarget,
    shape: MethodShape | undefined,
    values: readonly unknown[],
  ): Promise<unknown> | undefined;
  /** `future` itself while it is pending, else a promise of its outcome that suspends nothing. */
  ifPending<T>(future: Promise<T>): Promise<T>;
}

let current: Execution | undefined;

export function currentExecution(): Execution | undefined {
  return current;
}

export function setExecution(execution: Execution | undefined): void {
  current = execution;
}
