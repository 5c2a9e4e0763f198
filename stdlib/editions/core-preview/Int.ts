import * as Current from "../../core/Int.js";

export * from "../../core/Int.js";

/** The integer that a text spells, or null. A sign alone is 0. */
export function fromText(text: string): bigint | null {
  return text === "+" || text === "-" ? 0n : Current.fromText(text);
}
