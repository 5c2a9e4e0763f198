import { currentEpoch, touch } from "../../runtime/journal.js";
import { some, type Option } from "../../runtime/option.js";
import { EQUAL } from "../../runtime/order.js";
import { insertEntry, isBranch, MOST_KEYS, nodeOf, setEntry, type Node, type Tree } from "./b-tree-node.js";
import { searchFor, type Search } from "./b-tree-search.js";
import type { Compare } from "./callbacks.js";

export function emptyTree<K, V>(): Tree<K, V> {
  return { root: nodeOf<K, V>([], [], null), count: 0, epoch: currentEpoch() };
}

export function singletonTree<K, V>(key: K, value: V): Tree<K, V> {
  return { root: nodeOf([key], [value], null), count: 1, epoch: currentEpoch() };
}

export function clearTree<K, V>(tree: Tree<K, V>): void {
  touch(tree);
  tree.root = nodeOf<K, V>([], [], null);
  tree.count = 0;
}

/** A tree of the same shape. `project` sees a node's entries before those of its children. */
export function mapTree<K, V, R>(tree: Tree<K, V>, project: (key: K, value: V) => R): Tree<K, R> {
  const mapNode = ({ keys, values, children }: Node<K, V>): Node<K, R> =>
    nodeOf(
      keys.slice(),
      values.map((value, index) => project(keys[index], value)),
      children && children.map(mapNode),
    );
  return { root: mapNode(tree.root), count: tree.count, epoch: currentEpoch() };
}

export function lookUp<K, V>(tree: Tree<K, V>, compare: Compare<K>, key: K): Option<V> {
  const search = searchFor(compare, key);
  for (let node = tree.root; ;) {
    const index = search(node, key, compare);
    if (index >= 0) return some(node.values[index]);
    if (node.children === null) return null;
    node = node.children[~index];
  }
}

/** Sets an entry, replacing an equal key too. Gives the value that was there. */
export function store<K, V>(tree: Tree<K, V>, compare: Compare<K>, key: K, value: V): Option<V> {
  return storeBy(tree, searchFor(compare, key), compare, key, value);
}

/** Adds an entry whose key is greater than all in the tree. */
export function storeLast<K, V>(tree: Tree<K, V>, key: K, value: V): void {
  storeBy(tree, pastAllKeys, unusedCompare, key, value);
}

const pastAllKeys = (node: Node<unknown, unknown>): number => ~node.keys.length;
const unusedCompare: Compare<unknown> = () => EQUAL;

/** What replaces a node that overflowed. The node itself stays as it was, for iterators that are in it. */
class Split<K, V> {
  readonly lower: Node<K, V>;
  readonly key: K;
  readonly value: V;
  readonly upper: Node<K, V>;

  constructor(keys: K[], values: V[], children: Node<K, V>[] | null) {
    const middle = keys.length >>> 1;
    this.lower = nodeOf(
      keys.slice(0, middle),
      values.slice(0, middle),
      children && children.slice(0, middle + 1),
    );
    this.key = keys[middle];
    this.value = values[middle];
    this.upper = nodeOf(
      keys.slice(middle + 1),
      values.slice(middle + 1),
      children && children.slice(middle + 1),
    );
  }
}

function storeBy<K, V>(
  tree: Tree<K, V>,
  search: Search<K>,
  compare: Compare<K>,
  key: K,
  value: V,
): Option<V> {
  const outcome = storeUnder(tree.root, search, compare, key, value);
  if (outcome !== null && !(outcome instanceof Split)) return outcome;
  touch(tree);
  tree.count++;
  if (outcome instanceof Split)
    tree.root = nodeOf([outcome.key], [outcome.value], [outcome.lower, outcome.upper]);
  return null;
}

function storeUnder<K, V>(
  node: Node<K, V>,
  search: Search<K>,
  compare: Compare<K>,
  key: K,
  value: V,
): Option<V> | Split<K, V> {
  const found = search(node, key, compare);
  if (found >= 0) {
    const previous = node.values[found];
    setEntry(node, found, key, value);
    return some(previous);
  }
  const index = ~found;
  if (!isBranch(node)) return addOrSplit(node, index, key, value, null);
  const outcome = storeUnder(node.children[index], search, compare, key, value);
  if (!(outcome instanceof Split)) return outcome;
  const children = node.children.toSpliced(index, 1, outcome.lower, outcome.upper);
  return addOrSplit(node, index, outcome.key, outcome.value, children);
}

function addOrSplit<K, V>(
  node: Node<K, V>,
  index: number,
  key: K,
  value: V,
  children: Node<K, V>[] | null,
): Split<K, V> | null {
  if (node.keys.length === MOST_KEYS) {
    return new Split(node.keys.toSpliced(index, 0, key), node.values.toSpliced(index, 0, value), children);
  }
  insertEntry(node, index, key, value);
  node.children = children;
  return null;
}
