import * as Current from "../../core/List.js";
import { sortedCopy } from "../../internal/bottom-up-sort.js";
import type { Compare } from "../../internal/collections/callbacks.js";
import { natToNat32 } from "../../prim/conversions.js";
import type { Option } from "../../runtime/option.js";

export * from "../../core/List.js";

/** The item at `index`, or null; traps if the index does not fit 32 bits. */
export function get<T>(list: Current.List<T>, index: bigint): Option<T> {
  natToNat32(index);
  return Current.get(list, index);
}

/** Sorts stably, in place. */
export function sort<T>(list: Current.List<T>, compare: Compare<T>): void {
  sortedCopy(Current.toArray(list), compare).forEach((item, index) => Current.put(list, BigInt(index), item));
}

/** Calls `visit` on each index and item, from the last to the first. */
export function reverseForEachEntry<T>(list: Current.List<T>, visit: (index: bigint, item: T) => void): void {
  let index = Current.size(list);
  Current.reverseForEach(list, (item) => visit(--index, item));
}
