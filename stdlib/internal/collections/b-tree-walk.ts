// Iterators over a B-tree. They hold places in its nodes, so they notice later changes as Motoko's do.
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import { some, type Option } from "../../runtime/option.js";
import { trap } from "../../runtime/trap.js";
import { isBranch, type Node, type Tree } from "./b-tree-node.js";
import { searchFor } from "./b-tree-search.js";
import type { Compare } from "./callbacks.js";

export const ASCENDING = 1;
export const DESCENDING = -1;
type Direction = typeof ASCENDING | typeof DESCENDING;

/** What an iterator gives for one entry. */
type Read<K, V, R> = (node: Node<K, V>, index: number) => Option<R>;

export function readKey<K>(node: Node<K, unknown>, index: number): Option<K> {
  return some(node.keys[index]);
}

export function readValue<V>(node: Node<unknown, V>, index: number): Option<V> {
  return some(node.values[index]);
}

export function readEntry<K, V>(node: Node<K, V>, index: number): readonly [K, V] {
  return [node.keys[index], node.values[index]];
}

/** An entry still to be given, and the one at which to go on when its node is finished. */
interface Place<K, V> {
  readonly node: Node<K, V>;
  readonly index: number;
  readonly later: Place<K, V> | null;
}

/** Iterates over the whole tree. */
export function walk<K, V, R>(tree: Tree<K, V>, direction: Direction, read: Read<K, V, R>): Iter<R> {
  const { root } = tree;
  if (isBranch(root)) return walkPlaces(descend(root, direction, null), direction, read);
  return walkOnlyLeaf(root, direction === ASCENDING ? 0 : root.keys.length - 1, direction, read);
}

/** Iterates from `key`, or from the first key beyond it. */
export function walkFrom<K, V, R>(
  tree: Tree<K, V>,
  direction: Direction,
  read: Read<K, V, R>,
  compare: Compare<K>,
  key: K,
): Iter<R> {
  const search = searchFor(compare, key);
  let place: Place<K, V> | null = null;
  for (let node = tree.root; ;) {
    const found = search(node, key, compare);
    const index = found >= 0 ? found : ~found - (direction === ASCENDING ? 0 : 1);
    if (!isBranch(tree.root)) return walkOnlyLeaf(node, index, direction, read);
    if (hasEntry(node, index)) place = { node, index, later: place };
    if (found >= 0 || !isBranch(node)) return walkPlaces(place, direction, read);
    node = node.children[~found];
  }
}

function hasEntry(node: Node<unknown, unknown>, index: number): boolean {
  return index >= 0 && index < node.keys.length;
}

/** The first place under `top`. */
function descend<K, V>(top: Node<K, V>, direction: Direction, later: Place<K, V> | null): Place<K, V> {
  for (let node = top; ;) {
    later = { node, index: direction === ASCENDING ? 0 : node.keys.length - 1, later };
    if (!isBranch(node)) return later;
    node = node.children[direction === ASCENDING ? 0 : node.keys.length];
  }
}

function walkOnlyLeaf<K, V, R>(
  leaf: Node<K, V>,
  start: number,
  direction: Direction,
  read: Read<K, V, R>,
): Iter<R> {
  const cursor = { index: start, epoch: currentEpoch() };
  return {
    next: () => {
      const { index } = cursor;
      if (direction === ASCENDING ? index >= leaf.keys.length : index < 0) return null;
      touch(cursor);
      cursor.index += direction;
      return index < leaf.keys.length ? read(leaf, index) : null;
    },
  };
}

function walkPlaces<K, V, R>(start: Place<K, V> | null, direction: Direction, read: Read<K, V, R>): Iter<R> {
  // The index is kept outside the place, so that a step within a leaf allocates nothing.
  const cursor = { place: start, index: start?.index ?? 0, epoch: currentEpoch() };
  return {
    next: () => {
      const { place, index } = cursor;
      if (place === null) return null;
      const { node } = place;
      if (!hasEntry(node, index)) trap("A Map or Set lost an entry that its iterator was about to give");
      touch(cursor);
      const following = index + direction;
      if (isBranch(node)) {
        const later = hasEntry(node, following)
          ? { node, index: following, later: place.later }
          : place.later;
        cursor.place = descend(node.children[direction === ASCENDING ? following : index], direction, later);
        cursor.index = cursor.place.index;
      } else if (hasEntry(node, following)) {
        cursor.index = following;
      } else {
        cursor.place = place.later;
        cursor.index = place.later?.index ?? 0;
      }
      return read(node, index);
    },
  };
}
