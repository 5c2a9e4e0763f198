import type { Compare, Equal } from "../../internal/collections/callbacks.js";
import { asRed, balanceLeft, balanceRight, blackenRoot, lift } from "../../internal/red-black/balance.js";
import { entryLayout, entryNode, iter, liveEntry, valueOf } from "../../internal/red-black/entry-tree.js";
import type { Color, Direction, Entry, Node, Tree } from "../../internal/red-black/entry-tree.js";
import { BLACK, LEAF, RED } from "../../internal/red-black/layout.js";
import { after, before } from "../../internal/red-black/traverse.js";
import { findNode } from "../../internal/red-black/update.js";
import { toIndex } from "../../runtime/arrays.js";
import type { Iter } from "../../runtime/iter.js";
import { some, unwrap, type Option } from "../../runtime/option.js";
import { trap } from "../../runtime/trap.js";

export { iter, size, type Color, type Direction, type Tree } from "../../internal/red-black/entry-tree.js";

/** A page of entries, and the key at which the next page starts. */
export type ScanLimitResult<K, V> = {
  readonly results: readonly (readonly [K, V])[];
  readonly nextKey: Option<K>;
};

/** A tree without entries. */
export function init<K, V>(): Tree<K, V> {
  return LEAF;
}

/** The same tree, as it is immutable. */
export function share<K, V>(tree: Tree<K, V>): Tree<K, V> {
  return tree;
}

/** The value of a key, or null. */
export function get<K, V>(tree: Tree<K, V>, compare: Compare<K>, key: K): Option<V> {
  return valueOf(findNode(entryLayout<K, V>(), tree, compare, key));
}

function rebalanced<K, V>(left: Tree<K, V>, node: Node<K, V>, right: Tree<K, V>): Tree<K, V> {
  const layout = entryLayout<K, V>();
  if (layout.isRed(node)) return layout.node(RED, left, node, right);
  const redLeft = asRed(layout, left);
  if (redLeft && (asRed(layout, layout.left(redLeft)) || asRed(layout, layout.right(redLeft)))) {
    return balanceLeft(layout, left, node, right);
  }
  // Unlike base's, this library's rotation prefers the inner grandchild on the right.
  const redRight = asRed(layout, right);
  const inner = redRight && asRed(layout, layout.left(redRight));
  if (redRight && inner) return lift(layout, BLACK, left, node, inner, redRight, layout.right(redRight));
  return balanceRight(layout, left, node, right);
}

/** A node, rotated if it is black and has a red child with a red child. */
export function bal<K, V>(color: Color, left: Tree<K, V>, entry: Entry<K, V>, right: Tree<K, V>): Tree<K, V> {
  return rebalanced(left, entryNode<K, V>(color.tag === "R", left, entry, right), right);
}

/** Sets the entry of `key` to what `entryFor` makes of the node that holds it now. */
function upsert<K, V>(
  root: Tree<K, V>,
  compare: Compare<K>,
  key: K,
  entryFor: (found: Node<K, V> | undefined) => Entry<K, V>,
): readonly [Option<V>, Tree<K, V>] {
  let previous: Option<V> = null;
  const into = (tree: Tree<K, V>): Tree<K, V> => {
    if (tree.tag === "leaf") return entryNode<K, V>(RED, LEAF, entryFor(undefined), LEAF);
    const [color, left, entry, right] = tree.value;
    const { tag } = compare(key, entry[0]);
    if (tag === "less") return rebalanced(into(left), tree, right);
    if (tag === "greater") return rebalanced(left, tree, into(right));
    previous = entry[1];
    return { tag: "node", value: [color, left, entryFor(tree), right] };
  };
  const updated = blackenRoot(entryLayout<K, V>(), into(root));
  return [previous, updated];
}

/** The value that a key had, and the tree with the key set. */
export function replace<K, V>(
  tree: Tree<K, V>,
  compare: Compare<K>,
  key: K,
  value: V,
): readonly [Option<V>, Tree<K, V>] {
  return upsert<K, V>(tree, compare, key, () => [key, some(value)]);
}

/** The tree with a key set. */
export function put<K, V>(tree: Tree<K, V>, compare: Compare<K>, key: K, value: V): Tree<K, V> {
  return replace(tree, compare, key, value)[1];
}

/** The value that a key had, and the tree with the key set to what `change` makes of that. */
export function update<K, V>(
  tree: Tree<K, V>,
  compare: Compare<K>,
  key: K,
  change: (previous: Option<V>) => V,
): readonly [Option<V>, Tree<K, V>] {
  return upsert<K, V>(tree, compare, key, (found) => [
    found ? found.value[2][0] : key,
    some(change(valueOf(found))),
  ]);
}

/** The value that a key had, and the tree with the key marked as deleted. Its node stays. */
export function remove<K, V>(
  tree: Tree<K, V>,
  compare: Compare<K>,
  key: K,
): readonly [Option<V>, Tree<K, V>] {
  if (tree.tag === "leaf") return [null, tree];
  const [color, left, entry, right] = tree.value;
  const { tag } = compare(key, entry[0]);
  if (tag === "equal") return [entry[1], { tag: "node", value: [color, left, [key, null], right] }];
  const [previous, child] = remove(tag === "less" ? left : right, compare, key);
  return [
    previous,
    { tag: "node", value: tag === "less" ? [color, child, entry, right] : [color, left, entry, child] },
  ];
}

