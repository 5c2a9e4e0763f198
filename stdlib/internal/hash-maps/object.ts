// What the HashMap and TrieMap classes have in common.
import { iterate, type Iter } from "../../runtime/iter.js";
import { some, unwrap, type Option } from "../../runtime/option.js";
import type { Chain } from "./chain.js";

/** A mutable map whose keys are found by their hashes. */
export type MapObject<K, V> = {
  /** The number of entries. */
  readonly size: () => bigint;
  /** The value of a key, or null. */
  readonly get: (key: K) => Option<V>;
  /** Sets the value of a key. */
  readonly put: (key: K, value: V) => void;
  /** Sets the value of a key, and gives the value it had. */
  readonly replace: (key: K, value: V) => Option<V>;
  /** Drops a key if it is there. */
  readonly delete: (key: K) => void;
  /** Drops a key, and gives the value it had. */
  readonly remove: (key: K) => Option<V>;
  /** Iterates over the keys. */
  readonly keys: () => Iter<K>;
  /** Iterates over the values. */
  readonly vals: () => Iter<V>;
  /** Iterates over the keys with their values. */
  readonly entries: () => Iter<readonly [K, V]>;
};

/** Each operation gives the link that held the key before it, or null. */
export interface MapStore<K, V> {
  readonly size: number;
  find(key: K): Chain<K, V>;
  insert(key: K, value: V): Chain<K, V>;
  remove(key: K): Chain<K, V>;
  /** A function that gives each link in turn, then null. */
  walk(): () => Chain<K, V>;
}

function valueOf<K, V>(entry: Chain<K, V>): Option<V> {
  return entry === null ? null : some(entry.value);
}

function keyOf<K, V>(entry: Chain<K, V>): Option<K> {
  return entry === null ? null : some(entry.key);
}

function pairOf<K, V>(entry: Chain<K, V>): readonly [K, V] | null {
  return entry === null ? null : [entry.key, entry.value];
}

export function mapObject<K, V>(store: MapStore<K, V>): MapObject<K, V> {
  return {
    size: () => BigInt(store.size),
    get: (key) => valueOf(store.find(key)),
    put: (key, value) => void store.insert(key, value),
    replace: (key, value) => valueOf(store.insert(key, value)),
    delete: (key) => void store.remove(key),
    remove: (key) => valueOf(store.remove(key)),
    keys: () => {
      const nextLink = store.walk();
      return { next: () => keyOf(nextLink()) };
    },
    vals: () => {
      const nextLink = store.walk();
      return { next: () => valueOf(nextLink()) };
    },
    entries: () => {
      const nextLink = store.walk();
      return { next: () => pairOf(nextLink()) };
    },
  };
}

export function putAll<K, V>(target: MapObject<K, V>, entries: Iter<readonly [K, V]>): MapObject<K, V> {
  for (const [key, value] of iterate(entries)) target.put(key, value);
  return target;
}

/** Puts into `target` each key of `source` for which `project` gives a value. */
export function putProjected<K, V1, V2>(
  target: MapObject<K, V2>,
  source: MapObject<K, V1>,
  project: (key: K, value: V1) => Option<V2>,
): MapObject<K, V2> {
  for (const [key, value] of iterate(source.entries())) {
    const projected = project(key, value);
    if (projected !== null) target.put(key, unwrap<V2>(projected));
  }
  return target;
}
