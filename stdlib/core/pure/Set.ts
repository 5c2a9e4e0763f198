import type { Compare, Format, Predicate } from "../../internal/collections/callbacks.js";
import {
  ascending,
  assertOrdered,
  descending,
  foldAscending,
  foldDescending,
  someNode,
} from "../../internal/collections/red-black-walk.js";
import {
  findNode,
  fromSorted,
  nodeOf,
  withEntry,
  withoutKey,
  type Displaced,
  type Node,
  type Tree,
} from "../../internal/collections/red-black.js";
import { compareSequences, listItems } from "../../internal/collections/sequences.js";
import type { Iter } from "../../runtime/iter.js";
import { some, type Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import * as iters from "../Iter.js";

/** An immutable set that keeps its elements in order. Its fields are private to the library. */
export interface Set<out T> {
  readonly elementTree: Tree<T, undefined>;
  readonly count: number;
}

/** The set without elements. */
export function empty<T>(): Set<T> {
  return { elementTree: null, count: 0 };
}

/** A set of one element. */
export function singleton<T>(element: T): Set<T> {
  return { elementTree: nodeOf(true, null, element, undefined, null), count: 1 };
}

/** A set of the iterator's items. Of equal ones the first wins. */
export function fromIter<T>(iter: Iter<T>, compare: Compare<T>): Set<T> {
  return iters.foldLeft(iter, empty<T>(), (result, item) => add(result, compare, item));
}

/** A set of the iterator's items. Of equal ones the first wins. */
export const toSet: <T>(self: Iter<T>, compare: Compare<T>) => Set<T> = fromIter;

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
  return findNode(self.elementTree, compare, element) !== null;
}

/** The set with `elem`, unless it has an equal element. */
export function add<T>(self: Set<T>, compare: Compare<T>, elem: T): Set<T> {
  const displaced: Displaced<undefined> = { value: null };
  const elementTree = withEntry(self.elementTree, compare, elem, undefined, displaced);
  return displaced.value === null ? { elementTree, count: self.count + 1 } : self;
}

/** The set with `elem`, and whether it is new. */
export function insert<T>(self: Set<T>, compare: Compare<T>, elem: T): readonly [Set<T>, boolean] {
  const result = add(self, compare, elem);
  return [result, result !== self];
}

/** The set without `element`. */
export function remove<T>(self: Set<T>, compare: Compare<T>, element: T): Set<T> {
  const displaced: Displaced<undefined> = { value: null };
  const elementTree = withoutKey(self.elementTree, compare, element, displaced);
  return displaced.value === null ? self : { elementTree, count: self.count - 1 };
}

/** The set without `element`, and whether it was there. */
function deleteElement<T>(self: Set<T>, compare: Compare<T>, element: T): readonly [Set<T>, boolean] {
  const result = remove(self, compare, element);
  return [result, result !== self];
}
export { deleteElement as delete };

function readElement<T>(node: Node<T, undefined>): Option<T> {
  return some(node.key);
}

/** Iterates over the elements, least first. */
export function values<T>(self: Set<T>): Iter<T> {
  return ascending<T, undefined, T>(self.elementTree, readElement);
}

/** Iterates over the elements, greatest first. */
export function reverseValues<T>(self: Set<T>): Iter<T> {
  return descending<T, undefined, T>(self.elementTree, readElement);
}

/** The least element, or null if there is none. */
export function min<T>(self: Set<T>): Option<T> {
  return values(self).next();
}

/** The greatest element, or null if there is none. */
export function max<T>(self: Set<T>): Option<T> {
  return reverseValues(self).next();
}

function smallerFirst<T>(self: Set<T>, other: Set<T>): readonly [Set<T>, Set<T>] {
  return self.count < other.count ? [self, other] : [other, self];
}

/** Like `filter`, but trusts the order that the elements are in. */
function subset<T>(set: Set<T>, keeps: Predicate<T>): Set<T> {
  const elements = iters.toArray(iters.filter(values(set), keeps));
  return { elementTree: fromSorted(elements, () => undefined), count: elements.length };
}

