// The ranges of the integer types up to 32 bits.
import type { Iter } from "../../runtime/iter.js";
import { countNumbers } from "../ranges.js";

/** The numbers from `fromInclusive` up to, but without, `toExclusive`. */
export const range: (fromInclusive: number, toExclusive: number) => Iter<number> = countNumbers;

/** The numbers from `from` up to `to`. */
export function rangeInclusive(from: number, to: number): Iter<number> {
  return countNumbers(from, to + 1);
}
