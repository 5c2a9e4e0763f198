// Operations that visit every entry of a trie.
import * as Entries from "../../base/AssocList.js";
import * as List from "../../base/List.js";
import { nat } from "../../runtime/integers.js";
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import { some as present, unwrap, type Option } from "../../runtime/option.js";
import { trap } from "../../runtime/trap.js";
import type { Equal } from "../collections/callbacks.js";
import { MAX_LEAF_SIZE } from "./hash-bits.js";
import { compactBranch, leafAt, size, type Key, type KeyedEntries, type Trie } from "./nodes.js";

/** For a trie whose sizes do not match its content. */
export function unreachable(): never {
  trap("Prelude.unreachable()");
}

/** Iterates over the keys with their values. */
export function iter<K, V>(trie: Trie<K, V>): Iter<readonly [K, V]> {
  const cursor = {
    entries: null as KeyedEntries<K, V>,
    unvisited: 0n,
    pending: List.make(trie),
    epoch: currentEpoch(),
  };
  return {
    next: () => {
      touch(cursor);
      while (cursor.entries === null) {
        if (cursor.pending === null) return null;
        const [node, rest] = cursor.pending;
        cursor.pending = node.tag === "branch" ? [node.value.left, [node.value.right, rest]] : rest;
        if (node.tag === "leaf") {
          cursor.entries = node.value.keyvals;
          cursor.unvisited = node.value.size;
        }
      }
      cursor.unvisited = nat(cursor.unvisited - 1n);
      const entry = cursor.entries[0];
      cursor.entries = cursor.entries[1];
      return [entry[0].key, entry[1]];
    },
  };
}

/** Combines what `leaf` gives for each entry, following the trie's shape. */
export function foldUp<K, V, X>(
  trie: Trie<K, V>,
  combine: (left: X, right: X) => X,
  leaf: (key: K, value: V) => X,
  empty: X,
): X {
  if (trie.tag === "empty") return empty;
  if (trie.tag === "leaf") {
    return Entries.fold(trie.value.keyvals, empty, ({ key }, value, rest) => combine(leaf(key, value), rest));
  }
  return combine(
    foldUp(trie.value.left, combine, leaf, empty),
    foldUp(trie.value.right, combine, leaf, empty),
  );
}

/** Like `foldUp`, over every pair of an entry of `left` and one of `right`. */
export function foldPairs<K1, V1, K2, V2, X>(
  left: Trie<K1, V1>,
  right: Trie<K2, V2>,
  combine: (left: X, right: X) => X,
  pair: (leftKey: K1, leftValue: V1, rightKey: K2, rightValue: V2) => X,
  empty: X,
): X {
  const row = (leftKey: K1, leftValue: V1): X =>
    foldUp(right, combine, (rightKey, rightValue) => pair(leftKey, leftValue, rightKey, rightValue), empty);
  return foldUp(left, combine, row, empty);
}

/** Combines the entries in the opposite order to `iter`. */
export function fold<K, V, X>(trie: Trie<K, V>, combine: (key: K, value: V, folded: X) => X, base: X): X {
  if (trie.tag === "empty") return base;
  if (trie.tag === "branch") return fold(trie.value.left, combine, fold(trie.value.right, combine, base));
  return Entries.fold(trie.value.keyvals, base, ({ key }, value, folded) => combine(key, value, folded));
}

export function someEntry<K, V>(
  trie: Trie<K, V>,
  predicate: (entry: readonly [Key<K>, V]) => boolean,
): boolean {
  if (trie.tag === "empty") return false;
  if (trie.tag === "leaf") return List.some(trie.value.keyvals, predicate);
  return someEntry(trie.value.left, predicate) || someEntry(trie.value.right, predicate);
}

/** Whether the predicate accepts some entry. */
export function some<K, V>(trie: Trie<K, V>, predicate: (key: K, value: V) => boolean): boolean {
  return someEntry(trie, ([{ key }, value]) => predicate(key, value));
}

/** Whether the predicate accepts every entry. */
export function all<K, V>(trie: Trie<K, V>, predicate: (key: K, value: V) => boolean): boolean {
  return !some(trie, (key, value) => !predicate(key, value));
}

