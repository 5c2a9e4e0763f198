// Trie.Build: entries gathered for a trie that is never made.
import { assert } from "../../runtime/trap.js";
import type { Trie } from "./nodes.js";
import { foldPairs, foldUp, unreachable } from "./traverse.js";

/** A sequence of entries, as a tree of concatenations. */
export type Build<K, V> =
  | { readonly tag: "skip" }
  | { readonly tag: "put"; readonly value: readonly [K, number | null, V] }
  | {
      readonly tag: "seq";
      readonly value: { readonly size: bigint; readonly left: Build<K, V>; readonly right: Build<K, V> };
    };

const SKIP: Build<never, never> = { tag: "skip" };

/** The number of entries. */
export function size<K, V>(build: Build<K, V>): bigint {
  if (build.tag === "seq") return build.value.size;
  return build.tag === "put" ? 1n : 0n;
}

/** One sequence after another. */
export function seq<K, V>(left: Build<K, V>, right: Build<K, V>): Build<K, V> {
  return { tag: "seq", value: { size: size(left) + size(right), left, right } };
}

/** The entries that `pair` gives for every pair of an entry of `left` and one of `right`. */
export function prod<K1, V1, K2, V2, K3, V3>(
  left: Trie<K1, V1>,
  right: Trie<K2, V2>,
  pair: (leftKey: K1, leftValue: V1, rightKey: K2, rightValue: V2) => readonly [K3, V3] | null,
  _equal: (left: K3, right: K3) => boolean,
): Build<K3, V3> {
  const single = (leftKey: K1, leftValue: V1, rightKey: K2, rightValue: V2): Build<K3, V3> => {
    const entry = pair(leftKey, leftValue, rightKey, rightValue);
    return entry === null ? SKIP : { tag: "put", value: [entry[0], null, entry[1]] };
  };
  return foldPairs(left, right, seq<K3, V3>, single, SKIP);
}

/** The entry at a position, or null. */
export function nth<K, V>(build: Build<K, V>, index: bigint): readonly [K, number | null, V] | null {
  if (index >= size(build)) return null;
  let node = build;
  let offset = index;
  while (node.tag === "seq") {
    const { left, right } = node.value;
    node = offset < size(left) ? left : right;
    if (offset >= size(left)) offset -= size(left);
  }
  if (node.tag === "skip") unreachable();
  assert(offset === 0n);
  return node.value;
}

/** The sequences that are a trie's values, joined. */
export function projectInner<K1, K2, V>(trie: Trie<K1, Build<K2, V>>): Build<K2, V> {
  return foldUp<K1, Build<K2, V>, Build<K2, V>>(trie, seq, (_, inner) => inner, SKIP);
}

/** The results of `project` on each entry. */
export function toArray<K, V, W>(build: Build<K, V>, project: (key: K, value: V) => W): readonly W[] {
  const results: W[] = [];
  const pending = [build];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.tag === "put") results.push(project(node.value[0], node.value[2]));
    else if (node.tag === "seq") pending.push(node.value.right, node.value.left);
  }
  return results;
}
