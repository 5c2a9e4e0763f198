// The ranges of Nat, Int, Nat64 and Int64 that count by one.
import type { Iter } from "../../runtime/iter.js";
import { countUp } from "../ranges.js";

/** The numbers from `fromInclusive` up to, but without, `toExclusive`. */
export function range(fromInclusive: bigint, toExclusive: bigint): Iter<bigint> {
  return countUp(fromInclusive, toExclusive, 1n);
}

/** The numbers from `from` up to `to`. */
export function rangeInclusive(from: bigint, to: bigint): Iter<bigint> {
  return countUp(from, to + 1n, 1n);
}
