// The members of core's List that make a new list, or something else from one.
import type { Iter } from "../../runtime/iter.js";
import type { Option } from "../../runtime/option.js";
import type { Result } from "../../runtime/result.js";
import * as build from "./array-builders.js";
import type { Compare, Format, Predicate } from "./callbacks.js";
import * as iters from "./iter-consumers.js";
import * as linked from "./linked-list.js";
import { forEach } from "./list-iteration.js";
import { grownListOf, listOf, type List } from "./list.js";

/** A list without items. */
export function empty<T>(): List<T> {
  return grownListOf<T>([]);
}

/** A list of one item. */
export function singleton<T>(element: T): List<T> {
  return listOf([element]);
}

/** A list of `size` times `initValue`. */
export function repeat<T>(initValue: T, size: bigint): List<T> {
  return listOf(build.repeat(initValue, size));
}

/** A list of `generator(0)` to `generator(size - 1)`. */
export function tabulate<T>(size: bigint, generator: (index: bigint) => T): List<T> {
  return listOf(build.tabulate(size, generator));
}

/** A list of the array's elements. */
export function fromArray<T>(array: readonly T[]): List<T> {
  return listOf(array.slice());
}

/** A list of the mutable array's elements. */
export const fromVarArray: <T>(array: T[]) => List<T> = fromArray;

/** A list of the iterator's items. */
export function fromIter<T>(iter: Iter<T>): List<T> {
  return grownListOf(iters.toVarArray(iter));
}

/** A list of the iterator's items. */
export const toList: <T>(self: Iter<T>) => List<T> = fromIter;

/** A list of the immutable list's items. */
export function fromPure<T>(pure: linked.List<T>): List<T> {
  return grownListOf(linked.toVarArray(pure));
}

/** A new list with the same items. */
export function clone<T>(self: List<T>): List<T> {
  return fromArray(self.items);
}

/** The items of all the lists, in order. */
export function flatten<T>(self: List<List<T>>): List<T> {
  return listOf(build.flatten(self.items.map((list) => list.items)));
}

/** The items of all the lists that an iterator gives, in order. */
export function join<T>(self: Iter<List<T>>): List<T> {
  const items: T[] = [];
  iters.forEach(self, (list) => forEach(list, (item) => items.push(item)));
  return listOf(items);
}

/** `f` of each item. */
export function map<T, R>(self: List<T>, f: (item: T) => R): List<R> {
  const items: R[] = [];
  forEach(self, (item) => items.push(f(item)));
  return listOf(items);
}

/** `f` of each item and its index. */
export function mapEntries<T, R>(self: List<T>, f: (item: T, index: bigint) => R): List<R> {
  let index = 0n;
  return map(self, (item) => f(item, index++));
}

/** All results of `f`, or its first error. It is called on every item either way. */
export function mapResult<T, R, E>(self: List<T>, f: (item: T) => Result<R, E>): Result<List<R>, E> {
  const outcome = build.mapResult(self.items, f);
  return outcome.tag === "ok" ? { tag: "ok", value: listOf(outcome.value) } : outcome;
}

/** The items that satisfy `predicate`. */
export function filter<T>(self: List<T>, predicate: Predicate<T>): List<T> {
  return grownListOf(build.filter(self.items, predicate));
}

/** The results of `f` that are not null. */
export function filterMap<T, R>(self: List<T>, f: (item: T) => Option<R>): List<R> {
  return grownListOf(build.filterMap<T, R>(self.items, f));
}

/** The items that `k` gives for each item, in order. */
export function flatMap<T, R>(self: List<T>, k: (item: T) => Iter<R>): List<R> {
  return grownListOf(build.flatMap(self.items, k));
}

/** A stably sorted copy. */
export function sort<T>(self: List<T>, compare: Compare<T>): List<T> {
  return listOf(build.sort(self.items, compare));
}

/** A copy in the opposite order. */
export function reverse<T>(self: List<T>): List<T> {
  return listOf(build.reverse(self.items));
}

/** The items in a new mutable array. */
export function toVarArray<T>(self: List<T>): T[] {
  return self.items.slice();
}

/** The items in an array. */
export const toArray: <T>(self: List<T>) => readonly T[] = toVarArray;

/** A slice as a mutable array. Negative bounds count from the end, and bounds outside are clamped. */
export function sliceToVarArray<T>(self: List<T>, fromInclusive: bigint, toExclusive: bigint): T[] {
  return build.sliceToVarArray(self.items, fromInclusive, toExclusive);
}

/** A slice as an array. Negative bounds count from the end, and bounds outside are clamped. */
export const sliceToArray: <T>(self: List<T>, fromInclusive: bigint, toExclusive: bigint) => readonly T[] =
  sliceToVarArray;

/** The items in an immutable list. */
export function toPure<T>(self: List<T>): linked.List<T> {
  return linked.fromArray(self.items);
}

/** The list as `List[a, b]`. */
export function toText<T>(self: List<T>, toText: Format<T>): string {
  return `List[${map(self, toText).items.join(", ")}]`;
}
