import { fromIter as listOf } from "../core/pure/List.js";
import { sortedCopy } from "../internal/bottom-up-sort.js";
import type { Compare } from "../internal/collections/callbacks.js";
import { forEach, toArray } from "../internal/collections/iter-consumers.js";
import { countDown, countUp } from "../internal/ranges.js";
import { valuesOf, type Iter } from "../runtime/iter.js";
import type { List } from "./List.js";

export {
  concat,
  filter,
  infinite as make,
  map,
  size,
  toArray,
  toVarArray as toArrayMut,
} from "../core/Iter.js";
export { values as fromList } from "../core/pure/List.js";
export type { Iter };

/** An iterator that counts up. */
export type range = Iter<bigint>;

/** Counts from `x` up to and including `y`. */
export function range(x: bigint, y: bigint): range {
  return countUp(x, y + 1n, 1n);
}

/** An iterator that counts down. */
export type revRange = Iter<bigint>;

/** Counts from `x` down to and including `y`. */
export function revRange(x: bigint, y: bigint): revRange {
  return countDown(x, y - 1n, -1n);
}

/** Calls `visit` on each remaining item and its position. */
export function iterate<A>(items: Iter<A>, visit: (item: A, index: bigint) => void): void {
  let index = 0n;
  forEach(items, (item) => visit(item, index++));
}

/** Iterates over an immutable array. */
export const fromArray: <A>(array: readonly A[]) => Iter<A> = valuesOf;

/** Iterates over the elements that a mutable array has now. */
export function fromArrayMut<A>(array: A[]): Iter<A> {
  return valuesOf(array.slice());
}

/** The remaining items as a list. */
export const toList: <A>(items: Iter<A>) => List<A> = listOf;

/** Takes all remaining items, and iterates over them stably sorted. */
export function sort<A>(items: Iter<A>, compare: Compare<A>): Iter<A> {
  return valuesOf(sortedCopy(toArray(items), compare));
}
