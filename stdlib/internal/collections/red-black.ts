// The persistent tree under pure/Map and pure/Set: Okasaki's insertion and Kahrs's deletion. Motoko uses
// the same two, so the trees have the same shape, which shows in the order of `all` and `any`.
import { some, type Option } from "../../runtime/option.js";
import type { Compare } from "./callbacks.js";

export interface Node<K, V> {
  readonly isRed: boolean;
  readonly left: Tree<K, V>;
  readonly key: K;
  readonly value: V;
  readonly right: Tree<K, V>;
}

export type Tree<K, V> = Node<K, V> | null;

/** Where an update leaves the value that it replaced or removed. */
export interface Displaced<V> {
  value: Option<V>;
}

const RED = true;
const BLACK = false;

export function nodeOf<K, V>(
  isRed: boolean,
  left: Tree<K, V>,
  key: K,
  value: V,
  right: Tree<K, V>,
): Node<K, V> {
  return { isRed, left, key, value, right };
}

/** A node with the entry of `source`. */
function join<K, V>(isRed: boolean, left: Tree<K, V>, source: Node<K, V>, right: Tree<K, V>): Node<K, V> {
  return nodeOf(isRed, left, source.key, source.value, right);
}

function paint<K, V>(isRed: boolean, node: Node<K, V>): Node<K, V> {
  return node.isRed === isRed ? node : join(isRed, node.left, node, node.right);
}

export function findNode<K, V>(tree: Tree<K, V>, compare: Compare<K>, key: K): Tree<K, V> {
  while (tree !== null) {
    const order = compare(key, tree.key).tag;
    if (order === "equal") break;
    tree = order === "less" ? tree.left : tree.right;
  }
  return tree;
}

/** A balanced tree of keys that are in order. Only its deepest level is red. */
export function fromSorted<K, V>(keys: readonly K[], valueAt: (index: number) => V): Tree<K, V> {
  const redDepth = Math.max(31 - Math.clz32(keys.length), 1);
  const build = (from: number, to: number, depth: number): Tree<K, V> => {
    if (from === to) return null;
    const middle = (from + to) >>> 1;
    return nodeOf(
      depth === redDepth,
      build(from, middle, depth + 1),
      keys[middle],
      valueAt(middle),
      build(middle + 1, to, depth + 1),
    );
  };
  return build(0, keys.length, 0);
}

/** The tree with this entry, which replaces one with an equal key. */
export function withEntry<K, V>(
  tree: Tree<K, V>,
  compare: Compare<K>,
  key: K,
  value: V,
  displaced: Displaced<V>,
): Node<K, V> {
  return paint(BLACK, insert(tree, compare, key, value, displaced));
}

function insert<K, V>(
  node: Tree<K, V>,
  compare: Compare<K>,
  key: K,
  value: V,
  displaced: Displaced<V>,
): Node<K, V> {
  if (node === null) return nodeOf(RED, null, key, value, null);
  const order = compare(key, node.key).tag;
  if (order === "equal") {
    displaced.value = some(node.value);
    return nodeOf(node.isRed, node.left, key, value, node.right);
  }
  if (order === "less") {
    const left = insert(node.left, compare, key, value, displaced);
    return node.isRed ? join(RED, left, node, node.right) : balanceLeft(left, node, node.right);
  }
  const right = insert(node.right, compare, key, value, displaced);
  return node.isRed ? join(RED, node.left, node, right) : balanceRight(node.left, node, right);
}

/** A black node, unless `left` is red with a red child: then the middle one of the three rises. */
function balanceLeft<K, V>(left: Node<K, V>, top: Node<K, V>, right: Tree<K, V>): Node<K, V> {
  if (left.isRed) {
    const { left: outer, right: inner } = left;
    if (outer?.isRed) return join(RED, paint(BLACK, outer), left, join(BLACK, inner, top, right));
    if (inner?.isRed) return raise(outer, left, inner, top, right, BLACK);
  }
  return join(BLACK, left, top, right);
}

