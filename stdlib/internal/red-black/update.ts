// Finding, inserting and removing a key, in any layout.
import type { Compare } from "../collections/callbacks.js";
import { asBlack, balanceLeft, balanceRight, blackenRoot, fuse, mendLeft, mendRight } from "./balance.js";
import { RED, type Layout } from "./layout.js";

/** A new tree, and the node that held the key in the old one. */
export interface Update<T, N> {
  root: T;
  previous: N | undefined;
}

export function findNode<T, N extends T, K>(
  layout: Layout<T, N, K>,
  root: T,
  compare: Compare<K>,
  key: K,
): N | undefined {
  let tree = root;
  while (layout.isNode(tree)) {
    const { tag } = compare(key, layout.key(tree));
    if (tag === "equal") return tree;
    tree = tag === "less" ? layout.left(tree) : layout.right(tree);
  }
  return undefined;
}

/** Adds `fresh`, a red node without children. A node with an equal key is replaced only if `overwrites`. */
export function insertNode<T, N extends T, K>(
  layout: Layout<T, N, K>,
  root: T,
  compare: Compare<K>,
  fresh: N,
  overwrites: boolean,
): Update<T, N> {
  const update: Update<T, N> = { root, previous: undefined };
  const key = layout.key(fresh);
  const into = (tree: T): T => {
    if (!layout.isNode(tree)) return fresh;
    const { tag } = compare(key, layout.key(tree));
    const isRed = layout.isRed(tree);
    const left = layout.left(tree);
    const right = layout.right(tree);
    if (tag === "less")
      return isRed ? layout.node(RED, into(left), tree, right) : balanceLeft(layout, into(left), tree, right);
    if (tag === "greater")
      return isRed
        ? layout.node(RED, left, tree, into(right))
        : balanceRight(layout, left, tree, into(right));
    update.previous = tree;
    return overwrites ? layout.node(isRed, left, fresh, right) : tree;
  };
  update.root = blackenRoot(layout, into(root));
  return update;
}

/** As upstream's does, it rebalances along the path even when the key is absent. */
export function removeNode<T, N extends T, K>(
  layout: Layout<T, N, K>,
  root: T,
  compare: Compare<K>,
  key: K,
): Update<T, N> {
  const update: Update<T, N> = { root, previous: undefined };
  const from = (tree: T): T => {
    if (!layout.isNode(tree)) return tree;
    const { tag } = compare(key, layout.key(tree));
    const left = layout.left(tree);
    const right = layout.right(tree);
    if (tag === "less")
      return asBlack(layout, left)
        ? mendLeft(layout, from(left), tree, right)
        : layout.node(RED, from(left), tree, right);
    if (tag === "greater")
      return asBlack(layout, right)
        ? mendRight(layout, left, tree, from(right))
        : layout.node(RED, left, tree, from(right));
    update.previous = tree;
    return fuse(layout, left, right);
  };
  update.root = blackenRoot(layout, from(root));
  return update;
}
