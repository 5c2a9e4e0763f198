import type { Worker } from "node:worker_threads";
import { startThread } from "../big-stack.js";
import { errorCodeOf } from "../node-errors.js";
import type { Executable, Outcome } from "./executable.js";
import { SharedOutput } from "./shared-output.js";

export type Request = { readonly preload: string } | { readonly executable: Executable };

const FLUSH_MILLISECONDS = 25;

/** Four times the default, so that more of a program's values die before the collector has to copy them. */
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 192 };

/**
 * Runs one program on a thread with a big stack. Create it before compiling: the thread then starts, and
 * loads the library, at the same time.
 */
export class Runner {
  readonly #worker: Worker;
  readonly #stdout: SharedOutput | undefined;
  readonly #outcome: Promise<Outcome>;

  constructor(destination: "stdout" | "capture") {
    this.#stdout = destination === "stdout" ? new SharedOutput() : undefined;
    this.#worker = startThread("toolkit/runner-thread", this.#stdout?.memory, HEAP_LIMITS);
    this.#outcome = new Promise((resolve, reject) => {
      this.#worker.once("message", resolve);
      this.#worker.once("exit", () => resolve({ output: "" }));
      this.#worker.once("error", (error) => {
        if (errorCodeOf(error) !== "ERR_WORKER_OUT_OF_MEMORY") reject(error);
        else resolve({ trap: { message: "out of memory", stack: [] }, output: "" });
      });
    });
  }

  /** Starts to load a built-in module that the program is likely to need. */
  preload(path: string): void {
    this.#worker.postMessage({ preload: path } satisfies Request);
  }

  /** Also ends, without a trap, when nobody reads stdout any more. */
  async run(executable: Executable): Promise<Outcome> {
    this.#worker.postMessage({ executable } satisfies Request);
    const timer = setInterval(() => {
      if (this.#stdout?.tryFlush() === false) this.stop();
    }, FLUSH_MILLISECONDS);
    try {
      return await this.#outcome;
    } finally {
      clearInterval(timer);
      this.#stdout?.flush();
    }
  }

  stop(): void {
    void this.#worker.terminate();
  }
}
