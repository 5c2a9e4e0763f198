// The members of core's Iter that run an iterator. Collections build on these.
import type { Iter } from "../../runtime/iter.js";
import { some, unwrap, type Option } from "../../runtime/option.js";
import type { Compare, Equal, Predicate } from "./callbacks.js";

/** Calls `f` on each remaining item. */
export function forEach<T>(self: Iter<T>, f: (item: T) => void): void {
  for (let item = self.next(); item !== null; item = self.next()) f(unwrap<T>(item));
}

/** Uses the iterator up and counts its items. */
export function size<T>(self: Iter<T>): bigint {
  let count = 0;
  while (self.next() !== null) count++;
  return BigInt(count);
}

/** Whether every item satisfies `f`. Stops at the first that does not. */
export function all<T>(self: Iter<T>, f: Predicate<T>): boolean {
  for (let item = self.next(); item !== null; item = self.next()) {
    if (!f(unwrap<T>(item))) return false;
  }
  return true;
}

/** Whether some item satisfies `f`. Stops at the first that does. */
export function any<T>(self: Iter<T>, f: Predicate<T>): boolean {
  return find(self, f) !== null;
}

/** The first item that satisfies `f`. */
export function find<T>(self: Iter<T>, f: Predicate<T>): Option<T> {
  let item = self.next();
  while (item !== null && !f(unwrap<T>(item))) item = self.next();
  return item;
}

/** The position of the first item that satisfies `predicate`. */
export function findIndex<T>(self: Iter<T>, predicate: Predicate<T>): bigint | null {
  for (let index = 0, item = self.next(); item !== null; index++, item = self.next()) {
    if (predicate(unwrap<T>(item))) return BigInt(index);
  }
  return null;
}

/** Whether some item equals `value`. */
export function contains<T>(self: Iter<T>, equal: Equal<T>, value: T): boolean {
  return any(self, (item) => equal(item, value));
}

/** Combines the items into `initial`, first to last. */
export function foldLeft<T, R>(self: Iter<T>, initial: R, combine: (result: R, item: T) => R): R {
  let result = initial;
  for (let item = self.next(); item !== null; item = self.next()) result = combine(result, unwrap<T>(item));
  return result;
}

/** Combines the items into `initial`, last to first. */
export function foldRight<T, R>(self: Iter<T>, initial: R, combine: (item: T, result: R) => R): R {
  return toVarArray(self).reduceRight((result, item) => combine(item, result), initial);
}

/** Combines the other items into the first, or gives null if there are none at all. */
export function reduce<T>(self: Iter<T>, combine: (result: T, item: T) => T): Option<T> {
  const first = self.next();
  return first === null ? null : some(foldLeft(self, unwrap<T>(first), combine));
}

/** The greatest item; of several, the first. */
export function max<T>(self: Iter<T>, compare: Compare<T>): Option<T> {
  return reduce(self, (best, item) => (compare(best, item).tag === "less" ? item : best));
}

/** The least item; of several, the first. */
export function min<T>(self: Iter<T>, compare: Compare<T>): Option<T> {
  return reduce(self, (best, item) => (compare(best, item).tag === "greater" ? item : best));
}

/** The remaining items in a new mutable array. */
export function toVarArray<T>(self: Iter<T>): T[] {
  const items: T[] = [];
  for (let item = self.next(); item !== null; item = self.next()) items.push(unwrap<T>(item));
  return items;
}

/** The remaining items in an array. */
export const toArray: <T>(self: Iter<T>) => readonly T[] = toVarArray;
