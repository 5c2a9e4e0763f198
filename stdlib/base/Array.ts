import { sortedCopy } from "../internal/bottom-up-sort.js";
import * as Current from "../core/Array.js";
import { clone, repeat } from "../internal/collections/array-builders.js";
import type { Compare } from "../internal/collections/callbacks.js";
import { countUp } from "../internal/ranges.js";
import { at, toIndex } from "../runtime/arrays.js";
import type { Iter } from "../runtime/iter.js";
import { some } from "../runtime/option.js";
import { trap } from "../runtime/trap.js";

export {
  concat as append,
  equal,
  filter,
  filterMap as mapFilter,
  find,
  flatten,
  foldLeft,
  foldRight,
  keys,
  map,
  mapEntries,
  mapResult,
  reverse,
  singleton as make,
  size,
  tabulate,
  toVarArray as thaw,
  values as vals,
} from "../core/Array.js";
export { sortInPlace } from "../internal/bottom-up-sort.js";
export { tabulate as tabulateVar } from "../internal/collections/array-builders.js";
export * from "../internal/element-first-search.js";

/** A mutable array of `size` times `initValue`. */
export function init<X>(size: bigint, initValue: X): X[] {
  return repeat(initValue, size);
}

/** An immutable copy. */
export const freeze: <X>(varArray: X[]) => readonly X[] = clone;

/** A stably sorted copy. */
export const sort: <X>(array: readonly X[], compare: Compare<X>) => readonly X[] = sortedCopy;

/** The results of `expand` on each element, joined. */
export function chain<X, Y>(array: readonly X[], expand: (element: X) => readonly Y[]): readonly Y[] {
  return Current.flatten(Current.map(array, expand));
}

/** A copy of `length` elements from `start`; traps unless they all exist. */
export function subArray<X>(array: readonly X[], start: bigint, length: bigint): readonly X[] {
  const end = toIndex(start + length);
  return end > array.length ? trap("Array.subArray") : array.slice(toIndex(start), end);
}

/** Iterates over a range of indices, and traps on reaching one that is outside the array. */
export function slice<X>(array: readonly X[], fromInclusive: bigint, toExclusive: bigint): Iter<X> {
  const indices = countUp(fromInclusive, toExclusive, 1n);
  return {
    next: () => {
      const index = indices.next();
      return index === null ? null : some(at(array, index));
    },
  };
}

/** Up to `length` elements from the start, or from the end if `length` is negative. */
export function take<T>(array: readonly T[], length: bigint): readonly T[] {
  return length < 0n ? array.slice(-toIndex(-length)) : array.slice(0, toIndex(length));
}
