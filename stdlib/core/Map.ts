import { assertOrdered } from "../internal/collections/b-tree-check.js";
import type { Tree } from "../internal/collections/b-tree-node.js";
import { discard } from "../internal/collections/b-tree-removal.js";
import {
  ASCENDING,
  DESCENDING,
  readEntry,
  readKey,
  readValue,
  walk,
  walkFrom,
} from "../internal/collections/b-tree-walk.js";
import {
  clearTree,
  emptyTree,
  lookUp,
  mapTree,
  singletonTree,
  store,
} from "../internal/collections/b-tree.js";
import type { Compare, Equal, Format } from "../internal/collections/callbacks.js";
import { compareEntries, equalEntries, listEntries, type Entry } from "../internal/collections/entries.js";
import * as iters from "../internal/collections/iter-consumers.js";
import { valuesOf, type Iter } from "../runtime/iter.js";
import { unwrap, type Option } from "../runtime/option.js";
import type { Order } from "../runtime/order.js";
import * as PureMap from "./pure/Map.js";

/** A mutable map that keeps its keys in order. Its fields are private to the library. */
export interface Map<in out K, in out V> extends Tree<K, V> {
  /** Never set: it keeps the type apart from Set's. */
  readonly kind?: "Map";
}

/** A map without entries. */
export function empty<K, V>(): Map<K, V> {
  return emptyTree();
}

/** A map of one entry. */
export function singleton<K, V>(key: K, value: V): Map<K, V> {
  return singletonTree(key, value);
}

/** A map of the iterator's entries. Of equal keys the last wins. */
export function fromIter<K, V>(iter: Iter<Entry<K, V>>, compare: Compare<K>): Map<K, V> {
  const result = empty<K, V>();
  iters.forEach(iter, (entry) => store(result, compare, entry[0], entry[1]));
  return result;
}

/** A map of the iterator's entries. Of equal keys the last wins. */
export const toMap: <K, V>(self: Iter<Entry<K, V>>, compare: Compare<K>) => Map<K, V> = fromIter;

/** A map of the array's entries. Of equal keys the last wins. */
export function fromArray<K, V>(array: readonly Entry<K, V>[], compare: Compare<K>): Map<K, V> {
  return fromIter(valuesOf(array), compare);
}

/** A map of the mutable array's entries. Of equal keys the last wins. */
export const fromVarArray: <K, V>(array: Entry<K, V>[], compare: Compare<K>) => Map<K, V> = fromArray;

/** A mutable copy of an immutable map. */
export function fromPure<K, V>(map: PureMap.Map<K, V>, compare: Compare<K>): Map<K, V> {
  return fromIter(PureMap.entries(map), compare);
}

/** An immutable copy. */
export function toPure<K, V>(self: Map<K, V>, compare: Compare<K>): PureMap.Map<K, V> {
  return PureMap.fromIter(entries(self), compare);
}

/** A new map with the same entries. */
export function clone<K, V>(self: Map<K, V>): Map<K, V> {
  return mapTree(self, (_key, value) => value);
}

/** The entries in a new mutable array, in order. */
export function toVarArray<K, V>(self: Map<K, V>): Entry<K, V>[] {
  return iters.toVarArray(entries(self));
}

/** The entries in an array, in order. */
export const toArray: <K, V>(self: Map<K, V>) => readonly Entry<K, V>[] = toVarArray;

/** The number of entries. */
export function size<K, V>(self: Map<K, V>): bigint {
  return BigInt(self.count);
}

/** Whether there are no entries. */
export function isEmpty<K, V>(self: Map<K, V>): boolean {
  return self.count === 0;
}

/** The value of `key`, or null if it has none. */
export const get: <K, V>(self: Map<K, V>, compare: Compare<K>, key: K) => Option<V> = lookUp;

/** Whether `key` has a value. */
export function containsKey<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): boolean {
  return lookUp(self, compare, key) !== null;
}

/** Sets the value of `key`. */
export function add<K, V>(self: Map<K, V>, compare: Compare<K>, key: K, value: V): void {
  store(self, compare, key, value);
}

/** Sets the value of `key`, and tells whether the key is new. */
export function insert<K, V>(self: Map<K, V>, compare: Compare<K>, key: K, value: V): boolean {
  return store(self, compare, key, value) === null;
}

/** Sets the value of `key`, and gives the one it had. */
export const swap: <K, V>(self: Map<K, V>, compare: Compare<K>, key: K, value: V) => Option<V> = store;

/** Sets the value of `key` only if it has one, and gives that. */
export function replace<K, V>(self: Map<K, V>, compare: Compare<K>, key: K, value: V): Option<V> {
  return containsKey(self, compare, key) ? store(self, compare, key, value) : null;
}

/** Removes `key`. */
export function remove<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): void {
  discard(self, compare, key);
}

/** Removes `key`, and tells whether it was there. */
function deleteKey<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): boolean {
  return discard(self, compare, key) !== null;
}
export { deleteKey as delete };

