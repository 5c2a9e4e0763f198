import { setFlagsFromString } from "node:v8";

/**
 * For commands that compile much and run no Motoko. Their time is spread over so many functions that
 * V8's optimiser, when it inlines, costs more than it gains.
 */
export function tuneForCompiling(): void {
  setFlagsFromString("--no-turbo-inlining");
}
