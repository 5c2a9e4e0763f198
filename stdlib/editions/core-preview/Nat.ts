import { unfold } from "../../core/Iter.js";
import * as Current from "../../core/Nat.js";
import type { Iter } from "../../runtime/iter.js";

export * from "../../core/Nat.js";

/** Counts from `from` to `to` by `step`. It never ends if it descends to 0, or stands still above `to`. */
export function rangeByInclusive(from: bigint, to: bigint, step: bigint): Iter<bigint> {
  if (from === to || step > 0n) return Current.rangeByInclusive(from, to, step);
  return unfold<bigint, bigint>(from, (value) =>
    value < to ? null : [value, Current.max(value + step, 0n)],
  );
}
