// The members of core's List that visit items one at a time, and so may meet a list that has changed.
import { toIndex } from "../../runtime/arrays.js";
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import { some, type Option } from "../../runtime/option.js";
import { trap } from "../../runtime/trap.js";
import { range as arrayRange } from "./array-queries.js";
import { blockLengthAt, trapPastEnd, type List } from "./list.js";

/** The item at a `position` that existed when a callback was last called. */
function stillAt<T>(items: readonly T[], position: number): T {
  return position < items.length ? items[position] : trap("List: internal error");
}

/**
 * Like Motoko's, these iterators look at the list again only on entering a block. So they finish the block
 * that they are in after `clear`, and trap if the next has gone.
 */
function ascend<T, R>(list: List<T>, read: (items: readonly T[], position: number) => Option<R>): Iter<R> {
  const end = list.capacity;
  const cursor = { items: list.items, position: 0, blockEnd: 0, isPastBlocks: false, epoch: currentEpoch() };
  return {
    next: () => {
      const { position } = cursor;
      touch(cursor);
      if (position === cursor.blockEnd) {
        if (position >= end) return null;
        if (cursor.isPastBlocks || position >= list.capacity) trap("Array index out of bounds");
        if (position >= list.blocksEnd) {
          cursor.isPastBlocks = position > 0;
          return null;
        }
        cursor.items = list.items;
        cursor.blockEnd += blockLengthAt(position);
      }
      return position < cursor.items.length ? read(cursor.items, cursor.position++) : null;
    },
  };
}

function descend<T, R>(list: List<T>, read: (items: readonly T[], position: number) => Option<R>): Iter<R> {
  const cursor = { items: list.items, left: list.items.length, epoch: currentEpoch() };
  return {
    next: () => {
      touch(cursor);
      const left = cursor.left--;
      if (left === 0) return null;
      if (left < 0 || left % blockLengthAt(left) === 0) {
        if (left > list.capacity) trap("Array index out of bounds");
        if (left < 0 || left > list.blocksEnd) trap("Natural subtraction underflow");
        cursor.items = list.items;
      }
      return read(cursor.items, left - 1);
    },
  };
}

function readItem<T>(items: readonly T[], position: number): Option<T> {
  return position < items.length ? some(items[position]) : null;
}

function readEntry<T>(items: readonly T[], position: number): readonly [bigint, T] {
  return [BigInt(position), stillAt(items, position)];
}

/** Iterates over the items. */
export function values<T>(self: List<T>): Iter<T> {
  return ascend<T, T>(self, readItem);
}

/** Iterates over pairs of index and item. */
export function enumerate<T>(self: List<T>): Iter<readonly [bigint, T]> {
  return ascend<T, readonly [bigint, T]>(self, readEntry);
}

/** Iterates over the items, last first. Traps if asked again after its end. */
export function reverseValues<T>(self: List<T>): Iter<T> {
  return descend<T, T>(self, readItem);
}

/** Iterates over pairs of index and item, last first. Traps if asked again after its end. */
export function reverseEnumerate<T>(self: List<T>): Iter<readonly [bigint, T]> {
  return descend<T, readonly [bigint, T]>(self, readEntry);
}

/** Iterates over a slice. Negative bounds count from the end, and bounds outside are clamped. */
export function range<T>(self: List<T>, fromInclusive: bigint, toExclusive: bigint): Iter<T> {
  return arrayRange(self.items, fromInclusive, toExclusive);
}

/** Iterates over the indices that the list has now. */
export function keys<T>(self: List<T>): Iter<bigint> {
  const end = BigInt(self.items.length);
  const cursor = { index: 0n, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.index === end) return null;
      touch(cursor);
      return cursor.index++;
    },
  };
}

/** A function that gives the next item on each call, from index `start`, and traps at the end. */
export function reader<T>(self: List<T>, start: bigint): () => T {
  const cursor = { index: toIndex(start), epoch: currentEpoch() };
  if (cursor.index > self.capacity) trap("Array index out of bounds");
  return () => {
    if (cursor.index >= self.items.length) trapPastEnd(self, cursor.index, "List.reader(): out of bounds");
    touch(cursor);
    return self.items[cursor.index++];
  };
}

/** Calls `f` on each item, first to last. */
export function forEach<T>(self: List<T>, f: (item: T) => void): void {
  const { items, capacity } = self;
  for (let index = 0; index < capacity && index < items.length; index++) f(items[index]);
}

/** Calls `f` on each index and item, first to last. */
export function forEachEntry<T>(self: List<T>, f: (index: bigint, item: T) => void): void {
  let index = 0n;
  forEach(self, (item) => f(index++, item));
}

/** Calls `f` on each item between two indices. Traps unless they are in order and within the list. */
export function forEachInRange<T>(
  self: List<T>,
  f: (item: T) => void,
  fromInclusive: bigint,
  toExclusive: bigint,
): void {
  const { items } = self;
  const end = toIndex(toExclusive);
  if (fromInclusive > toExclusive || end > items.length) trap("Invalid range");
  for (let index = toIndex(fromInclusive); index < end; index++) f(stillAt(items, index));
}

/** Calls `f` on each item, last to first. */
export function reverseForEach<T>(self: List<T>, f: (item: T) => void): void {
  const { items } = self;
  for (let index = items.length - 1; index >= 0; index--) f(stillAt(items, index));
}

/** Calls `f` on each item, last to first, with a count that starts at 0 for the last. */
export function reverseForEachEntry<T>(self: List<T>, f: (count: bigint, item: T) => void): void {
  let count = 0n;
  reverseForEach(self, (item) => f(count++, item));
}

/** Combines the items into `base`, first to last. */
export function foldLeft<A, T>(self: List<T>, base: A, combine: (result: A, item: T) => A): A {
  const { items, capacity } = self;
  let result = base;
  for (let index = 0; index < capacity && index < items.length; index++)
    result = combine(result, items[index]);
  return result;
}

/** Combines the items into `base`, last to first. */
export function foldRight<T, A>(self: List<T>, base: A, combine: (item: T, result: A) => A): A {
  const { items } = self;
  let result = base;
  for (let index = items.length - 1; index >= 0; index--) result = combine(stillAt(items, index), result);
  return result;
}

/** The index of the last item that satisfies `predicate`. */
export function findLastIndex<T>(self: List<T>, predicate: (item: T) => boolean): bigint | null {
  const { items } = self;
  for (let index = items.length - 1; index >= 0; index--) {
    if (predicate(stillAt(items, index))) return BigInt(index);
  }
  return null;
}
