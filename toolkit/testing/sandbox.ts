import type { Worker } from "node:worker_threads";
import { startThread } from "../big-stack.js";
import { errorCodeOf } from "../node-errors.js";
import type { Executable, RawTrap } from "../run/executable.js";
import type { Marker, Message } from "./protocol.js";

export interface Run {
  readonly markers: readonly Marker[];
  /** The last lines printed since the last marker. */
  readonly output: readonly string[];
  readonly trap?: RawTrap;
  /** Why it was stopped from outside. */
  readonly interruption?: string;
  readonly milliseconds: number;
}

/** The longest delay that a timer takes. */
const MAX_DELAY = 2 ** 31 - 1;

/** Runs programs one after another on a thread that is replaced when one of them has to be stopped. */
export class Sandbox {
  #worker: Worker | undefined;
  #lastRun: Promise<unknown> = Promise.resolve();

  constructor() {
    // Started at once, so that it loads while the first program is compiled.
    this.#thread();
  }

  run(executable: Executable, seconds: number): Promise<Run> {
    const run = this.#lastRun.then(() => this.#runNow(executable, seconds));
    this.#lastRun = run;
    return run;
  }

  close(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }

  #thread(): Worker {
    if (this.#worker === undefined) {
      this.#worker = startThread("toolkit/test-thread", undefined);
      this.#worker.unref();
    }
    return this.#worker;
  }

  #runNow(executable: Executable, seconds: number): Promise<Run> {
    const worker = this.#thread();
    const started = performance.now();
    const markers: Marker[] = [];
    return new Promise((resolve) => {
      let isOver = false;
      const finish = (ending: Partial<Run>): void => {
        isOver = true;
        clearTimeout(timer);
        worker.off("message", onMessage).off("error", onError).unref();
        resolve({ markers, output: [], milliseconds: performance.now() - started, ...ending });
      };
      const interrupt = (interruption: string): void => {
        if (isOver) return;
        this.close();
        finish({ interruption });
      };
      const onMessage = (message: Message): void => {
        if ("marker" in message) markers.push(message.marker);
        else finish(message);
      };
      const onError = (error: Error): void => {
        const isOutOfMemory = errorCodeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";
        interrupt(
          isOutOfMemory
            ? "it ran out of memory"
            : `internal error: ${error.message}. This is a fault in mo2ts`,
        );
      };
      // An answer that arrived while this thread was compiling is read before the immediate runs.
      const onTimeout = (): unknown => setImmediate(interrupt, `it was stopped after ${seconds} s`);
      const timer = setTimeout(onTimeout, Math.min(seconds * 1000, MAX_DELAY));
      worker.on("message", onMessage).on("error", onError).postMessage(executable);
    });
  }
}