/** The elements of either set. Of two equal ones, that of the larger set is kept, or else that of `self`. */
export function union<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Set<T> {
  const [smaller, larger] = smallerFirst(self, other);
  return foldLeft(smaller, larger, (result, element) => add(result, compare, element));
}

/** The elements in both sets, taken from the smaller, or else from `other`. */
export function intersection<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Set<T> {
  const [smaller, larger] = smallerFirst(self, other);
  return subset(smaller, (element) => contains(larger, compare, element));
}

/** The elements of `self` that `other` lacks. */
export function difference<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Set<T> {
  if (self.count < other.count) return subset(self, (element) => !contains(other, compare, element));
  return foldLeft(other, self, (result, element) =>
    contains(result, compare, element) ? remove(result, compare, element) : result,
  );
}

/** Whether `other` has every element of `self`. */
export function isSubset<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): boolean {
  return self.count <= other.count && all(self, (element) => contains(other, compare, element));
}

/** The union of all the sets that an iterator gives. */
export function join<T>(self: Iter<Set<T>>, compare: Compare<T>): Set<T> {
  return iters.foldLeft(self, empty<T>(), (result, set) => union(result, set, compare));
}

/** The union of all the sets. */
export function flatten<T>(self: Set<Set<T>>, compare: Compare<T>): Set<T> {
  return join(values(self), compare);
}

/** Calls `operation` on each element, in order. */
export function forEach<T>(self: Set<T>, operation: (element: T) => void): void {
  foldLeft<T, void>(self, undefined, (_result, element) => operation(element));
}

/** Combines the elements into `base`, least first. */
export function foldLeft<T, A>(self: Set<T>, base: A, combine: (result: A, element: T) => A): A {
  return foldAscending(self.elementTree, base, (result, element) => combine(result, element));
}

/** Combines the elements into `base`, greatest first. */
export function foldRight<T, A>(self: Set<T>, base: A, combine: (element: T, result: A) => A): A {
  return foldDescending(self.elementTree, base, (element, _value, result) => combine(element, result));
}

/** Whether every element satisfies `predicate`. It is not called in the order of the elements. */
export function all<T>(self: Set<T>, predicate: Predicate<T>): boolean {
  return !someNode(self.elementTree, (node) => !predicate(node.key));
}

/** Whether some element satisfies `pred`. It is not called in the order of the elements. */
export function any<T>(self: Set<T>, pred: Predicate<T>): boolean {
  return someNode(self.elementTree, (node) => pred(node.key));
}

/** The set of `project` of each element. */
export function map<T1, T2>(self: Set<T1>, compare: Compare<T2>, project: (element: T1) => T2): Set<T2> {
  return foldLeft(self, empty<T2>(), (result, element) => add(result, compare, project(element)));
}

/** The elements that satisfy `criterion`. */
export function filter<T>(self: Set<T>, compare: Compare<T>, criterion: Predicate<T>): Set<T> {
  return foldLeft(self, empty<T>(), (result, element) =>
    criterion(element) ? add(result, compare, element) : result,
  );
}

/** The set of the results of `project` that are not null. */
export function filterMap<T1, T2>(
  self: Set<T1>,
  compare: Compare<T2>,
  project: (element: T1) => Option<T2>,
): Set<T2> {
  const projected = iters.filterMap<T1, T2>(values(self), project);
  return fromIter(projected, compare);
}

/** Whether the sets have equal elements. */
export function equal<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): boolean {
  return self.count === other.count && isSubset(self, other, compare);
}

/** Dictionary order of the sorted elements. */
export function compare<T>(self: Set<T>, other: Set<T>, compare: Compare<T>): Order {
  return compareSequences(values(self), values(other), compare);
}

/** Traps unless the elements are in the order of `compare`. */
export function assertValid<T>(self: Set<T>, compare: Compare<T>): void {
  assertOrdered(self.elementTree, compare);
}

/** The set as `PureSet{a, b}`. */
export function toText<T>(self: Set<T>, elementFormat: Format<T>): string {
  return `PureSet{${listItems(values(self), elementFormat)}}`;
}