/** The tree with a key marked as deleted. */
function deleteKey<K, V>(tree: Tree<K, V>, compare: Compare<K>, key: K): Tree<K, V> {
  return remove(tree, compare, key)[1];
}

export { deleteKey as delete };

/** The lower and the upper keys, divided at the root; traps if the root is out of balance. Never null. */
export function split<K, V>(tree: Tree<K, V>, compare: Compare<K>): readonly [Tree<K, V>, Tree<K, V>] | null {
  if (tree.tag === "leaf") return [tree, tree];
  const layout = entryLayout<K, V>();
  const [, left, entry, right] = tree.value;
  const live = liveEntry(tree);
  const low = blackenRoot(layout, left);
  const high = blackenRoot(layout, right);
  if (low.tag === "node" && high.tag === "node")
    return [live ? put(low, compare, live[0], live[1]) : low, high];
  const child = low.tag === "node" ? low : high;
  if (child.tag === "leaf") return [live ? tree : LEAF, LEAF];
  if (layout.left(child).tag === "node" || layout.right(child).tag === "node") {
    trap("split() was passed an invalid and unbalanced Red-Black Tree");
  }
  if (!live) return [child, LEAF];
  const alone = entryNode<K, V>(BLACK, LEAF, entry, LEAF);
  return child === low ? [child, alone] : [alone, child];
}

/** Iterates over the entries in ascending order. */
export function entries<K, V>(tree: Tree<K, V>): Iter<readonly [K, V]> {
  return iter(tree, { tag: "fwd" });
}

/** Iterates over the entries in descending order. */
export function entriesRev<K, V>(tree: Tree<K, V>): Iter<readonly [K, V]> {
  return iter(tree, { tag: "bwd" });
}

/** A function that gives each live entry within two different bounds in turn, then null. */
function scanner<K, V>(
  root: Tree<K, V>,
  compare: Compare<K>,
  lower: K,
  upper: K,
  way: Direction["tag"],
): () => readonly [K, V] | null {
  const layout = entryLayout<K, V>();
  const ancestors: Node<K, V>[] = [];
  let pending = root;

  function descend(start: Tree<K, V>): void {
    for (let tree = start; tree.tag === "node";) {
      const toLower = compare(layout.key(tree), lower).tag;
      const toUpper = compare(layout.key(tree), upper).tag;
      if (toLower !== "greater" && toUpper !== "less") return;
      const isAtStart = (way === "fwd" ? toLower : toUpper) === "equal";
      if (toUpper === "greater") tree = layout.left(tree);
      else if (toLower === "less") tree = layout.right(tree);
      else if (isAtStart && valueOf(tree) === null) tree = after(layout, tree, way);
      else {
        ancestors.push(tree);
        tree = isAtStart ? LEAF : before(layout, tree, way);
      }
    }
  }

  return () => {
    for (;;) {
      descend(pending);
      const node = ancestors.pop();
      if (node === undefined) return null;
      pending = after(layout, node, way);
      const entry = liveEntry(node);
      if (entry !== null) return entry;
    }
  };
}

/** Up to `limit` entries between two bounds, both included. With equal bounds the limit is ignored. */
export function scanLimit<K, V>(
  tree: Tree<K, V>,
  compare: Compare<K>,
  lowerBound: K,
  upperBound: K,
  direction: Direction,
  limit: bigint,
): ScanLimitResult<K, V> {
  const { tag } = compare(lowerBound, upperBound);
  if (tag !== "less") {
    const value = tag === "equal" ? get(tree, compare, lowerBound) : null;
    return { results: value === null ? [] : [[lowerBound, unwrap<V>(value)]], nextKey: null };
  }
  const next = scanner(tree, compare, lowerBound, upperBound, direction.tag);
  const results: (readonly [K, V])[] = [];
  const count = toIndex(limit);
  let entry = next();
  for (; entry !== null && results.length < count; entry = next()) results.push(entry);
  return { results, nextKey: entry === null ? null : some(entry[0]) };
}

/** Whether both trees have the same live entries, whatever their shapes. */
export function equalIgnoreDeleted<K, V>(
  left: Tree<K, V>,
  right: Tree<K, V>,
  equalKeys: Equal<K>,
  equalValues: Equal<V>,
): boolean {
  const leftEntries = entries(left);
  const rightEntries = entries(right);
  for (;;) {
    const first = leftEntries.next();
    const second = rightEntries.next();
    if (first === null || second === null) return first === second;
    if (!equalKeys(first[0], second[0]) || !equalValues(first[1], second[1])) return false;
  }
}

/** Whether both trees have the same shape and entries, and no deleted ones. Colours do not count. */
export function equalIncludeDeleted<K, V>(
  left: Tree<K, V>,
  right: Tree<K, V>,
  equalKeys: Equal<K>,
  equalValues: Equal<V>,
): boolean {
  if (left.tag === "leaf" || right.tag === "leaf") return left.tag === right.tag;
  const first = liveEntry(left);
  const second = liveEntry(right);
  return (
    first !== null &&
    second !== null &&
    equalKeys(first[0], second[0]) &&
    equalValues(first[1], second[1]) &&
    equalIncludeDeleted(left.value[1], right.value[1], equalKeys, equalValues) &&
    equalIncludeDeleted(left.value[3], right.value[3], equalKeys, equalValues)
  );
}
