// Searches in arrays, with the order of arguments of base and of core's previews.
import * as Current from "./collections/array-queries.js";
import type { Equal } from "./collections/callbacks.js";

/** The first index of `element`, or null. */
export function indexOf<T>(element: T, array: readonly T[], equal: Equal<T>): bigint | null {
  return Current.indexOf(array, equal, element);
}

/** The first index of `element` from `fromInclusive` on, or null. */
export function nextIndexOf<T>(
  element: T,
  array: readonly T[],
  fromInclusive: bigint,
  equal: Equal<T>,
): bigint | null {
  return Current.nextIndexOf(array, equal, element, fromInclusive);
}

/** The last index of `element`, or null. */
export function lastIndexOf<T>(element: T, array: readonly T[], equal: Equal<T>): bigint | null {
  return Current.lastIndexOf(array, equal, element);
}

/** The last index of `element` below `fromExclusive`, or null; traps if that is beyond the size. */
export function prevIndexOf<T>(
  element: T,
  array: readonly T[],
  fromExclusive: bigint,
  equal: Equal<T>,
): bigint | null {
  return Current.prevIndexOf(array, equal, element, fromExclusive);
}
