// The tree of base's RBTree and of StableRBTree.
import type { Iter } from "../../runtime/iter.js";
import { unwrap, type Option } from "../../runtime/option.js";
import type { Layout } from "./layout.js";
import { foldNodes, walk } from "./traverse.js";

/** Red or black. */
export type Color = { readonly tag: "R" } | { readonly tag: "B" };

/** Ascending or descending keys. */
export type Direction = { readonly tag: "fwd" } | { readonly tag: "bwd" };

/** A key with its value, or with null once it is deleted. */
export type Entry<K, V> = readonly [K, Option<V>];

export type Node<K, V> = {
  readonly tag: "node";
  readonly value: readonly [Color, Tree<K, V>, Entry<K, V>, Tree<K, V>];
};

/** An immutable red-black tree of keys with their values. */
export type Tree<K, V> = Node<K, V> | { readonly tag: "leaf" };

const RED_COLOR: Color = { tag: "R" };
const BLACK_COLOR: Color = { tag: "B" };

export function entryNode<K, V>(
  isRed: boolean,
  left: Tree<K, V>,
  entry: Entry<K, V>,
  right: Tree<K, V>,
): Node<K, V> {
  return { tag: "node", value: [isRed ? RED_COLOR : BLACK_COLOR, left, entry, right] };
}

const LAYOUT: Layout<Tree<unknown, unknown>, Node<unknown, unknown>, unknown> = {
  name: "RBTree",
  isNode: (tree) => tree.tag === "node",
  isRed: (node) => node.value[0].tag === "R",
  key: (node) => node.value[2][0],
  left: (node) => node.value[1],
  right: (node) => node.value[3],
  node: (isRed, left, content, right) => entryNode(isRed, left, content.value[2], right),
};

export function entryLayout<K, V>(): Layout<Tree<K, V>, Node<K, V>, K> {
  return LAYOUT as Layout<Tree<K, V>, Node<K, V>, K>;
}

export function valueOf<K, V>(node: Node<K, V> | undefined): Option<V> {
  return node === undefined ? null : node.value[2][1];
}

export function liveEntry<K, V>(node: Node<K, V>): readonly [K, V] | null {
  const entry = node.value[2];
  return entry[1] === null ? null : [entry[0], unwrap<V>(entry[1])];
}

/** Iterates over the entries in ascending or descending order. */
export function iter<K, V>(tree: Tree<K, V>, direction: Direction): Iter<readonly [K, V]> {
  return walk<Tree<K, V>, Node<K, V>, K, readonly [K, V]>(entryLayout(), tree, direction.tag, liveEntry);
}

/** Counts the entries. */
export function size<K, V>(tree: Tree<K, V>): bigint {
  return BigInt(
    foldNodes(entryLayout<K, V>(), tree, "fwd", 0, (count, node) =>
      valueOf(node) === null ? count : count + 1,
    ),
  );
}
