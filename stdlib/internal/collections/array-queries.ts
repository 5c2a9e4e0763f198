// The members that core's Array and VarArray share: those that only read.
import { checkIndex, toIndex } from "../../runtime/arrays.js";
import { keysOf, valuesOf, type Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import { some, type Option } from "../../runtime/option.js";
import { orderOfSign, type Order } from "../../runtime/order.js";
import { sliceToVarArray } from "./array-builders.js";
import { searchBetween, type SearchResult } from "./bisect.js";
import type { Compare, Equal, Predicate } from "./callbacks.js";
import { sliceBound } from "./indices.js";

/** The number of elements. */
export function size<T>(self: readonly T[]): bigint {
  return BigInt(self.length);
}

/** Whether there are no elements. */
export function isEmpty<T>(self: readonly T[]): boolean {
  return self.length === 0;
}

/** Whether the arrays are equally long and equal at each index. */
export function equal<T>(self: readonly T[], other: readonly T[], equal: Equal<T>): boolean {
  if (self.length !== other.length) return false;
  for (let index = 0; index < self.length; index++) {
    if (!equal(self[index], other[index])) return false;
  }
  return true;
}

/** Dictionary order: the first difference decides, then the length. */
export function compare<T>(self: readonly T[], other: readonly T[], compare: Compare<T>): Order {
  for (let index = 0; index < self.length && index < other.length; index++) {
    const order = compare(self[index], other[index]);
    if (order.tag !== "equal") return order;
  }
  return orderOfSign(self.length - other.length);
}

/** The first element that satisfies `predicate`. */
export function find<T>(self: readonly T[], predicate: Predicate<T>): Option<T> {
  for (let index = 0; index < self.length; index++) {
    const item = self[index];
    if (predicate(item)) return some(item);
  }
  return null;
}

/** The index of the first element that satisfies `predicate`. */
export function findIndex<T>(self: readonly T[], predicate: Predicate<T>): bigint | null {
  for (let index = 0; index < self.length; index++) {
    if (predicate(self[index])) return BigInt(index);
  }
  return null;
}

/** Whether every element satisfies `predicate`. */
export function all<T>(self: readonly T[], predicate: Predicate<T>): boolean {
  for (let index = 0; index < self.length; index++) {
    if (!predicate(self[index])) return false;
  }
  return true;
}

/** Whether some element satisfies `predicate`. */
export function any<T>(self: readonly T[], predicate: Predicate<T>): boolean {
  return find(self, predicate) !== null;
}

/** Whether some element equals `element`. */
export function contains<T>(self: readonly T[], equal: Equal<T>, element: T): boolean {
  return indexOf(self, equal, element) !== null;
}

/** The first index of `element`. */
export function indexOf<T>(self: readonly T[], equal: Equal<T>, element: T): bigint | null {
  return nextIndexOf(self, equal, element, 0n);
}

/** The first index of `element` from `fromInclusive` on. */
export function nextIndexOf<T>(
  self: readonly T[],
  equal: Equal<T>,
  element: T,
  fromInclusive: bigint,
): bigint | null {
  for (let index = toIndex(fromInclusive); index < self.length; index++) {
    if (equal(self[index], element)) return BigInt(index);
  }
  return null;
}

/** The last index of `element`. */
export function lastIndexOf<T>(self: readonly T[], equal: Equal<T>, element: T): bigint | null {
  return prevIndexOf(self, equal, element, size(self));
}

/** The last index of `element` below `fromExclusive`. Traps if that is above the size. */
export function prevIndexOf<T>(
  self: readonly T[],
  equal: Equal<T>,
  element: T,
  fromExclusive: bigint,
): bigint | null {
  for (let index = toIndex(fromExclusive) - 1; index >= 0; index--) {
    if (equal(self[checkIndex(self, index)], element)) return BigInt(index);
  }
  return null;
}

/** Where `element` is in a sorted array, or where it would go. */
export function binarySearch<T>(self: readonly T[], compare: Compare<T>, element: T): SearchResult {
  return searchBetween(self, compare, element, 0, self.length);
}

/** Whether no element is greater than the next. */
export function isSorted<T>(self: readonly T[], compare: Compare<T>): boolean {
  for (let index = 1; index < self.length; index++) {
    if (compare(self[index - 1], self[index]).tag === "greater") return false;
  }
  return true;
}

/** Calls `f` on each element, first to last. */
export function forEach<T>(self: readonly T[], f: (item: T) => void): void {
  for (let index = 0; index < self.length; index++) f(self[index]);
}

/** Combines the elements into `base`, first to last. */
export function foldLeft<T, A>(self: readonly T[], base: A, combine: (result: A, item: T) => A): A {
  let result = base;
  for (let index = 0; index < self.length; index++) result = combine(result, self[index]);
  return result;
}

/** Combines the elements into `base`, last to first. */
export function foldRight<T, A>(self: readonly T[], base: A, combine: (item: T, result: A) => A): A {
  let result = base;
  for (let index = self.length - 1; index >= 0; index--) result = combine(self[index], result);
  return result;
}

/** Iterates over the indices. */
export const keys: <T>(self: readonly T[]) => Iter<bigint> = keysOf;

/** Iterates over the elements. */
export const values: <T>(self: readonly T[]) => Iter<T> = valuesOf;

/** Iterates over pairs of index and element. */
export function enumerate<T>(self: readonly T[]): Iter<readonly [bigint, T]> {
  const cursor = { index: 0, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.index >= self.length) return null;
      touch(cursor);
      return [BigInt(cursor.index), self[cursor.index++]];
    },
  };
}

/** Iterates over a slice. Negative bounds count from the end, and bounds outside are clamped. */
export function range<T>(self: readonly T[], fromInclusive: bigint, toExclusive: bigint): Iter<T> {
  const end = sliceBound(toExclusive, self.length);
  const cursor = { index: sliceBound(fromInclusive, self.length), epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.index >= end || cursor.index >= self.length) return null;
      touch(cursor);
      return some(self[cursor.index++]);
    },
  };
}

/** A slice as an array. Negative bounds count from the end, and bounds outside are clamped. */
export const sliceToArray: <T>(
  self: readonly T[],
  fromInclusive: bigint,
  toExclusive: bigint,
) => readonly T[] = sliceToVarArray;
