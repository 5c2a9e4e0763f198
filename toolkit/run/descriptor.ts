import { writeSync } from "node:fs";
import { errorCodeOf, reasonOf } from "../node-errors.js";
import { UsageError } from "../usage-error.js";

export const STDOUT = 1;
export const STDERR = 2;

/** Blocks this thread. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Writes everything before it returns, from any thread. False when the reader has gone, as `head` does. */
export function writeAll(descriptor: number, content: string | Uint8Array): boolean {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += writeSync(descriptor, bytes, offset);
    } catch (error) {
      const code = errorCodeOf(error);
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") return false;
      if (code !== "EAGAIN") throw new UsageError(`cannot write the output: ${reasonOf(error)}`);
      pause(1);
    }
  }
  return true;
}
