import * as Current from "../core/pure/List.js";
import type { List } from "../core/pure/List.js";
import { EQUAL, GREATER } from "../runtime/order.js";

export {
  all,
  any as some,
  compare,
  concat as append,
  drop,
  empty as nil,
  equal,
  filter,
  filterMap as mapFilter,
  find,
  flatten,
  foldLeft,
  foldRight,
  forEach as iterate,
  fromArray,
  fromVarArray,
  get,
  isEmpty as isNil,
  last,
  map,
  mapResult,
  partition,
  popFront as pop,
  reverse,
  singleton as make,
  size,
  tabulate,
  take,
  toArray,
  toVarArray,
  values as toIter,
  zip,
  zipWith,
} from "../core/pure/List.js";
export type { List };

/** The list with `item` in front. */
export function push<T>(item: T, list: List<T>): List<T> {
  return [item, list];
}

/** Two sorted lists as one; of equal items, those of `left` come first. */
export function merge<T>(
  left: List<T>,
  right: List<T>,
  lessThanOrEqual: (left: T, right: T) => boolean,
): List<T> {
  return Current.merge(left, right, (x, y) => (lessThanOrEqual(x, y) ? EQUAL : GREATER));
}

/** A list of `count` times `item`. */
export function replicate<T>(count: bigint, item: T): List<T> {
  return Current.repeat(item, count);
}

/** The first `count` items, and the others. */
export function split<T>(count: bigint, list: List<T>): readonly [List<T>, List<T>] {
  return Current.split(list, count);
}

/** The items in runs of `size`, the last perhaps shorter; no runs for 0. */
export function chunks<T>(size: bigint, list: List<T>): List<List<T>> {
  return size === 0n ? null : Current.chunks(list, size);
}
