import type { Compare } from "../internal/collections/callbacks.js";
import {
  entryLayout,
  entryNode,
  iter,
  valueOf,
  type Node,
  type Tree,
} from "../internal/red-black/entry-tree.js";
import { LEAF, RED } from "../internal/red-black/layout.js";
import { findNode, insertNode, removeNode, type Update } from "../internal/red-black/update.js";
import type { Iter } from "../runtime/iter.js";
import { currentEpoch, touch } from "../runtime/journal.js";
import { some, type Option } from "../runtime/option.js";

export { iter, size, type Color, type Tree } from "../internal/red-black/entry-tree.js";

/** A mutable map with ordered keys. */
export type RBTree<K, V> = {
  /** The content as an immutable tree. */
  readonly share: () => Tree<K, V>;
  /** Replaces the content by a tree, unchecked. */
  readonly unshare: (tree: Tree<K, V>) => void;
  /** The value of a key, or null. */
  readonly get: (key: K) => Option<V>;
  /** Sets the value of a key, and gives the value it had. */
  readonly replace: (key: K, value: V) => Option<V>;
  /** Sets the value of a key. */
  readonly put: (key: K, value: V) => void;
  /** Drops a key if it is there. */
  readonly delete: (key: K) => void;
  /** Drops a key, and gives the value it had. */
  readonly remove: (key: K) => Option<V>;
  /** Iterates over the present entries in ascending order. */
  readonly entries: () => Iter<readonly [K, V]>;
  /** Iterates over the present entries in descending order. */
  readonly entriesRev: () => Iter<readonly [K, V]>;
};

/** An empty map ordered by `compare`. */
export function RBTree<K, V>(compare: Compare<K>): RBTree<K, V> {
  const layout = entryLayout<K, V>();
  const state = { root: LEAF as Tree<K, V>, epoch: currentEpoch() };
  const unshare = (tree: Tree<K, V>): void => {
    touch(state);
    state.root = tree;
  };
  const apply = (update: Update<Tree<K, V>, Node<K, V>>): Option<V> => {
    unshare(update.root);
    return valueOf(update.previous);
  };
  const replace = (key: K, value: V): Option<V> =>
    apply(
      insertNode(layout, state.root, compare, entryNode<K, V>(RED, LEAF, [key, some(value)], LEAF), true),
    );
  const remove = (key: K): Option<V> => apply(removeNode(layout, state.root, compare, key));
  return {
    share: () => state.root,
    unshare,
    get: (key) => valueOf(findNode(layout, state.root, compare, key)),
    replace,
    put: (key, value) => void replace(key, value),
    delete: (key) => void remove(key),
    remove,
    entries: () => iter(state.root, { tag: "fwd" }),
    entriesRev: () => iter(state.root, { tag: "bwd" }),
  };
}
