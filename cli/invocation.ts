import { openSync, readSync } from "node:fs";
import { MAX_FILE_SIZE } from "../parser/limits.js";
import { errorCodeOf, reasonOf } from "../toolkit/node-errors.js";
import type { CompilerOptions } from "../toolkit/options.js";
import { pause } from "../toolkit/run/descriptor.js";
import { UsageError } from "../toolkit/usage-error.js";

/** One start of the command line. */
export interface Invocation {
  /** Without moc's flags, which `options` holds. */
  readonly arguments: readonly string[];
  readonly options: CompilerOptions;
  /** What stdin and pipes gave, by argument. They can be read only once, and a command may start again. */
  streams?: Map<string, Uint8Array>;
}

/** What every command gets beside its own arguments. */
export interface Context {
  readonly invocation: Invocation;
  readonly options: CompilerOptions;
  /** Of diagnostics. */
  readonly format: "text" | "json";
}

/** The content of the pipe or device that an argument names; `-` is stdin. */
export function readStream(argument: string, invocation: Invocation): Uint8Array {
  const streams = (invocation.streams ??= new Map<string, Uint8Array>());
  try {
    const content = streams.get(argument) ?? readToEnd(argument === "-" ? 0 : openSync(argument, "r"));
    streams.set(argument, content);
    return content;
  } catch (error) {
    throw new UsageError(`cannot read ${argument === "-" ? "standard input" : argument}: ${reasonOf(error)}`);
  }
}

function readToEnd(descriptor: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  // Past the limit the parser refuses it, so an endless stream need not be read on.
  for (let size = 0; size <= MAX_FILE_SIZE;) {
    try {
      const count = readSync(descriptor, buffer);
      if (count === 0) break;
      size += count;
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    } catch (error) {
      const code = errorCodeOf(error);
      if (code === "EOF") break;
      if (code !== "EAGAIN") throw error;
      pause(5);
    }
  }
  return Buffer.concat(chunks);
}
