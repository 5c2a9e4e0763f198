import { readSync } from "node:fs";
import { errorCodeOf, reasonOf } from "../toolkit/node-errors.js";
import type { CompilerOptions } from "../toolkit/options.js";
import { pause } from "../toolkit/run/descriptor.js";
import { UsageError } from "../toolkit/usage-error.js";

/** One start of the command line. */
export interface Invocation {
  /** Without moc's flags, which `options` holds. */
  readonly arguments: readonly string[];
  readonly options: CompilerOptions;
  /** Set once it has been read. */
  stdin?: Uint8Array;
}

/** What every command gets beside its own arguments. */
export interface Context {
  readonly invocation: Invocation;
  readonly options: CompilerOptions;
  /** Of diagnostics. */
  readonly format: "text" | "json";
}

export function readStdin(invocation: Invocation): Uint8Array {
  return (invocation.stdin ??= readToEnd());
}

function readToEnd(): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (;;) {
    try {
      const count = readSync(0, buffer);
      if (count === 0) break;
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    } catch (error) {
      const code = errorCodeOf(error);
      if (code === "EOF") break;
      if (code !== "EAGAIN") throw new UsageError(`cannot read standard input: ${reasonOf(error)}`);
      pause(5);
    }
  }
  return Buffer.concat(chunks);
}
