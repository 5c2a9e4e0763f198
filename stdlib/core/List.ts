import * as build from "../internal/collections/array-builders.js";
import * as writes from "../internal/collections/array-writes.js";
import type { Compare, Equal, Predicate } from "../internal/collections/callbacks.js";
import { toLength } from "../internal/collections/indices.js";
import { forEach } from "../internal/collections/iter-consumers.js";
import { add, reserve, shorten, trapPastEnd, write, type List } from "../internal/collections/list.js";
import { toIndex } from "../runtime/arrays.js";
import type { Iter } from "../runtime/iter.js";
import { some, type Option } from "../runtime/option.js";
import { trap } from "../runtime/trap.js";

export * from "../internal/collections/list-builders.js";
export * from "../internal/collections/list-iteration.js";
export * from "../internal/collections/list-search.js";
export { add, clear, removeLast, type List } from "../internal/collections/list.js";

/** The number of items. */
export function size<T>(self: List<T>): bigint {
  return BigInt(self.items.length);
}

/** Whether there are no items. */
export function isEmpty<T>(self: List<T>): boolean {
  return self.items.length === 0;
}

function missingIndex<T>(list: List<T>, index: bigint, operation: string): never {
  if (index >= 1n << 64n) trap("losing precision");
  trapPastEnd(list, toIndex(index), `List index out of bounds in ${operation}`);
}

/** The item at `index`. Traps if there is none. */
export function at<T>(self: List<T>, index: bigint): T {
  const position = toIndex(index);
  return position < self.items.length ? self.items[position] : missingIndex(self, index, "get");
}

/** The item at `index`, or null if there is none. */
export function get<T>(self: List<T>, index: bigint): Option<T> {
  const position = toIndex(index);
  return position < self.items.length ? some(self.items[position]) : null;
}

/** The first item, or null if there is none. */
export function first<T>(self: List<T>): Option<T> {
  return isEmpty(self) ? null : some(self.items[0]);
}

/** The last item, or null if there is none. */
export function last<T>(self: List<T>): Option<T> {
  return isEmpty(self) ? null : some(self.items[self.items.length - 1]);
}

/** Replaces the item at `index`. Traps if there is none. */
export function put<T>(self: List<T>, index: bigint, value: T): void {
  const position = toIndex(index);
  if (position >= self.items.length) missingIndex(self, index, "put");
  write(self, position, value);
}

/** Adds `initValue` at the end `count` times. */
export function addRepeat<T>(self: List<T>, initValue: T, count: bigint): void {
  reserve(self);
  for (let left = toLength(count); left > 0; left--) add(self, initValue);
}

/** Adds the iterator's items at the end. */
export function addAll<T>(self: List<T>, iter: Iter<T>): void {
  forEach(iter, (item) => add(self, item));
}

/** Adds the items of another list at the end. Appending a list that has items to itself traps. */
export function append<T>(self: List<T>, added: List<T>): void {
  if (added === self && !isEmpty(self)) trap("Array index out of bounds");
  reserve(self);
  for (const item of added.items) add(self, item);
}

/** Keeps only the first `newSize` items. As in Motoko, truncating a new or cleared list to 0 traps. */
export function truncate<T>(self: List<T>, newSize: bigint): void {
  const kept = toIndex(newSize);
  if (kept <= self.items.length) shorten(self, kept);
}

/** Replaces every item by `value`. */
export function fill<T>(self: List<T>, value: T): void {
  writes.willRewrite(self.items);
  self.items.fill(value);
}

/** Replaces each item by `f` of it, first to last. */
export function mapInPlace<T>(self: List<T>, f: (item: T) => T): void {
  writes.mapInPlace(self.items, f);
}

/** Reverses the list in place. */
export function reverseInPlace<T>(self: List<T>): void {
  writes.reverseInPlace(self.items);
}

/** Sorts the list stably, in place. */
export function sortInPlace<T>(self: List<T>, compare: Compare<T>): void {
  writes.overwrite(self.items, build.sort(self.items, compare));
}

/** Keeps only the items that satisfy `predicate`. As in Motoko, it traps on a new or cleared list. */
export function retain<T>(self: List<T>, predicate: Predicate<T>): void {
  writes.overwrite(self.items, build.filter(self.items, predicate));
  shorten(self, self.items.length);
}

/** Removes each item that equals the one before it. */
export function deduplicate<T>(self: List<T>, equal: Equal<T>): void {
  let index = 0;
  if (!isEmpty(self)) retain(self, (item) => index++ === 0 || !equal(item, self.items[index - 2]));
}
