import type { Equal } from "../internal/collections/callbacks.js";
import { HashTrie } from "../internal/hash-maps/hash-trie.js";
import { mapObject, putAll, putProjected, type MapObject } from "../internal/hash-maps/object.js";
import type { Iter } from "../runtime/iter.js";
import { some, type Option } from "../runtime/option.js";

/** A mutable hash trie. */
export type TrieMap<K, V> = MapObject<K, V>;

/** An empty map. Putting a ninth key with one hash traps. */
export function TrieMap<K, V>(isEq: Equal<K>, hashOf: (key: K) => number): TrieMap<K, V> {
  return mapObject(new HashTrie<K, V>(isEq, hashOf));
}

/** A new map with the same entries. */
export function clone<K, V>(map: TrieMap<K, V>, keyEq: Equal<K>, keyHash: (key: K) => number): TrieMap<K, V> {
  return fromEntries(map.entries(), keyEq, keyHash);
}

/** A map of the entries that an iterator gives; a later one replaces an earlier one with its key. */
export function fromEntries<K, V>(
  entries: Iter<readonly [K, V]>,
  keyEq: Equal<K>,
  keyHash: (key: K) => number,
): TrieMap<K, V> {
  return putAll(TrieMap<K, V>(keyEq, keyHash), entries);
}

/** A new map with the same keys and the values that `project` gives. */
export function map<K, V1, V2>(
  map: TrieMap<K, V1>,
  keyEq: Equal<K>,
  keyHash: (key: K) => number,
  project: (key: K, value: V1) => V2,
): TrieMap<K, V2> {
  return mapFilter<K, V1, V2>(map, keyEq, keyHash, (key, value) => some(project(key, value)));
}

/** A new map of the keys for which `project` gives a value. */
export function mapFilter<K, V1, V2>(
  map: TrieMap<K, V1>,
  keyEq: Equal<K>,
  keyHash: (key: K) => number,
  project: (key: K, value: V1) => Option<V2>,
): TrieMap<K, V2> {
  return putProjected(TrieMap<K, V2>(keyEq, keyHash), map, project);
}
