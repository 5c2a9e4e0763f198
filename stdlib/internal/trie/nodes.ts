// The shape of base's Trie, which programs can see, and the operations on one key.
import * as Entries from "../../base/AssocList.js";
import * as List from "../../base/List.js";
import type { Option } from "../../runtime/option.js";
import type { Equal } from "../collections/callbacks.js";
import { goesRight, MAX_LEAF_SIZE } from "./hash-bits.js";

/** A key with its hash. */
export type Key<K> = { readonly hash: number; readonly key: K };

/** Up to eight entries. */
export type Leaf<K, V> = { readonly size: bigint; readonly keyvals: Entries.AssocList<Key<K>, V> };

/** Entries divided by one bit of their hashes: clear on the left, set on the right. */
export type Branch<K, V> = { readonly size: bigint; readonly left: Trie<K, V>; readonly right: Trie<K, V> };

/** An immutable map whose keys are found by their hashes. */
export type Trie<K, V> =
  | { readonly tag: "empty" }
  | { readonly tag: "leaf"; readonly value: Leaf<K, V> }
  | { readonly tag: "branch"; readonly value: Branch<K, V> };

export type KeyedEntries<K, V> = Entries.AssocList<Key<K>, V>;

export const EMPTY: Trie<never, never> = { tag: "empty" };

/** The number of entries. */
export function size<K, V>(trie: Trie<K, V>): bigint {
  return trie.tag === "empty" ? 0n : trie.value.size;
}

/** A branch over two tries. */
export function branch<K, V>(left: Trie<K, V>, right: Trie<K, V>): Trie<K, V> {
  return { tag: "branch", value: { size: size(left) + size(right), left, right } };
}

/** Lifts an equality of keys to keys with hashes. */
export function equalKey<K>(equal: Equal<K>): Equal<Key<K>> {
  return (left, right) => left.hash === right.hash && equal(left.key, right.key);
}

export function divide<K, V>(
  entries: KeyedEntries<K, V>,
  depth: number,
): readonly [KeyedEntries<K, V>, KeyedEntries<K, V>] {
  return List.partition(entries, ([key]) => !goesRight(key.hash, depth));
}

/** A leaf, even of no entries, or a subtree if there are too many. */
export function leafAt<K, V>(entries: KeyedEntries<K, V>, depth: number): Trie<K, V> {
  const count = List.size(entries);
  return count <= MAX_LEAF_SIZE
    ? { tag: "leaf", value: { size: count, keyvals: entries } }
    : spread(entries, depth);
}

/** A subtree of entries that are said to number `count`. */
export function subtree<K, V>(count: bigint, entries: KeyedEntries<K, V>, depth: number): Trie<K, V> {
  if (count === 0n) return EMPTY;
  return count <= MAX_LEAF_SIZE
    ? { tag: "leaf", value: { size: count, keyvals: entries } }
    : spread(entries, depth);
}

function spread<K, V>(entries: KeyedEntries<K, V>, depth: number): Trie<K, V> {
  const [left, right] = divide(entries, depth);
  const leftCount = List.size(left);
  const rightCount = List.size(right);
  const count = leftCount + rightCount;
  if ((left === null || right === null) && count <= MAX_LEAF_SIZE)
    return subtree(count, left ?? right, depth);
  return branch(subtree(leftCount, left, depth + 1), subtree(rightCount, right, depth + 1));
}

/** A branch, or one leaf where that is enough. */
export function compactBranch<K, V>(left: Trie<K, V>, right: Trie<K, V>): Trie<K, V> {
  if (left.tag === "branch" || right.tag === "branch") return branch(left, right);
  if (left.tag === "empty") return right;
  if (right.tag === "empty") return left;
  const count = left.value.size + right.value.size;
  if (count > MAX_LEAF_SIZE) return branch(left, right);
  return {
    tag: "leaf",
    value: { size: count, keyvals: List.append(left.value.keyvals, right.value.keyvals) },
  };
}

/** The value of a key, or null. */
export function find<K, V>(trie: Trie<K, V>, key: Key<K>, equal: Equal<K>): Option<V> {
  let node = trie;
  for (let depth = 0; node.tag === "branch"; depth++) {
    node = goesRight(key.hash, depth) ? node.value.right : node.value.left;
  }
  return node.tag === "empty" ? null : Entries.find(node.value.keyvals, key, equalKey(equal));
}

/** The trie with a key set to `value`, or without it for null; and the value it had. */
export function replace<K, V>(
  trie: Trie<K, V>,
  key: Key<K>,
  equal: Equal<K>,
  value: Option<V>,
): readonly [Trie<K, V>, Option<V>] {
  const path: Branch<K, V>[] = [];
  let node = trie;
  while (node.tag === "branch") {
    const toRight = goesRight(key.hash, path.length);
    path.push(node.value);
    node = toRight ? node.value.right : node.value.left;
  }
  const entries = node.tag === "empty" ? null : node.value.keyvals;
  const [replaced, previous] = Entries.replace<Key<K>, V>(entries, key, equalKey(equal), value);
  let rebuilt = leafAt(replaced, path.length);
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const { left, right } = path[depth];
    rebuilt = goesRight(key.hash, depth) ? compactBranch(left, rebuilt) : compactBranch(rebuilt, right);
  }
  return [rebuilt, previous];
}