/** Removes `key`, and gives the value it had. */
export const take: <K, V>(self: Map<K, V>, compare: Compare<K>, key: K) => Option<V> = discard;

/** Removes all entries. */
export const clear: <K, V>(self: Map<K, V>) => void = clearTree;

/** The entry with the least key, or null if there is none. */
export function minEntry<K, V>(self: Map<K, V>): Entry<K, V> | null {
  return entries(self).next();
}

/** The entry with the greatest key, or null if there is none. */
export function maxEntry<K, V>(self: Map<K, V>): Entry<K, V> | null {
  return reverseEntries(self).next();
}

/** Iterates over the entries, least key first. */
export function entries<K, V>(self: Map<K, V>): Iter<Entry<K, V>> {
  return walk<K, V, Entry<K, V>>(self, ASCENDING, readEntry);
}

/** Iterates over the entries, greatest key first. */
export function reverseEntries<K, V>(self: Map<K, V>): Iter<Entry<K, V>> {
  return walk<K, V, Entry<K, V>>(self, DESCENDING, readEntry);
}

/** Iterates upwards over the entries whose keys are at least `key`. */
export function entriesFrom<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): Iter<Entry<K, V>> {
  return walkFrom<K, V, Entry<K, V>>(self, ASCENDING, readEntry, compare, key);
}

/** Iterates downwards over the entries whose keys are at most `key`. */
export function reverseEntriesFrom<K, V>(self: Map<K, V>, compare: Compare<K>, key: K): Iter<Entry<K, V>> {
  return walkFrom<K, V, Entry<K, V>>(self, DESCENDING, readEntry, compare, key);
}

/** Iterates over the keys, in order. */
export function keys<K, V>(self: Map<K, V>): Iter<K> {
  return walk<K, V, K>(self, ASCENDING, readKey);
}

/** Iterates over the values, in the order of their keys. */
export function values<K, V>(self: Map<K, V>): Iter<V> {
  return walk<K, V, V>(self, ASCENDING, readValue);
}

/** Calls `operation` on each entry, in order. */
export function forEach<K, V>(self: Map<K, V>, operation: (key: K, value: V) => void): void {
  iters.forEach(entries(self), (entry) => operation(entry[0], entry[1]));
}

/** Combines the entries into `base`, least key first. */
export function foldLeft<K, V, A>(self: Map<K, V>, base: A, combine: (result: A, key: K, value: V) => A): A {
  return iters.foldLeft(entries(self), base, (result, entry) => combine(result, entry[0], entry[1]));
}

/** Combines the entries into `base`, greatest key first. */
export function foldRight<K, V, A>(self: Map<K, V>, base: A, combine: (key: K, value: V, result: A) => A): A {
  return iters.foldLeft(reverseEntries(self), base, (result, entry) => combine(entry[0], entry[1], result));
}

/** Whether every entry satisfies `predicate`. */
export function all<K, V>(self: Map<K, V>, predicate: (key: K, value: V) => boolean): boolean {
  return iters.all(entries(self), (entry) => predicate(entry[0], entry[1]));
}

/** Whether some entry satisfies `predicate`. */
export function any<K, V>(self: Map<K, V>, predicate: (key: K, value: V) => boolean): boolean {
  return iters.any(entries(self), (entry) => predicate(entry[0], entry[1]));
}

/** The same keys with `project` of each entry. It is not called in the order of the keys. */
export const map: <K, V1, V2>(self: Map<K, V1>, project: (key: K, value: V1) => V2) => Map<K, V2> = mapTree;

/** The entries that satisfy `criterion`. */
export function filter<K, V>(
  self: Map<K, V>,
  compare: Compare<K>,
  criterion: (key: K, value: V) => boolean,
): Map<K, V> {
  const result = empty<K, V>();
  forEach(self, (key, value) => {
    if (criterion(key, value)) store(result, compare, key, value);
  });
  return result;
}

/** The keys for which `project` is not null, with its results. */
export function filterMap<K, V1, V2>(
  self: Map<K, V1>,
  compare: Compare<K>,
  project: (key: K, value: V1) => Option<V2>,
): Map<K, V2> {
  const result = empty<K, V2>();
  forEach(self, (key, value) => {
    const projected = project(key, value);
    if (projected !== null) store(result, compare, key, unwrap<V2>(projected));
  });
  return result;
}

/** Whether the maps have equal keys with equal values. */
export function equal<K, V>(
  self: Map<K, V>,
  other: Map<K, V>,
  compare: Compare<K>,
  equal: Equal<V>,
): boolean {
  return self.count === other.count && equalEntries(entries(self), entries(other), compare, equal);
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
export const assertValid: <K, V>(self: Map<K, V>, compare: Compare<K>) => void = assertOrdered;

/** The map as `Map{(key, value)}`. */
export function toText<K, V>(self: Map<K, V>, keyFormat: Format<K>, valueFormat: Format<V>): string {
  return `Map{${listEntries(entries(self), keyFormat, valueFormat)}}`;
}
