// The ranges of Nat and Int that count by a step. They end before a Nat could turn negative.
import type { Iter } from "../../runtime/iter.js";
import { countDown, countUp } from "../ranges.js";

/** The numbers from `fromInclusive` by `step`, up or down, short of `toExclusive`. None for a step of 0. */
export function rangeBy(fromInclusive: bigint, toExclusive: bigint, step: bigint): Iter<bigint> {
  if (step < 0n) return countDown(fromInclusive, toExclusive, step);
  return countUp(fromInclusive, step === 0n ? fromInclusive : toExclusive, step);
}

/** Like `rangeBy`, but `to` may be reached. Equal bounds give that number whatever the step. */
export function rangeByInclusive(from: bigint, to: bigint, step: bigint): Iter<bigint> {
  if (from === to) return countUp(from, to + 1n, 1n);
  return rangeBy(from, step < 0n ? to - 1n : to + 1n, step);
}
