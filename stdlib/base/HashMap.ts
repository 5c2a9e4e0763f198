import type { Equal } from "../internal/collections/callbacks.js";
import { HashTable } from "../internal/hash-maps/hash-table.js";
import { mapObject, putAll, putProjected, type MapObject } from "../internal/hash-maps/object.js";
import { hashBlob } from "../prim/bytes.js";
import type { Iter } from "../runtime/iter.js";
import { some, type Option } from "../runtime/option.js";
import { hash as hashNat } from "./Hash.js";
import { hash as hashText } from "./Text.js";

/** A mutable hash table. */
export type HashMap<K, V> = MapObject<K, V>;

function isLibraryHash(hash: unknown): boolean {
  return hash === hashText || hash === hashNat || hash === hashBlob;
}

/** An empty map that starts with `initCapacity` buckets. */
export function HashMap<K, V>(
  initCapacity: bigint,
  keyEq: Equal<K>,
  keyHash: (key: K) => number,
): HashMap<K, V> {
  return mapObject(new HashTable<K, V>(initCapacity, keyEq, keyHash, isLibraryHash(keyHash)));
}

/** A new map with the same entries. */
export function clone<K, V>(map: HashMap<K, V>, keyEq: Equal<K>, keyHash: (key: K) => number): HashMap<K, V> {
  return putAll(HashMap<K, V>(map.size(), keyEq, keyHash), map.entries());
}

/** A map of the entries that an iterator gives; a later one replaces an earlier one with its key. */
export function fromIter<K, V>(
  iter: Iter<readonly [K, V]>,
  initCapacity: bigint,
  keyEq: Equal<K>,
  keyHash: (key: K) => number,
): HashMap<K, V> {
  return putAll(HashMap<K, V>(initCapacity, keyEq, keyHash), iter);
}

/** A new map with the same keys and the values that `project` gives. */
export function map<K, V1, V2>(
  hashMap: HashMap<K, V1>,
  keyEq: Equal<K>,
  keyHash: (key: K) => number,
  project: (key: K, value: V1) => V2,
): HashMap<K, V2> {
  return mapFilter<K, V1, V2>(hashMap, keyEq, keyHash, (key, value) => some(project(key, value)));
}

/** A new map of the keys for which `project` gives a value. */
export function mapFilter<K, V1, V2>(
  hashMap: HashMap<K, V1>,
  keyEq: Equal<K>,
  keyHash: (key: K) => number,
  project: (key: K, value: V1) => Option<V2>,
): HashMap<K, V2> {
  return putProjected(HashMap<K, V2>(hashMap.size(), keyEq, keyHash), hashMap, project);
}
