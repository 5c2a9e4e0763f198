import { assertOrdered } from "../internal/collections/b-tree-check.js";
import type { Tree } from "../internal/collections/b-tree-node.js";
import { discard } from "../internal/collections/b-tree-removal.js";
import { ASCENDING, DESCENDING, readKey, walk, walkFrom } from "../internal/collections/b-tree-walk.js";
import {
  clearTree,
  emptyTree,
  lookUp,
  mapTree,
  singletonTree,
  store,
} from "../internal/collections/b-tree.js";
import type { Compare, Format, Predicate } from "../internal/collections/callbacks.js";
import { compareSequences, equalSequences, listItems } from "../internal/collections/sequences.js";
import { valuesOf, type Iter } from "../runtime/iter.js";
import type { Option } from "../runtime/option.js";
import type { Order } from "../runtime/order.js";
import * as iters from "./Iter.js";
import * as PureSet from "./pure/Set.js";

/** A mutable set that keeps its elements in order. Its fields are private to the library. */
export interface Set<in out T> extends Tree<T, undefined> {
  /** Never set: it keeps the type apart from Map's. */
  readonly kind?: "Set";
}

/** A set without elements. */
export function empty<T>(): Set<T> {
  return emptyTree();
}

/** A set of one element. */
export function singleton<T>(element: T): Set<T> {
  return singletonTree(element, undefined);
}

/** A set of the iterator's items. Of equal ones the last wins. */
export function fromIter<T>(iter: Iter<T>, compare: Compare<T>): Set<T> {
  const result = empty<T>();
  insertAll(result, compare, iter);
  return result;
}

/** A set of the iterator's items. Of equal ones the last wins. */
export const toSet: <T>(self: Iter<T>, compare: Compare<T>) => Set<T> = fromIter;

/** A set of the array's elements. Of equal ones the last wins. */
export function fromArray<T>(array: readonly T[], compare: Compare<T>): Set<T> {
  return fromIter(valuesOf(array), compare);
}

/** A mutable copy of an immutable set. */
export function fromPure<T>(set: PureSet.Set<T>, compare: Compare<T>): Set<T> {
  return fromIter(PureSet.values(set), compare);
}

/** An immutable copy. */
export function toPure<T>(self: Set<T>, compare: Compare<T>): PureSet.Set<T> {
  return PureSet.fromIter(values(self), compare);
}

/** A new set with the same elements. */
export function clone<T>(self: Set<T>): Set<T> {
  return mapTree(self, () => undefined);
}

/** The elements in an array, in order. */
export function toArray<T>(self: Set<T>): readonly T[] {
  return iters.toArray(values(self));
}

/** The number of elements. */
export function size<T>(self: Set<T>): bigint {
  return BigInt(self.count);
}

/** Whether there are no elements. */
export function isEmpty<T>(self: Set<T>): boolean {
  return self.count === 0;
}

/** Whether `element` is in the set. */
export function contains<T>(self: Set<T>, compare: Compare<T>, element: T): boolean {
  return lookUp(self, compare, element) !== null;
}

/** Adds `element`, in place of an equal one. */
export function add<T>(self: Set<T>, compare: Compare<T>, element: T): void {
  store(self, compare, element, undefined);
}

/** Adds `element`, in place of an equal one, and tells whether it is new. */
export function insert<T>(self: Set<T>, compare: Compare<T>, element: T): boolean {
  return store(self, compare, element, undefined) === null;
}

/** Removes `element`. */
export function remove<T>(self: Set<T>, compare: Compare<T>, element: T): void {
  discard(self, compare, element);
}

/** Removes `element`, and tells whether it was there. */
function deleteElement<T>(self: Set<T>, compare: Compare<T>, element: T): boolean {
  return discard(self, compare, element) !== null;
}
export { deleteElement as delete };

/** Adds the iterator's items. */
export function addAll<T>(self: Set<T>, compare: Compare<T>, iter: Iter<T>): void {
  insertAll(self, compare, iter);
}

/** Adds the iterator's items, and tells whether any was new. */
export function insertAll<T>(self: Set<T>, compare: Compare<T>, iter: Iter<T>): boolean {
  return iters.foldLeft(iter, false, (hasGrown, item) => insert(self, compare, item) || hasGrown);
}

/** Removes the iterator's items, and tells whether any was there. */
export function deleteAll<T>(self: Set<T>, compare: Compare<T>, iter: Iter<T>): boolean {
  return iters.foldLeft(iter, false, (hasShrunk, item) => deleteElement(self, compare, item) || hasShrunk);
}

/** Keeps only the elements that satisfy `predicate`, and tells whether any was removed. */
export function retainAll<T>(self: Set<T>, compare: Compare<T>, predicate: Predicate<T>): boolean {
  const refused = iters.filter(valuesOf(toArray(self)), (element) => !predicate(element));
  return deleteAll(self, compare, refused);
}