function balanceRight<K, V>(left: Tree<K, V>, top: Node<K, V>, right: Node<K, V>): Node<K, V> {
  if (right.isRed) {
    const { left: inner, right: outer } = right;
    if (outer?.isRed) return join(RED, join(BLACK, left, top, inner), right, paint(BLACK, outer));
    if (inner?.isRed) return raise(left, top, inner, right, outer, BLACK);
  }
  return join(BLACK, left, top, right);
}

/** Puts `middle` on top in red, and shares its children between `lower` and `upper`. */
function raise<K, V>(
  left: Tree<K, V>,
  lower: Node<K, V>,
  middle: Node<K, V>,
  upper: Node<K, V>,
  right: Tree<K, V>,
  sidesAreRed: boolean,
): Node<K, V> {
  return join(
    RED,
    join(sidesAreRed, left, lower, middle.left),
    middle,
    join(sidesAreRed, middle.right, upper, right),
  );
}

/** The tree without the entry of `key`. */
export function withoutKey<K, V>(
  tree: Tree<K, V>,
  compare: Compare<K>,
  key: K,
  displaced: Displaced<V>,
): Tree<K, V> {
  const rest = remove(tree, compare, key, displaced);
  return rest && paint(BLACK, rest);
}

/** Under a black `node` the result is one black node shorter. */
function remove<K, V>(node: Tree<K, V>, compare: Compare<K>, key: K, displaced: Displaced<V>): Tree<K, V> {
  if (node === null) return null;
  const order = compare(key, node.key).tag;
  if (order === "equal") {
    displaced.value = some(node.value);
    return fuse(node.left, node.right);
  }
  const side = order === "less" ? node.left : node.right;
  const rest = remove(side, compare, key, displaced);
  const hasShrunk = side !== null && !side.isRed;
  if (order === "less")
    return hasShrunk ? mendLeft(rest, node, node.right as Node<K, V>) : join(RED, rest, node, node.right);
  return hasShrunk ? mendRight(node.left as Node<K, V>, node, rest) : join(RED, node.left, node, rest);
}

/** Joins subtrees of which `left` is one black node shorter, so `right` and the children of a red `right` exist. */
function mendLeft<K, V>(left: Tree<K, V>, top: Node<K, V>, right: Node<K, V>): Node<K, V> {
  if (left?.isRed) return join(RED, paint(BLACK, left), top, right);
  if (!right.isRed) return balanceRight(left, top, paint(RED, right));
  const inner = right.left as Node<K, V>;
  const upper = balanceRight(inner.right, right, paint(RED, right.right as Node<K, V>));
  return join(RED, join(BLACK, left, top, inner.left), inner, upper);
}

function mendRight<K, V>(left: Node<K, V>, top: Node<K, V>, right: Tree<K, V>): Node<K, V> {
  if (right?.isRed) return join(RED, left, top, paint(BLACK, right));
  if (!left.isRed) return balanceLeft(paint(RED, left), top, right);
  const inner = left.right as Node<K, V>;
  const lower = balanceLeft(paint(RED, left.left as Node<K, V>), left, inner.left);
  return join(RED, lower, inner, join(BLACK, inner.right, top, right));
}

/** One tree of two neighbours that are equally high. */
function fuse<K, V>(lower: Tree<K, V>, upper: Tree<K, V>): Tree<K, V> {
  if (lower === null || upper === null) return lower ?? upper;
  if (lower.isRed !== upper.isRed) {
    return upper.isRed
      ? join(RED, fuse(lower, upper.left), upper, upper.right)
      : join(RED, lower.left, lower, fuse(lower.right, upper));
  }
  const { isRed } = lower;
  const middle = fuse(lower.right, upper.left);
  if (middle?.isRed) return raise(lower.left, lower, middle, upper, upper.right, isRed);
  const rest = join(isRed, middle, upper, upper.right);
  return isRed ? join(RED, lower.left, lower, rest) : mendLeft(lower.left, lower, rest);
}
