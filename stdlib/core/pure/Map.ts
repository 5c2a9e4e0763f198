import type { Compare, Equal, Format } from "../../internal/collections/callbacks.js";
import { compareEntries, equalEntries, listEntries, type Entry } from "../../internal/collections/entries.js";
import * as iters from "../../internal/collections/iter-consumers.js";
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
  nodeOf,
  withEntry,
  withoutKey,
  type Displaced,
  type Node,
  type Tree,
} from "../../internal/collections/red-black.js";
import type { Iter } from "../../runtime/iter.js";
import { some, unwrap, type Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";

/** An immutable map that keeps its keys in order. Its fields are private to the library. */
export interface Map<out K, out V> {
  readonly entryTree: Tree<K, V>;
  readonly count: number;
}

/** The map without entries. */
export function empty<K, V>(): Map<K, V> {
  return { entryTree: null, count: 0 };
}

/** A map of one entry. */
export function singleton<K, V>(key: K, value: V): Map<K, V> {
  return { entryTree: nodeOf(true, null, key, value, null), count: 1 };
}

/** Counts the entry even if it replaces another, as Motoko does when it builds a whole map. */
function extended<K, V>(map: Map<K, V>, compare: Compare<K>, key: K, value: V): Map<K, V> {
  return { entryTree: withEntry(map.entryTree, compare, key, value, { value: null }), count: map.count + 1 };
}

/** A map of the iterator's entries. Of equal keys the last wins, but each counts towards `size`. */
export function fromIter<K, V>(iter: Iter<Entry<K, V>>, compare: Compare<K>): Map<K, V> {
  return iters.foldLeft(iter, empty<K, V>(), (result, entry) =>
    extended(result, compare, entry[0], entry[1]),
  );
}

/** A map of the iterator's entries. Of equal keys the last wins, but each counts towards `size`. */
export const toMap: <K, V>(self: Iter<Entry<K, V>>, compare: Compare<K>) => Map<K, V> = fromIter;

/** The number of entries. */
export function size<K, V>(self: Map<K, V>): bigint {
  return BigInt(self.count);
}

/** Whether there are no entries. */
export function isEmpty<K, V>(self: Map<K, V>): boolean {
  return self.count === 0;
}

/** The value of `key`, or null if it has none. */
export function get<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): Option<V> {
  const node = findNode(self.entryTree, compare, key);
  return node === null ? null : some(node.value);
}

/** Whether `key` has a value. */
export function containsKey<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): boolean {
  return findNode(self.entryTree, compare, key) !== null;
}

/** The map with `key` set to `value`, and the value that it had. */
export function swap<K, V>(
  self: Map<K, V>,
  compare: Compare<K>,
  key: K,
  value: V,
): readonly [Map<K, V>, Option<V>] {
  const displaced: Displaced<V> = { value: null };
  const entryTree = withEntry(self.entryTree, compare, key, value, displaced);
  return [{ entryTree, count: displaced.value === null ? self.count + 1 : self.count }, displaced.value];
}

/** The map with `key` set to `value`. */
export function add<K, V>(self: Map<K, V>, compare: Compare<K>, key: K, value: V): Map<K, V> {
  return swap(self, compare, key, value)[0];
}

/** The map with `key` set to `value`, and whether the key is new. */
export function insert<K, V>(
  self: Map<K, V>,
  compare: Compare<K>,
  key: K,
  value: V,
): readonly [Map<K, V>, boolean] {
  const swapped = swap(self, compare, key, value);
  return [swapped[0], swapped[1] === null];
}

/** The map with `key` set to `value` only if it has one, and the value that it had. */
export function replace<K, V>(
  self: Map<K, V>,
  compare: Compare<K>,
  key: K,
  value: V,
): readonly [Map<K, V>, Option<V>] {
  return containsKey(self, compare, key) ? swap(self, compare, key, value) : [self, null];
}

/** The map without `key`, and the value that it had. */
export function take<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): readonly [Map<K, V>, Option<V>] {
  const displaced: Displaced<V> = { value: null };
  const entryTree = withoutKey(self.entryTree, compare, key, displaced);
  return [{ entryTree, count: displaced.value === null ? self.count : self.count - 1 }, displaced.value];
}

/** The map without `key`, and whether it was there. */
function deleteKey<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): readonly [Map<K, V>, boolean] {
  const taken = take(self, compare, key);
  return taken[1] === null ? [self, false] : [taken[0], true];
}
export { deleteKey as delete };

/** The map without `key`. */
export function remove<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): Map<K, V> {
  return deleteKey(self, compare, key)[0];
}

function readEntry<K, V>(node: Node<K, V>): Entry<K, V> {
  return [node.key, node.value];
}

