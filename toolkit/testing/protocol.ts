// What the thread that runs tests tells the one that compiles them.
import type { RawTrap } from "../run/executable.js";

/** A `mops:1:start|end|skip NAME` line. */
export interface Marker {
  readonly event: "start" | "end" | "skip";
  readonly name: string;
  readonly milliseconds: number;
}

/** Each message has the lines printed since the one before. */
export type Message =
  | { readonly output: readonly string[]; readonly marker: Marker }
  | { readonly output: readonly string[]; readonly trap: RawTrap | undefined };
