// Reading a red-black tree. Recursion goes no deeper than the tree is high.
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import type { Option } from "../../runtime/option.js";
import { assert } from "../../runtime/trap.js";
import type { Compare } from "./callbacks.js";
import type { Node, Tree } from "./red-black.js";

/** The nodes whose entries are still to come, nearest first. */
interface Pending<K, V> {
  readonly node: Node<K, V>;
  readonly later: Pending<K, V> | null;
}

function descend<K, V>(
  tree: Tree<K, V>,
  isAscending: boolean,
  later: Pending<K, V> | null,
): Pending<K, V> | null {
  for (let node = tree; node !== null; node = isAscending ? node.left : node.right) later = { node, later };
  return later;
}

function walk<K, V, R>(
  tree: Tree<K, V>,
  isAscending: boolean,
  read: (node: Node<K, V>) => Option<R>,
): Iter<R> {
  const cursor = { pending: descend(tree, isAscending, null), epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.pending === null) return null;
      const { node, later } = cursor.pending;
      touch(cursor);
      cursor.pending = descend(isAscending ? node.right : node.left, isAscending, later);
      return read(node);
    },
  };
}

export function ascending<K, V, R>(tree: Tree<K, V>, read: (node: Node<K, V>) => Option<R>): Iter<R> {
  return walk(tree, true, read);
}

export function descending<K, V, R>(tree: Tree<K, V>, read: (node: Node<K, V>) => Option<R>): Iter<R> {
  return walk(tree, false, read);
}

export function foldAscending<K, V, A>(
  tree: Tree<K, V>,
  base: A,
  combine: (result: A, key: K, value: V) => A,
): A {
  let result = base;
  for (let node = tree; node !== null; node = node.right) {
    result = combine(foldAscending(node.left, result, combine), node.key, node.value);
  }
  return result;
}

export function foldDescending<K, V, A>(
  tree: Tree<K, V>,
  base: A,
  combine: (key: K, value: V, result: A) => A,
): A {
  let result = base;
  for (let node = tree; node !== null; node = node.left) {
    result = combine(node.key, node.value, foldDescending(node.right, result, combine));
  }
  return result;
}

/** Tests a node before its subtrees. */
export function someNode<K, V>(tree: Tree<K, V>, test: (node: Node<K, V>) => boolean): boolean {
  return tree !== null && (test(tree) || someNode(tree.left, test) || someNode(tree.right, test));
}

/** Traps unless `compare` puts each node between its children. */
export function assertOrdered<K, V>(tree: Tree<K, V>, compare: Compare<K>): void {
  const isMisplaced = (child: Tree<K, V>, key: K, tag: string): boolean =>
    child !== null && compare(child.key, key).tag !== tag;
  assert(
    !someNode(
      tree,
      ({ left, key, right }) => isMisplaced(left, key, "less") || isMisplaced(right, key, "greater"),
    ),
  );
}
