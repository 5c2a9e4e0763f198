import type { Equal } from "../internal/collections/callbacks.js";
import { someEntry } from "../internal/trie/traverse.js";
import * as Trie from "./Trie.js";

/** A hash value: a Nat32. */
export type Hash = number;

/** An immutable set whose elements are found by their hashes. */
export type Set<T> = Trie.Trie<T, void>;

/** A set without elements. */
export const empty: <T>() => Set<T> = Trie.empty;

/** The number of elements. */
export const size: <T>(set: Set<T>) => bigint = Trie.size;

/** Whether there are no elements. */
export const isEmpty: <T>(set: Set<T>) => boolean = Trie.isEmpty;

/** The elements that are in either set. */
export const union: <T>(left: Set<T>, right: Set<T>, equal: Equal<T>) => Set<T> = Trie.merge;

/** The elements of `left` that are not in `right`. */
export const diff: <T>(left: Set<T>, right: Set<T>, equal: Equal<T>) => Set<T> = Trie.diff;

/** The elements that are in both sets. */
export function intersect<T>(left: Set<T>, right: Set<T>, equal: Equal<T>): Set<T> {
  return Trie.join(left, right, equal, () => {});
}

/** The set with an element. */
export function put<T>(set: Set<T>, element: T, hash: Hash, equal: Equal<T>): Set<T> {
  return Trie.put(set, { hash, key: element }, equal, undefined)[0];
}

/** The set without an element. */
function remove<T>(set: Set<T>, element: T, hash: Hash, equal: Equal<T>): Set<T> {
  return Trie.remove(set, { hash, key: element }, equal)[0];
}

/** Whether an element is in the set. */
export function contains<T>(set: Set<T>, element: T, hash: Hash, equal: Equal<T>): boolean {
  return Trie.find(set, { hash, key: element }, equal) !== null;
}

export { contains as mem, remove as delete };

/** Whether every element of `left` is in `right`. */
export function isSubset<T>(left: Set<T>, right: Set<T>, equal: Equal<T>): boolean {
  return size(left) <= size(right) && !someEntry(left, ([key]) => Trie.find(right, key, equal) === null);
}

/** Whether both sets have the same elements. */
export function equal<T>(left: Set<T>, right: Set<T>, equal: Equal<T>): boolean {
  return size(left) === size(right) && isSubset(left, right, equal);
}

/** The set of an array's elements. */
export function fromArray<T>(array: readonly T[], hash: (element: T) => Hash, equal: Equal<T>): Set<T> {
  return array.reduce((set, element) => put(set, element, hash(element), equal), empty<T>());
}

/** The elements as an array. */
export function toArray<T>(set: Set<T>): readonly T[] {
  return Trie.toArray(set, (element) => element);
}
