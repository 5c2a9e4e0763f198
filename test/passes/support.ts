import { checkMotoko, type TestOptions } from "../support/motoko.js";

/** Each diagnostic as `code:line`. */
export function verdictOf(code: string, options?: TestOptions): string[] {
  return checkMotoko(code, options).map(({ code, start }) => `${code}:${start.line}`);
}
