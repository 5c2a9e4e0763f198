import { touch } from "../../runtime/journal.js";
import { some, type Option } from "../../runtime/option.js";
import {
  edit,
  FEWEST_KEYS,
  insertEntry,
  isBranch,
  lastLeaf,
  nodeOf,
  removeEntry,
  setEntry,
  type Branch,
  type Node,
  type Tree,
} from "./b-tree-node.js";
import { searchFor, type Search } from "./b-tree-search.js";
import type { Compare } from "./callbacks.js";

/** Removes the entry of `key`, if there is one, and gives its value. */
export function discard<K, V>(tree: Tree<K, V>, compare: Compare<K>, key: K): Option<V> {
  const { root } = tree;
  const search = searchFor(compare, key);
  const removed = removeUnder(root, search(root, key, compare), search, compare, key);
  if (removed === null) return null;
  touch(tree);
  tree.count--;
  if (root.keys.length === 0 && isBranch(root)) tree.root = root.children[0];
  return removed;
}

/** `found` is what `search` gave for `node`, which may be left one key short. */
function removeUnder<K, V>(
  node: Node<K, V>,
  found: number,
  search: Search<K>,
  compare: Compare<K>,
  key: K,
): Option<V> {
  if (found < 0) return isBranch(node) ? removeFromChild(node, ~found, search, compare, key) : null;
  const value = node.values[found];
  if (isBranch(node)) replaceByPredecessor(node, found, compare);
  else removeEntry(node, found);
  return some(value);
}

function replaceByPredecessor<K, V>(node: Branch<K, V>, index: number, compare: Compare<K>): void {
  const leaf = lastLeaf(node.children[index]);
  const key = leaf.keys[leaf.keys.length - 1];
  setEntry(node, index, key, leaf.values[leaf.values.length - 1]);
  const search = searchFor(compare, key);
  const found = search(node, key, compare);
  removeFromChild(node, found < 0 ? ~found : found, search, compare, key);
}

function removeFromChild<K, V>(
  parent: Branch<K, V>,
  index: number,
  search: Search<K>,
  compare: Compare<K>,
  key: K,
): Option<V> {
  let child = parent.children[index];
  const found = search(child, key, compare);
  if (found >= 0 && !isBranch(child) && child.keys.length === FEWEST_KEYS && lenderTo(parent, index) < 0) {
    // This leaf will be merged away, and stays as it was for iterators that are in it.
    edit(parent);
    child = parent.children[index] = nodeOf(child.keys.slice(), child.values.slice(), null);
  }
  const removed = removeUnder(child, found, search, compare, key);
  if (child.keys.length < FEWEST_KEYS) {
    const lender = lenderTo(parent, index);
    if (lender < 0) mergeChildren(parent, Math.max(index - 1, 0));
    else borrow(parent, index, lender);
  }
  return removed;
}

/** The neighbour that gives child `index` a key, or -1. A branch asks one neighbour only. */
function lenderTo<K, V>({ children }: Branch<K, V>, index: number): number {
  if (index > 0 && children[index - 1].keys.length > FEWEST_KEYS) return index - 1;
  const asksNext = index + 1 < children.length && (index === 0 || !isBranch(children[index]));
  return asksNext && children[index + 1].keys.length > FEWEST_KEYS ? index + 1 : -1;
}

/** Moves the entry between two children down to the borrower, and the lender's nearest entry up. */
function borrow<K, V>(parent: Branch<K, V>, borrowerIndex: number, lenderIndex: number): void {
  const borrower = parent.children[borrowerIndex];
  const lender = parent.children[lenderIndex];
  const isFromBelow = lenderIndex < borrowerIndex;
  const between = Math.min(borrowerIndex, lenderIndex);
  const nearest = isFromBelow ? lender.keys.length - 1 : 0;
  insertEntry(borrower, isFromBelow ? 0 : borrower.keys.length, parent.keys[between], parent.values[between]);
  setEntry(parent, between, lender.keys[nearest], lender.values[nearest]);
  removeEntry(lender, nearest);
  if (!isBranch(borrower) || !isBranch(lender)) return;
  if (isFromBelow) borrower.children.unshift(...lender.children.splice(-1));
  else borrower.children.push(...lender.children.splice(0, 1));
}

/** Replaces the children on both sides of entry `between`, and that entry, by one node. */
function mergeChildren<K, V>(parent: Branch<K, V>, between: number): void {
  const lower = parent.children[between];
  const upper = parent.children[between + 1];
  const merged = nodeOf(
    lower.keys.concat([parent.keys[between]], upper.keys),
    lower.values.concat([parent.values[between]], upper.values),
    isBranch(lower) && isBranch(upper) ? lower.children.concat(upper.children) : null,
  );
  removeEntry(parent, between);
  parent.children.splice(between, 2, merged);
}
