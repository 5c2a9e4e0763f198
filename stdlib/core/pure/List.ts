import * as build from "../../internal/collections/array-builders.js";
import type { Compare, Equal, Format, Predicate } from "../../internal/collections/callbacks.js";
import * as iters from "../../internal/collections/iter-consumers.js";
import {
  drop,
  fromArray,
  prependAll,
  split,
  toVarArray,
  values,
  type List,
} from "../../internal/collections/linked-list.js";
import { compareSequences, equalSequences, listItems } from "../../internal/collections/sequences.js";
import type { Iter } from "../../runtime/iter.js";
import { some, type Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import type { Result } from "../../runtime/result.js";
import { trap } from "../../runtime/trap.js";
import { enumerate as enumerateIter } from "../Iter.js";

export {
  drop,
  fromArray,
  reverse,
  size,
  split,
  toVarArray,
  values,
  type List,
} from "../../internal/collections/linked-list.js";

/** The list without items. */
export function empty<T>(): List<T> {
  return null;
}

/** A list of one item. */
export function singleton<T>(item: T): List<T> {
  return [item, null];
}

/** A list of `n` times `item`. */
export function repeat<T>(item: T, n: bigint): List<T> {
  return fromArray(build.repeat(item, n));
}

/** A list of `f(0)` to `f(n - 1)`. */
export function tabulate<T>(n: bigint, f: (index: bigint) => T): List<T> {
  return fromArray(build.tabulate(n, f));
}

/** A list of the mutable array's elements. */
export const fromVarArray: <T>(array: T[]) => List<T> = fromArray;

/** A list of the iterator's items. */
export function fromIter<T>(iter: Iter<T>): List<T> {
  return fromArray(iters.toArray(iter));
}

/** A list of the iterator's items. */
export const toList: <T>(self: Iter<T>) => List<T> = fromIter;

/** The items in an array. */
export const toArray: <T>(self: List<T>) => readonly T[] = toVarArray;

/** Whether there are no items. */
export function isEmpty<T>(self: List<T>): boolean {
  return self === null;
}

/** The item at index `n`, or null if there is none. */
export function get<T>(self: List<T>, n: bigint): Option<T> {
  const rest = drop(self, n);
  return rest === null ? null : some(rest[0]);
}

/** The last item, or null if there is none. */
export function last<T>(self: List<T>): Option<T> {
  if (self === null) return null;
  let cell = self;
  while (cell[1] !== null) cell = cell[1];
  return some(cell[0]);
}

/** The list with `item` before it. */
export function pushFront<T>(self: List<T>, item: T): List<T> {
  return [item, self];
}

/** The first item, if there is one, and the rest. */
export function popFront<T>(self: List<T>): readonly [Option<T>, List<T>] {
  return self === null ? [null, null] : [some(self[0]), self[1]];
}

/** At most the first `n` items. */
export function take<T>(self: List<T>, n: bigint): List<T> {
  return split(self, n)[0];
}

/** The list cut into pieces of `n` items; the last may be shorter. Traps if `n` is 0. */
export function chunks<T>(self: List<T>, n: bigint): List<List<T>> {
  if (n === 0n) trap("pure/List.chunks()");
  const pieces: List<T>[] = [];
  for (let rest = self; rest !== null;) {
    const parts = split(rest, n);
    pieces.push(parts[0]);
    rest = parts[1];
  }
  return fromArray(pieces);
}

/** The items of `self`, then those of `other`. */
export function concat<T>(self: List<T>, other: List<T>): List<T> {
  return prependAll(toArray(self), other);
}

/** The items of all the lists that an iterator gives, in order. */
export function join<T>(iter: Iter<List<T>>): List<T> {
  return iters.foldRight<List<T>, List<T>>(iter, null, concat);
}

/** The items of all the lists, in order. */
export function flatten<T>(self: List<List<T>>): List<T> {
  return join(values(self));
}

/** Iterates over pairs of index and item. */
export function enumerate<T>(self: List<T>): Iter<readonly [bigint, T]> {
  return enumerateIter(values(self));
}

/** Calls `f` on each item, first to last. */
export function forEach<T>(self: List<T>, f: (item: T) => void): void {
  for (let rest = self; rest !== null; rest = rest[1]) f(rest[0]);
}

/** Combines the items into `base`, first to last. */
export function foldLeft<T, A>(self: List<T>, base: A, combine: (result: A, item: T) => A): A {
  let result = base;
  for (let rest = self; rest !== null; rest = rest[1]) result = combine(result, rest[0]);
  return result;
}

/** Combines the items into `base`, last to first. */
export function foldRight<T, A>(self: List<T>, base: A, combine: (item: T, result: A) => A): A {
  return toArray(self).reduceRight((result, item) => combine(item, result), base);
}

/** `f` of each item. */
export function map<T1, T2>(self: List<T1>, f: (item: T1) => T2): List<T2> {
  return fromArray(build.map(toArray(self), f));
}

/** The items that satisfy `f`. */
export function filter<T>(self: List<T>, f: Predicate<T>): List<T> {
  return fromArray(build.filter(toArray(self), f));
}

/** The results of `f` that are not null. */
export function filterMap<T, R>(self: List<T>, f: (item: T) => Option<R>): List<R> {
  return fromArray(build.filterMap<T, R>(toArray(self), f));
}

/** All results of `f`, or its first error, at which it stops. */
export function mapResult<T, R, E>(self: List<T>, f: (item: T) => Result<R, E>): Result<List<R>, E> {
  const results: R[] = [];
  for (let rest = self; rest !== null; rest = rest[1]) {
    const outcome = f(rest[0]);
    if (outcome.tag === "err") return outcome;
    results.push(outcome.value);
  }
  return { tag: "ok", value: fromArray(results) };
}

/** The items that satisfy `f`, and the others. */
export function partition<T>(self: List<T>, f: Predicate<T>): readonly [List<T>, List<T>] {
  const accepted: T[] = [];
  const refused: T[] = [];
  forEach(self, (item) => (f(item) ? accepted : refused).push(item));
  return [fromArray(accepted), fromArray(refused)];
}

/** The first item that satisfies `f`. */
export function find<T>(self: List<T>, f: Predicate<T>): Option<T> {
  for (let rest = self; rest !== null; rest = rest[1]) {
    if (f(rest[0])) return some(rest[0]);
  }
  return null;
}

/** The index of the first item that satisfies `f`. */
export function findIndex<T>(self: List<T>, f: Predicate<T>): bigint | null {
  return iters.findIndex(values(self), f);
}

/** Whether every item satisfies `f`. */
export function all<T>(self: List<T>, f: Predicate<T>): boolean {
  return !any(self, (item) => !f(item));
}

/** Whether some item satisfies `f`. */
export function any<T>(self: List<T>, f: Predicate<T>): boolean {
  return find(self, f) !== null;
}

/** Whether some item equals `item`. */
export function contains<T>(self: List<T>, equal: Equal<T>, item: T): boolean {
  return any(self, (present) => equal(present, item));
}

/** Merges two sorted lists. Among equal items, those of `self` come first. */
export function merge<T>(self: List<T>, other: List<T>, compare: Compare<T>): List<T> {
  const merged: T[] = [];
  let left = self;
  let right = other;
  while (left !== null && right !== null) {
    if (compare(left[0], right[0]).tag === "greater") {
      merged.push(right[0]);
      right = right[1];
    } else {
      merged.push(left[0]);
      left = left[1];
    }
  }
  return prependAll(merged, left ?? right);
}

/** Pairs the items, until either list ends. */
export function zip<T, U>(self: List<T>, other: List<U>): List<readonly [T, U]> {
  return zipWith(self, other, (left, right) => [left, right]);
}

/** `f` of one item from each list, until either ends. */
export function zipWith<T, U, V>(self: List<T>, other: List<U>, f: (left: T, right: U) => V): List<V> {
  const results: V[] = [];
  for (let left = self, right = other; left !== null && right !== null; left = left[1], right = right[1]) {
    results.push(f(left[0], right[0]));
  }
  return fromArray(results);
}

/** Whether the lists have equal items in the same order. */
export function equal<T>(self: List<T>, other: List<T>, equalItem: Equal<T>): boolean {
  return equalSequences(values(self), values(other), equalItem);
}

/** Dictionary order. */
export function compare<T>(self: List<T>, other: List<T>, compareItem: Compare<T>): Order {
  return compareSequences(values(self), values(other), compareItem);
}

/** The list as `PureList[a, b]`. */
export function toText<T>(self: List<T>, f: Format<T>): string {
  return `PureList[${listItems(values(self), f)}]`;
}
