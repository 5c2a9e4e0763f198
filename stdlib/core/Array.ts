import * as build from "../internal/collections/array-builders.js";
import type { Compare, Format, Predicate } from "../internal/collections/callbacks.js";
import { toArray } from "../internal/collections/iter-consumers.js";
import type { Iter } from "../runtime/iter.js";
import type { Option } from "../runtime/option.js";
import type { Result } from "../runtime/result.js";

export { clone as toVarArray, sliceToVarArray, toBlob } from "../internal/collections/array-builders.js";
export * from "../internal/collections/array-queries.js";

/** An array without elements. */
export const empty: <T>() => readonly T[] = build.empty;

/** An array of one element. */
export const singleton: <T>(element: T) => readonly T[] = build.singleton;

/** An array of `size` times `item`. */
export const repeat: <T>(item: T, size: bigint) => readonly T[] = build.repeat;

/** An array of `generator(0)` to `generator(size - 1)`. */
export const tabulate: <T>(size: bigint, generator: (index: bigint) => T) => readonly T[] = build.tabulate;

/** @deprecated `VarArray.toArray` does the same. */
export const fromVarArray: <T>(varArray: T[]) => readonly T[] = build.clone;

/** @deprecated `Iter.toArray` does the same. */
export const fromIter: <T>(iter: Iter<T>) => readonly T[] = toArray;

/** The elements of `self`, then those of `other`. */
export const concat: <T>(self: readonly T[], other: readonly T[]) => readonly T[] = build.concat;

/** A stably sorted copy. */
export const sort: <T>(self: readonly T[], compare: Compare<T>) => readonly T[] = build.sort;

/** A copy in the opposite order. */
export const reverse: <T>(self: readonly T[]) => readonly T[] = build.reverse;

/** `f` of each element. */
export const map: <T, R>(self: readonly T[], f: (item: T) => R) => readonly R[] = build.map;

/** `f` of each element and its index. */
export const mapEntries: <T, R>(self: readonly T[], f: (item: T, index: bigint) => R) => readonly R[] =
  build.mapEntries;

/** The elements that satisfy `f`. */
export const filter: <T>(self: readonly T[], f: Predicate<T>) => readonly T[] = build.filter;

/** The results of `f` that are not null. */
export const filterMap: <T, R>(self: readonly T[], f: (item: T) => Option<R>) => readonly R[] =
  build.filterMap;

/** All results of `f`, or its first error. It is called on every element either way. */
export const mapResult: <T, R, E>(
  self: readonly T[],
  f: (item: T) => Result<R, E>,
) => Result<readonly R[], E> = build.mapResult;

/** The items that `k` gives for each element, in order. */
export const flatMap: <T, R>(self: readonly T[], k: (item: T) => Iter<R>) => readonly R[] = build.flatMap;

/** The elements of all the arrays, in order. */
export const flatten: <T>(self: readonly (readonly T[])[]) => readonly T[] = build.flatten;

/** The elements of all the arrays that an iterator gives, in order. */
export const join: <T>(self: Iter<readonly T[]>) => readonly T[] = build.join;

/** The array as `[a, b]`. */
export function toText<T>(self: readonly T[], f: Format<T>): string {
  return `[${build.map(self, f).join(", ")}]`;
}
