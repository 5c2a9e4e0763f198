// Each of these gives a new array, so core's Array, VarArray and List can all use it.
import type { Iter } from "../../runtime/iter.js";
import { unwrap, type Option } from "../../runtime/option.js";
import type { Result } from "../../runtime/result.js";
import { toBigint } from "../../runtime/small-integers.js";
import type { Compare, Predicate } from "./callbacks.js";
import { allocate } from "./allocate.js";
import { sliceBound, toLength } from "./indices.js";
import { toVarArray } from "./iter-consumers.js";
import { sortOwned } from "./sort.js";

/** An array without elements. */
export function empty<T>(): T[] {
  return [];
}

/** An array of one element. */
export function singleton<T>(element: T): T[] {
  return [element];
}

/** An array of `size` times `item`. */
export function repeat<T>(item: T, size: bigint): T[] {
  return allocate<T>(toLength(size)).fill(item);
}

/** An array of `generator(0)` to `generator(size - 1)`. */
export function tabulate<T>(size: bigint, generator: (index: bigint) => T): T[] {
  const result = allocate<T>(toLength(size));
  for (let index = 0; index < result.length; index++) result[index] = generator(toBigint(index));
  return result;
}

/** A new array with the same elements. */
export function clone<T>(self: readonly T[]): T[] {
  return self.slice();
}

/** The elements of `self`, then those of `other`. */
export function concat<T>(self: readonly T[], other: readonly T[]): T[] {
  return self.concat(other);
}

/** A stably sorted copy. */
export function sort<T>(self: readonly T[], compare: Compare<T>): T[] {
  return sortOwned(self.slice(), compare);
}

/** A copy in the opposite order. */
export function reverse<T>(self: readonly T[]): T[] {
  return self.slice().reverse();
}

/** `f` of each element. */
export function map<T, R>(self: readonly T[], f: (item: T) => R): R[] {
  const result = allocate<R>(self.length);
  for (let index = 0; index < result.length; index++) result[index] = f(self[index]);
  return result;
}

/** `f` of each element and its index. */
export function mapEntries<T, R>(self: readonly T[], f: (item: T, index: bigint) => R): R[] {
  let index = 0;
  return map(self, (item) => f(item, toBigint(index++)));
}

/** The elements that satisfy `f`. */
export function filter<T>(self: readonly T[], f: Predicate<T>): T[] {
  const result: T[] = [];
  for (let index = 0; index < self.length; index++) {
    const item = self[index];
    if (f(item)) result.push(item);
  }
  return result;
}

/** The results of `f` that are not null. */
export function filterMap<T, R>(self: readonly T[], f: (item: T) => Option<R>): R[] {
  const result: R[] = [];
  for (let index = 0; index < self.length; index++) {
    const mapped = f(self[index]);
    if (mapped !== null) result.push(unwrap<R>(mapped));
  }
  return result;
}

/** All results of `f`, or its first error. It is called on every element either way. */
export function mapResult<T, R, E>(self: readonly T[], f: (item: T) => Result<R, E>): Result<R[], E> {
  const value: R[] = [];
  for (const outcome of map(self, f)) {
    if (outcome.tag === "err") return outcome;
    value.push(outcome.value);
  }
  return { tag: "ok", value };
}

/** The items that `k` gives for each element, in order. */
export function flatMap<T, R>(self: readonly T[], k: (item: T) => Iter<R>): R[] {
  const result: R[] = [];
  for (let index = 0; index < self.length; index++) {
    const items = k(self[index]);
    for (let item = items.next(); item !== null; item = items.next()) result.push(unwrap<R>(item));
  }
  return result;
}

/** The elements of all the arrays, in order. */
export function flatten<T>(self: readonly (readonly T[])[]): T[] {
  const result: T[] = [];
  for (const part of self) {
    for (let index = 0; index < part.length; index++) result.push(part[index]);
  }
  return result;
}

/** The elements of all the arrays that an iterator gives, in order. */
export function join<T>(self: Iter<readonly T[]>): T[] {
  return flatten(toVarArray(self));
}

/** A slice as a mutable array. Negative bounds count from the end, and bounds outside are clamped. */
export function sliceToVarArray<T>(self: readonly T[], fromInclusive: bigint, toExclusive: bigint): T[] {
  return self.slice(sliceBound(fromInclusive, self.length), sliceBound(toExclusive, self.length));
}

/** The bytes as a Blob. */
export function toBlob(self: readonly number[]): Uint8Array {
  return new Uint8Array(self);
}
