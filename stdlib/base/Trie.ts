import type { Equal } from "../internal/collections/callbacks.js";
import { mergeDisjoint } from "../internal/trie/combine.js";
import { EMPTY, find, leafAt, replace, size, subtree } from "../internal/trie/nodes.js";
import type { Key, KeyedEntries, Trie } from "../internal/trie/nodes.js";
import { foldPairs, foldUp } from "../internal/trie/traverse.js";
import { toIndex } from "../runtime/arrays.js";
import { some, unwrap, type Option } from "../runtime/option.js";
import { assert } from "../runtime/trap.js";

export * as Build from "../internal/trie/build.js";
export type { Build as Build_Build } from "../internal/trie/build.js";
export * from "../internal/trie/combine.js";
export { branch, equalKey, find, find as get, replace, size } from "../internal/trie/nodes.js";
export type { Branch, Key, Leaf, Trie } from "../internal/trie/nodes.js";
export {
  all,
  equalStructure,
  filter,
  fold,
  foldUp,
  isValid,
  iter,
  mapFilter,
  nth,
  some,
  toArray,
} from "../internal/trie/traverse.js";
export type { AssocList } from "./AssocList.js";

/** A trie of tries. */
export type Trie2D<K1, K2, V> = Trie<K1, Trie<K2, V>>;

/** A trie of tries of tries. */
export type Trie3D<K1, K2, K3, V> = Trie<K1, Trie2D<K2, K3, V>>;

/** A trie without entries. */
export function empty<K, V>(): Trie<K, V> {
  return EMPTY;
}

/** Whether there are no entries. */
export function isEmpty<K, V>(trie: Trie<K, V>): boolean {
  return size(trie) === 0n;
}

/** The same trie, as it is immutable. */
export function clone<K, V>(trie: Trie<K, V>): Trie<K, V> {
  return trie;
}

/** A leaf of the entries, or a subtree divided from bit `bitpos` on if they are too many. */
export function leaf<K, V>(entries: KeyedEntries<K, V>, bitpos: bigint): Trie<K, V> {
  return leafAt(entries, toIndex(bitpos));
}

/** Like `leaf`, but trusts `count` if it is given. */
export function fromList<K, V>(
  count: bigint | null,
  entries: KeyedEntries<K, V>,
  bitpos: bigint,
): Trie<K, V> {
  return count === null ? leaf(entries, bitpos) : subtree(count, entries, toIndex(bitpos));
}

/** The trie with a key set, and the value it had. */
export function put<K, V>(
  trie: Trie<K, V>,
  key: Key<K>,
  equal: Equal<K>,
  value: V,
): readonly [Trie<K, V>, Option<V>] {
  return replace<K, V>(trie, key, equal, some(value));
}

/** The trie with a new key; traps if the key is there. */
export function putFresh<K, V>(trie: Trie<K, V>, key: Key<K>, equal: Equal<K>, value: V): Trie<K, V> {
  const [updated, previous] = put(trie, key, equal, value);
  assert(previous === null);
  return updated;
}

/** The trie without a key, and the value it had. */
export function remove<K, V>(
  trie: Trie<K, V>,
  key: Key<K>,
  equal: Equal<K>,
): readonly [Trie<K, V>, Option<V>] {
  return replace<K, V>(trie, key, equal, null);
}

/** Sets a key, then calls `success` with the new trie and the old value, or `fail` if there was none. */
export function replaceThen<K, V, X>(
  trie: Trie<K, V>,
  key: Key<K>,
  equal: Equal<K>,
  value: V,
  success: (updated: Trie<K, V>, previous: V) => X,
  fail: () => X,
): X {
  const [updated, previous] = put(trie, key, equal, value);
  return previous === null ? fail() : success(updated, unwrap<V>(previous));
}

