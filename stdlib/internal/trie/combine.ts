// Operations on two tries, which descend both together.
import * as Entries from "../../base/AssocList.js";
import { unwrap, type Option } from "../../runtime/option.js";
import { trap } from "../../runtime/trap.js";
import type { Equal } from "../collections/callbacks.js";
import { branch, divide, EMPTY, equalKey, leafAt, type KeyedEntries, type Trie } from "./nodes.js";

type Filled<K, V> = Exclude<Trie<K, V>, { tag: "empty" }>;

interface Rules<K, V, W, X> {
  /** The result where at least one side is `#empty`. */
  oneSided(left: Trie<K, V>, right: Trie<K, W>, depth: number): Trie<K, X>;
  leaves(left: KeyedEntries<K, V>, right: KeyedEntries<K, W>): KeyedEntries<K, X>;
}

/** A branch's children, or a leaf divided to line up with them. */
function halves<K, V>(trie: Filled<K, V>, depth: number): readonly [Trie<K, V>, Trie<K, V>] {
  if (trie.tag === "branch") return [trie.value.left, trie.value.right];
  const [clear, set] = divide(trie.value.keyvals, depth);
  return [leafAt(clear, depth), leafAt(set, depth)];
}

function descend<K, V, W, X>(
  left: Trie<K, V>,
  right: Trie<K, W>,
  depth: number,
  rules: Rules<K, V, W, X>,
): Trie<K, X> {
  if (left.tag === "empty" || right.tag === "empty") return rules.oneSided(left, right, depth);
  if (left.tag === "leaf" && right.tag === "leaf")
    return leafAt(rules.leaves(left.value.keyvals, right.value.keyvals), depth);
  const [leftClear, leftSet] = halves(left, depth);
  const [rightClear, rightSet] = halves(right, depth);
  return branch(
    descend(leftClear, rightClear, depth + 1, rules),
    descend(leftSet, rightSet, depth + 1, rules),
  );
}

function union<K, V>(
  left: Trie<K, V>,
  right: Trie<K, V>,
  equal: Equal<K>,
  choose: (left: Option<V>, right: Option<V>) => Option<V>,
): Trie<K, V> {
  const equalKeys = equalKey(equal);
  return descend<K, V, V, V>(left, right, 0, {
    oneSided: (first, second) => (first.tag === "empty" ? second : first),
    leaves: (first, second) => Entries.disj(first, second, equalKeys, (x, y) => unwrap<V>(choose(x, y))),
  });
}

/** The entries of both tries; `left`'s value wins where they share a key. */
export function merge<K, V>(left: Trie<K, V>, right: Trie<K, V>, equal: Equal<K>): Trie<K, V> {
  return union(left, right, equal, (x, y) => (x === null ? y : x));
}

/** The entries of both tries; traps if they share a key. */
export function mergeDisjoint<K, V>(left: Trie<K, V>, right: Trie<K, V>, equal: Equal<K>): Trie<K, V> {
  return union(left, right, equal, (x, y) => {
    if (x !== null && y !== null) trap("Trie.mergeDisjoint");
    return x === null ? y : x;
  });
}

/** The entries of `left` whose keys are not in `right`. */
export function diff<K, V, W>(left: Trie<K, V>, right: Trie<K, W>, equal: Equal<K>): Trie<K, V> {
  const equalKeys = equalKey(equal);
  return descend<K, V, W, V>(left, right, 0, {
    oneSided: (first) => first,
    leaves: (first, second) => Entries.diff(first, second, equalKeys),
  });
}

function mapLeaves<K, V, X>(
  trie: Trie<K, V>,
  depth: number,
  project: (entries: KeyedEntries<K, V>) => KeyedEntries<K, X>,
): Trie<K, X> {
  if (trie.tag === "empty") return trie;
  if (trie.tag === "leaf") return leafAt(project(trie.value.keyvals), depth);
  return branch(
    mapLeaves(trie.value.left, depth + 1, project),
    mapLeaves(trie.value.right, depth + 1, project),
  );
}

/** The keys of either trie, with the values that `combine` gives. */
export function disj<K, V, W, X>(
  left: Trie<K, V>,
  right: Trie<K, W>,
  equal: Equal<K>,
  combine: (left: Option<V>, right: Option<W>) => X,
): Trie<K, X> {
  const equalKeys = equalKey(equal);
  const leaves: Rules<K, V, W, X>["leaves"] = (first, second) =>
    Entries.disj(first, second, equalKeys, combine);
  return descend<K, V, W, X>(left, right, 0, {
    oneSided: (first, second, depth) =>
      first.tag === "empty"
        ? mapLeaves(second, depth, (entries) => leaves(null, entries))
        : mapLeaves(first, depth, (entries) => leaves(entries, null)),
    leaves,
  });
}

/** The keys that are in both tries, with the values that `combine` gives. */
export function join<K, V, W, X>(
  left: Trie<K, V>,
  right: Trie<K, W>,
  equal: Equal<K>,
  combine: (left: V, right: W) => X,
): Trie<K, X> {
  const equalKeys = equalKey(equal);
  return descend<K, V, W, X>(left, right, 0, {
    oneSided: () => EMPTY,
    leaves: (first, second) => Entries.join(first, second, equalKeys, combine),
  });
}
