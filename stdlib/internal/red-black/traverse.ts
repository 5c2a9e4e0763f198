// Visiting the nodes of a tree, in any layout.
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import type { Option } from "../../runtime/option.js";
import { assert } from "../../runtime/trap.js";
import type { Compare } from "../collections/callbacks.js";
import { asRed } from "./balance.js";
import type { Layout } from "./layout.js";

export type Way = "fwd" | "bwd";

type Ancestors<N> = { readonly node: N; readonly rest: Ancestors<N> } | null;

/** The child whose keys come before `node`'s when going `way`. */
export function before<T, N extends T, K>(layout: Layout<T, N, K>, node: N, way: Way): T {
  return way === "fwd" ? layout.left(node) : layout.right(node);
}

/** The child whose keys come after `node`'s when going `way`. */
export function after<T, N extends T, K>(layout: Layout<T, N, K>, node: N, way: Way): T {
  return way === "fwd" ? layout.right(node) : layout.left(node);
}

/** Iterates over what `itemOf` gives for each node, and skips the nodes for which that is null. */
export function walk<T, N extends T, K, Item>(
  layout: Layout<T, N, K>,
  root: T,
  way: Way,
  itemOf: (node: N) => Option<Item>,
): Iter<Item> {
  const cursor = { tree: root, ancestors: null as Ancestors<N>, epoch: currentEpoch() };
  return {
    next: () => {
      touch(cursor);
      for (;;) {
        let { tree, ancestors } = cursor;
        for (; layout.isNode(tree); tree = before(layout, tree, way))
          ancestors = { node: tree, rest: ancestors };
        if (ancestors === null) return null;
        cursor.tree = after(layout, ancestors.node, way);
        cursor.ancestors = ancestors.rest;
        const item = itemOf(ancestors.node);
        if (item !== null) return item;
      }
    },
  };
}

export function foldNodes<T, N extends T, K, Folded>(
  layout: Layout<T, N, K>,
  root: T,
  way: Way,
  base: Folded,
  combine: (folded: Folded, node: N) => Folded,
): Folded {
  let folded = base;
  for (let tree = root; layout.isNode(tree); tree = after(layout, tree, way)) {
    folded = combine(foldNodes(layout, before(layout, tree, way), way, folded, combine), tree);
  }
  return folded;
}

/** Tries a node before its children. */
export function someNode<T, N extends T, K>(
  layout: Layout<T, N, K>,
  tree: T,
  predicate: (node: N) => boolean,
): boolean {
  if (!layout.isNode(tree)) return false;
  return (
    predicate(tree) ||
    someNode(layout, layout.left(tree), predicate) ||
    someNode(layout, layout.right(tree), predicate)
  );
}

export function firstNode<T, N extends T, K>(layout: Layout<T, N, K>, root: T, way: Way): N | undefined {
  let first: N | undefined;
  for (let tree = root; layout.isNode(tree); tree = before(layout, tree, way)) first = tree;
  return first;
}

/** The black height. Traps if paths differ in it, a red node has a red child, or a child is out of order. */
export function validate<T, N extends T, K>(layout: Layout<T, N, K>, tree: T, compare: Compare<K>): number {
  if (!layout.isNode(tree)) return 0;
  const left = layout.left(tree);
  const right = layout.right(tree);
  assert(!layout.isNode(left) || compare(layout.key(left), layout.key(tree)).tag === "less");
  assert(!layout.isNode(right) || compare(layout.key(right), layout.key(tree)).tag === "greater");
  const height = validate(layout, left, compare);
  assert(height === validate(layout, right, compare));
  if (!layout.isRed(tree)) return height + 1;
  assert(!asRed(layout, left) && !asRed(layout, right));
  return height;
}