/** Drops a key, then calls `success` with the new trie and the old value, or `fail` if there was none. */
export function removeThen<K, V, X>(
  trie: Trie<K, V>,
  key: Key<K>,
  equal: Equal<K>,
  success: (updated: Trie<K, V>, previous: V) => X,
  fail: () => X,
): X {
  const [updated, previous] = remove(trie, key, equal);
  return previous === null ? fail() : success(updated, unwrap<V>(previous));
}

/** The entries that `pair` gives for every pair of an entry of `left` and one of `right`; traps if keys repeat. */
export function prod<K1, V1, K2, V2, K3, V3>(
  left: Trie<K1, V1>,
  right: Trie<K2, V2>,
  pair: (leftKey: K1, leftValue: V1, rightKey: K2, rightValue: V2) => readonly [Key<K3>, V3] | null,
  equal: Equal<K3>,
): Trie<K3, V3> {
  const single = (leftKey: K1, leftValue: V1, rightKey: K2, rightValue: V2): Trie<K3, V3> => {
    const entry = pair(leftKey, leftValue, rightKey, rightValue);
    return entry === null ? EMPTY : leafAt([entry, null], 0);
  };
  return foldPairs(
    left,
    right,
    (first: Trie<K3, V3>, second) => mergeDisjoint(first, second, equal),
    single,
    EMPTY,
  );
}

/** The trie with a value set under two keys. */
export function put2D<K1, K2, V>(
  trie: Trie2D<K1, K2, V>,
  key1: Key<K1>,
  equal1: Equal<K1>,
  key2: Key<K2>,
  equal2: Equal<K2>,
  value: V,
): Trie2D<K1, K2, V> {
  const inner: Trie<K2, V> = find(trie, key1, equal1) ?? EMPTY;
  return put(trie, key1, equal1, put(inner, key2, equal2, value)[0])[0];
}

/** The trie with a value set under three keys. */
export function put3D<K1, K2, K3, V>(
  trie: Trie3D<K1, K2, K3, V>,
  key1: Key<K1>,
  equal1: Equal<K1>,
  key2: Key<K2>,
  equal2: Equal<K2>,
  key3: Key<K3>,
  equal3: Equal<K3>,
  value: V,
): Trie3D<K1, K2, K3, V> {
  const inner: Trie2D<K2, K3, V> = find(trie, key1, equal1) ?? EMPTY;
  return put(trie, key1, equal1, put2D(inner, key2, equal2, key3, equal3, value))[0];
}

/** The trie without the value under two keys, and that value. */
export function remove2D<K1, K2, V>(
  trie: Trie2D<K1, K2, V>,
  key1: Key<K1>,
  equal1: Equal<K1>,
  key2: Key<K2>,
  equal2: Equal<K2>,
): readonly [Trie2D<K1, K2, V>, Option<V>] {
  const inner = find(trie, key1, equal1);
  if (inner === null) return [trie, null];
  const [updated, previous] = remove(inner, key2, equal2);
  return [put(trie, key1, equal1, updated)[0], previous];
}

/** The trie without the value under three keys, and that value. */
export function remove3D<K1, K2, K3, V>(
  trie: Trie3D<K1, K2, K3, V>,
  key1: Key<K1>,
  equal1: Equal<K1>,
  key2: Key<K2>,
  equal2: Equal<K2>,
  key3: Key<K3>,
  equal3: Equal<K3>,
): readonly [Trie3D<K1, K2, K3, V>, Option<V>] {
  const inner = find(trie, key1, equal1);
  if (inner === null) return [trie, null];
  const [updated, previous] = remove2D(inner, key2, equal2, key3, equal3);
  return [put(trie, key1, equal1, updated)[0], previous];
}

/** The entries of all the inner tries; traps if two share a key. */
export function mergeDisjoint2D<K1, K2, V>(
  trie: Trie2D<K1, K2, V>,
  _equal1: Equal<K1>,
  equal2: Equal<K2>,
): Trie<K2, V> {
  return foldUp<K1, Trie<K2, V>, Trie<K2, V>>(
    trie,
    (left, right) => mergeDisjoint(left, right, equal2),
    (_, inner) => inner,
    EMPTY,
  );
}
