// The reference compiler, from the development dependencies.
import { createRequire } from "node:module";

interface Reference {
  setExtraFlags(flags: string[]): void;
  usePackage(name: string, folder: string): void;
  write(path: string, text: string): void;
  run(path: string): { stdout: string; stderr: string };
  check(
    path: string,
  ): { severity: number; code: string; message: string; range: { start: { line: number } } }[];
}

const listeners = process.listeners("uncaughtException");
export const reference: Reference = createRequire(import.meta.url)("motoko");
// Its handler would print its whole minified source.
for (const listener of process.listeners("uncaughtException")) {
  if (!listeners.includes(listener)) process.off("uncaughtException", listener);
}
reference.setExtraFlags(["--legacy-actors"]);

/** The errors in a program that imports at most `mo:⛔`. */
export function referenceErrors(program: string): { code: string; line: number; message: string }[] {
  reference.write("main.mo", program);
  return reference
    .check("main.mo")
    .filter(({ severity }) => severity === 1)
    .map(({ code, range, message }) => ({ code, line: range.start.line + 1, message }));
}