/** Removes all elements. */
export const clear: <T>(self: Set<T>) => void = clearTree;

/** The least element, or null if there is none. */
export function min<T>(self: Set<T>): Option<T> {
  return values(self).next();
}

/** The greatest element, or null if there is none. */
export function max<T>(self: Set<T>): Option<T> {
  return reverseValues(self).next();
}

/** Iterates over the elements, least first. */
export function values<T>(self: Set<T>): Iter<T> {
  return walk<T, undefined, T>(self, ASCENDING, readKey);
}

/** Iterates over the elements, greatest first. */
export function reverseValues<T>(self: Set<T>): Iter<T> {
  return walk<T, undefined, T>(self, DESCENDING, readKey);
}

/** Iterates upwards over the elements that are at least `element`. */
export function valuesFrom<T>(self: Set<T>, compare: Compare<T>, element: T): Iter<T> {
  return walkFrom<T, undefined, T>(self, ASCENDING, readKey, compare, element);
}

/** Iterates downwards over the elements that are at most `element`. */
export function reverseValuesFrom<T>(self: Set<T>, compare: Compare<T>, element: T): Iter<T> {
  return walkFrom<T, undefined, T>(self, DESCENDING, readKey, compare, element);
}

/** Whether `other` has every element of `self`. */
export function isSubset<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): boolean {
  return self.count <= other.count && all(self, (element) => contains(other, compare, element));
}

/** The elements of either set. Of two equal ones, that of `self` is kept. */
export function union<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Set<T> {
  const result = clone(self);
  forEach(other, (element) => {
    if (!contains(result, compare, element)) add(result, compare, element);
  });
  return result;
}

/** The elements of `self` that `other` has too. */
export function intersection<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Set<T> {
  return filter(self, compare, (element) => contains(other, compare, element));
}

/** The elements of `self` that `other` lacks. */
export function difference<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Set<T> {
  return filter(self, compare, (element) => !contains(other, compare, element));
}

/** The elements of all the sets that an iterator gives. */
export function join<T>(setIterator: Iter<Set<T>>, compare: Compare<T>): Set<T> {
  return fromIter(iters.flatMap<Set<T>, T>(setIterator, values), compare);
}

/** The elements of all the sets. */
export function flatten<T>(self: Set<Set<T>>, compare: Compare<T>): Set<T> {
  return join(values(self), compare);
}

/** Calls `operation` on each element, in order. */
export function forEach<T>(self: Set<T>, operation: (element: T) => void): void {
  iters.forEach(values(self), operation);
}

/** Combines the elements into `base`, least first. */
export function foldLeft<T, A>(self: Set<T>, base: A, combine: (result: A, element: T) => A): A {
  return iters.foldLeft(values(self), base, combine);
}

/** Combines the elements into `base`, greatest first. */
export function foldRight<T, A>(self: Set<T>, base: A, combine: (element: T, result: A) => A): A {
  return iters.foldLeft(reverseValues(self), base, (result, element) => combine(element, result));
}

/** Whether every element satisfies `predicate`. */
export function all<T>(self: Set<T>, predicate: Predicate<T>): boolean {
  return iters.all(values(self), predicate);
}

/** Whether some element satisfies `predicate`. */
export function any<T>(self: Set<T>, predicate: Predicate<T>): boolean {
  return iters.any(values(self), predicate);
}

/** The set of `project` of each element. */
export function map<T1, T2>(self: Set<T1>, compare: Compare<T2>, project: (element: T1) => T2): Set<T2> {
  return fromIter(iters.map(values(self), project), compare);
}

/** The elements that satisfy `criterion`. */
export function filter<T>(self: Set<T>, compare: Compare<T>, criterion: Predicate<T>): Set<T> {
  return fromIter(iters.filter(values(self), criterion), compare);
}

/** The set of the results of `project` that are not null. */
export function filterMap<T1, T2>(
  self: Set<T1>,
  compare: Compare<T2>,
  project: (element: T1) => Option<T2>,
): Set<T2> {
  return fromIter(iters.filterMap<T1, T2>(values(self), project), compare);
}

/** Whether the sets have equal elements. */
export function equal<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): boolean {
  return (
    self.count === other.count &&
    equalSequences(values(self), values(other), (x, y) => compare(x, y).tag === "equal")
  );
}

/** Dictionary order of the sorted elements. */
export function compare<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Order {
  return compareSequences(values(self), values(other), compare);
}

/** Traps unless the elements are in the order of `compare`. */
export const assertValid: <T>(self: Set<T>, compare: Compare<T>) => void = assertOrdered;

/** The set as `Set{a, b}`. */
export function toText<T>(self: Set<T>, toText: Format<T>): string {
  return `Set{${listItems(values(self), toText)}}`;
}