/** The entry at a position in the order of `iter`, or null. */
export function nth<K, V>(trie: Trie<K, V>, index: bigint): readonly [Key<K>, V] | null {
  if (index >= size(trie)) return null;
  let node = trie;
  let offset = index;
  while (node.tag === "branch") {
    const { left, right } = node.value;
    node = offset < size(left) ? left : right;
    if (offset >= size(left)) offset -= size(left);
  }
  return node.tag === "empty" ? unreachable() : List.get(node.value.keyvals, offset);
}

/** The results of `project` on each entry, in the order of `iter`. */
export function toArray<K, V, W>(trie: Trie<K, V>, project: (key: K, value: V) => W): readonly W[] {
  const results: W[] = [];
  // It goes by the recorded sizes, as `nth` does: `fromList` trusts the count that it is given.
  const take = (node: Trie<K, V>, count: number): void => {
    if (count === 0) return;
    if (node.tag === "branch") {
      const fromLeft = Math.min(count, Number(size(node.value.left)));
      take(node.value.left, fromLeft);
      return take(node.value.right, count - fromLeft);
    }
    let rest = node.tag === "leaf" ? node.value.keyvals : null;
    for (let taken = 0; taken < count; taken++, rest = rest[1]) {
      if (rest === null) unreachable();
      results.push(project(rest[0][0].key, rest[0][1]));
    }
  };
  take(trie, Number(size(trie)));
  return results;
}

/** The keys for which `project` gives a value. */
export function mapFilter<K, V, W>(trie: Trie<K, V>, project: (key: K, value: V) => Option<W>): Trie<K, W> {
  const projectEntry = ([key, value]: readonly [Key<K>, V]): readonly [Key<K>, W] | null => {
    const projected = project(key.key, value);
    return projected === null ? null : [key, unwrap<W>(projected)];
  };
  const visit = (node: Trie<K, V>, depth: number): Trie<K, W> => {
    if (node.tag === "empty") return node;
    if (node.tag === "leaf")
      return leafAt(
        List.mapFilter<readonly [Key<K>, V], readonly [Key<K>, W]>(node.value.keyvals, projectEntry),
        depth,
      );
    return compactBranch(visit(node.value.left, depth + 1), visit(node.value.right, depth + 1));
  };
  return visit(trie, 0);
}

/** The entries that the predicate accepts. */
export function filter<K, V>(trie: Trie<K, V>, predicate: (key: K, value: V) => boolean): Trie<K, V> {
  return mapFilter<K, V, V>(trie, (key, value) => (predicate(key, value) ? present(value) : null));
}

/** Whether two tries have the same shape and entries. As upstream's does, it skips `left`'s right subtrees. */
export function equalStructure<K, V>(
  left: Trie<K, V>,
  right: Trie<K, V>,
  equalKeys: Equal<K>,
  equalValues: Equal<V>,
): boolean {
  if (left.tag === "leaf" && right.tag === "leaf") {
    return List.equal(
      left.value.keyvals,
      right.value.keyvals,
      (x, y) => equalKeys(x[0].key, y[0].key) && equalValues(x[1], y[1]),
    );
  }
  if (left.tag === "branch" && right.tag === "branch") {
    return (
      equalStructure(left.value.left, right.value.left, equalKeys, equalValues) &&
      equalStructure(right.value.right, right.value.right, equalKeys, equalValues)
    );
  }
  return left.tag === "empty" && right.tag === "empty";
}

/** Whether every size is right and every key lies where its hash leads. */
export function isValid<K, V>(trie: Trie<K, V>, _enforceNormal: boolean): boolean {
  const check = (node: Trie<K, V>, depth: number, path: number, mask: number): boolean => {
    if (node.tag === "empty") return true;
    if (node.tag === "leaf") {
      const { size: count, keyvals } = node.value;
      return (
        count <= MAX_LEAF_SIZE &&
        count === List.size(keyvals) &&
        List.all(keyvals, ([key]) => (key.hash & mask) === path)
      );
    }
    const { size: count, left, right } = node.value;
    const bit = 1 << depth;
    return (
      count === size(left) + size(right) &&
      check(left, depth + 1, path, mask | bit) &&
      check(right, depth + 1, path | bit, mask | bit)
    );
  };
  return check(trie, 0, 0, 0);
}
