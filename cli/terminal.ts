import { harmless } from "../toolkit/report/code-frame.js";
import { STDERR, STDOUT, writeAll } from "../toolkit/run/descriptor.js";
import { isStackOverflow } from "../toolkit/stack-overflow.js";
import { errorCodeOf } from "../toolkit/node-errors.js";

export const ExitStatus = { success: 0, failure: 1, rejected: 2, internalError: 70 } as const;

export function isTerminal(descriptor: number): boolean {
  // Loaded on demand, since it brings all of node:net.
  return process.getBuiltinModule("node:tty").isatty(descriptor) && process.env.TERM !== "dumb";
}

export function usesColour(descriptor: number): boolean {
  return !process.env.NO_COLOR && isTerminal(descriptor);
}

export function writeOut(text: string): void {
  writeAll(STDOUT, text);
}

export function writeError(text: string): void {
  writeAll(STDERR, text);
}

/** One line on stderr, in the program's name. */
export function say(message: string): void {
  writeError(`mo2ts: ${harmless(message)}\n`);
}

/** Shows one line that the next call replaces, on a terminal only. The empty text clears it. */
export function showProgress(text: string): void {
  if (isTerminal(STDERR)) writeError(`\r\x1b[K${harmless(text)}`);
}

/** Explains what stopped a command, and gives its exit status. */
export function reportFailure(error: unknown): number {
  const reason = refusalOf(error);
  if (reason !== undefined) {
    say(reason);
    return ExitStatus.rejected;
  }
  const message = error instanceof Error ? error.message : String(error);
  say(`internal error: ${message.split("\n")[0]}. This is a fault in mo2ts; MO2TS_DEBUG=1 shows where`);
  if (process.env.MO2TS_DEBUG && error instanceof Error) writeError(`${error.stack}\n`);
  return ExitStatus.internalError;
}

function refusalOf(error: unknown): string | undefined {
  // By name, since an error that comes from another thread has lost its class.
  if (error instanceof Error && error.name === "UsageError") return error.message;
  if (errorCodeOf(error) === "ERR_WORKER_OUT_OF_MEMORY") return "out of memory while compiling";
  if (isStackOverflow(error) && !process.env.MO2TS_DEBUG)
    return "the program is nested too deeply to compile";
  return undefined;
}
