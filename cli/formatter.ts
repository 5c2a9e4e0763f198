import type { Worker } from "node:worker_threads";
import { startThread } from "../toolkit/big-stack.js";

export type FormatRequest = readonly [code: string, path: string];

/** Formats on a thread of its own, so that prettier loads during checking and works during emitting. */
export class Formatter {
  readonly #worker: Worker = startThread("cli/formatter-thread", undefined);
  /** Replies come in the order of the requests. */
  readonly #waiting: ((formatted: string) => void)[] = [];
  readonly #failure = new Promise<never>((_, reject) => this.#worker.once("error", reject));

  constructor() {
    this.#worker.on("message", (formatted: string) => this.#waiting.shift()?.(formatted));
    // Only a request has somebody to tell.
    this.#failure.catch(() => undefined);
  }

  format(...request: FormatRequest): Promise<string> {
    this.#worker.postMessage(request);
    return Promise.race([new Promise<string>((resolve) => this.#waiting.push(resolve)), this.#failure]);
  }

  stop(): void {
    void this.#worker.terminate();
  }
}