/** Iterates over the entries, least key first. */
export function entries<K, V>(self: Map<K, V>): Iter<Entry<K, V>> {
  return ascending<K, V, Entry<K, V>>(self.entryTree, readEntry);
}

/** Iterates over the entries, greatest key first. */
export function reverseEntries<K, V>(self: Map<K, V>): Iter<Entry<K, V>> {
  return descending<K, V, Entry<K, V>>(self.entryTree, readEntry);
}

/** Iterates over the keys, in order. */
export function keys<K, V>(self: Map<K, V>): Iter<K> {
  return ascending<K, V, K>(self.entryTree, (node) => some(node.key));
}

/** Iterates over the values, in the order of their keys. */
export function values<K, V>(self: Map<K, V>): Iter<V> {
  return ascending<K, V, V>(self.entryTree, (node) => some(node.value));
}

/** The entry with the least key, or null if there is none. */
export function minEntry<K, V>(self: Map<K, V>): Entry<K, V> | null {
  return entries(self).next();
}

/** The entry with the greatest key, or null if there is none. */
export function maxEntry<K, V>(self: Map<K, V>): Entry<K, V> | null {
  return reverseEntries(self).next();
}

/** Calls `operation` on each entry, in order. */
export function forEach<K, V>(self: Map<K, V>, operation: (key: K, value: V) => void): void {
  foldLeft<K, V, void>(self, undefined, (_result, key, value) => operation(key, value));
}

/** Combines the entries into `base`, least key first. */
export function foldLeft<K, V, A>(self: Map<K, V>, base: A, combine: (result: A, key: K, value: V) => A): A {
  return foldAscending(self.entryTree, base, combine);
}

/** Combines the entries into `base`, greatest key first. */
export function foldRight<K, V, A>(self: Map<K, V>, base: A, combine: (key: K, value: V, result: A) => A): A {
  return foldDescending(self.entryTree, base, combine);
}

/** Whether every entry satisfies `pred`. It is not called in the order of the keys. */
export function all<K, V>(self: Map<K, V>, pred: (key: K, value: V) => boolean): boolean {
  return !someNode(self.entryTree, (node) => !pred(node.key, node.value));
}

/** Whether some entry satisfies `pred`. It is not called in the order of the keys. */
export function any<K, V>(self: Map<K, V>, pred: (key: K, value: V) => boolean): boolean {
  return someNode(self.entryTree, (node) => pred(node.key, node.value));
}

/** The same keys with `f` of each entry. */
export function map<K, V1, V2>(self: Map<K, V1>, f: (key: K, value: V1) => V2): Map<K, V2> {
  const mapTree = (node: Tree<K, V1>): Tree<K, V2> =>
    node && nodeOf(node.isRed, mapTree(node.left), node.key, f(node.key, node.value), mapTree(node.right));
  return { entryTree: mapTree(self.entryTree), count: self.count };
}

/** The entries that satisfy `criterion`. */
export function filter<K, V>(
  self: Map<K, V>,
  compare: Compare<K>,
  criterion: (key: K, value: V) => boolean,
): Map<K, V> {
  return filterMap<K, V, V>(self, compare, (key, value) => (criterion(key, value) ? some(value) : null));
}

/** The keys for which `f` is not null, with its results. */
export function filterMap<K, V1, V2>(
  self: Map<K, V1>,
  compare: Compare<K>,
  f: (key: K, value: V1) => Option<V2>,
): Map<K, V2> {
  return foldLeft(self, empty<K, V2>(), (result, key, value) => {
    const mapped = f(key, value);
    return mapped === null ? result : extended(result, compare, key, unwrap<V2>(mapped));
  });
}

/** Whether the maps have equal keys with equal values. */
export function equal<K, V>(
  self: Map<K, V>,
  other: Map<K, V>,
  compare: Compare<K>,
  equal: Equal<V>,
): boolean {
  if (self.count !== other.count) return false;
  return equalEntries(entries(self), entries(other), compare, equal);
}

/** Dictionary order of the entries, each by key and then by value. */
export function compare<K, V>(
  self: Map<K, V>,
  other: Map<K, V>,
  compareKey: Compare<K>,
  compareValue: Compare<V>,
): Order {
  return compareEntries(entries(self), entries(other), compareKey, compareValue);
}

/** Traps unless the keys are in the order of `compare`. */
export function assertValid<K, V>(self: Map<K, V>, compare: Compare<K>): void {
  assertOrdered(self.entryTree, compare);
}

/** The map as `PureMap{(key, value)}`. */
export function toText<K, V>(self: Map<K, V>, keyFormat: Format<K>, valueFormat: Format<V>): string {
  return `PureMap{${listEntries(entries(self), keyFormat, valueFormat)}}`;
}
