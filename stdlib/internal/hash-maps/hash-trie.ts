// TrieMap's storage: a trie that splits and merges its leaves when base's Trie does, so the order of
// iteration is the same. Nodes change in place until an iterator or the journal holds the root; after
// that, a node is copied before its first change.
import { currentEpoch, touch } from "../../runtime/journal.js";
import type { Equal } from "../collections/callbacks.js";
import { goesRight, MAX_LEAF_SIZE } from "../trie/hash-bits.js";
import { findLink, link, relink, splice, type Chain, type Link } from "./chain.js";
import type { MapStore } from "./object.js";

/** A leaf has no children, and a branch no chain. */
interface Node<K, V> {
  readonly owner: object;
  left: Node<K, V> | null;
  right: Node<K, V> | null;
  chain: Chain<K, V>;
  chainLength: number;
}

type Pending<K, V> = { readonly node: Node<K, V>; readonly rest: Pending<K, V> } | null;

function leaf<K, V>(owner: object): Node<K, V> {
  return { owner, left: null, right: null, chain: null, chainLength: 0 };
}

function owned<K, V>(node: Node<K, V>, owner: object): Node<K, V> {
  if (node.owner === owner) return node;
  return { owner, left: node.left, right: node.right, chain: node.chain, chainLength: node.chainLength };
}

function ownedChild<K, V>(branch: Node<K, V>, toRight: boolean): Node<K, V> {
  const child = (toRight ? branch.right : branch.left) as Node<K, V>;
  if (child.owner === branch.owner) return child;
  const copy = owned(child, branch.owner);
  if (toRight) branch.right = copy;
  else branch.left = copy;
  return copy;
}

function splitIfFull<K, V>(node: Node<K, V>, depth: number): void {
  if (node.chainLength <= MAX_LEAF_SIZE) return;
  const entries: Link<K, V>[] = [];
  for (let entry = node.chain; entry !== null; entry = entry.next) entries.push(entry);
  const left = leaf<K, V>(node.owner);
  const right = leaf<K, V>(node.owner);
  for (const entry of entries.reverse()) {
    const side = goesRight(entry.hash, depth) ? right : left;
    side.chain = relink(entry, side.chain);
    side.chainLength++;
  }
  splitIfFull(left, depth + 1);
  splitIfFull(right, depth + 1);
  node.left = left;
  node.right = right;
  node.chain = null;
  node.chainLength = 0;
}

function unlink<K, V>(node: Node<K, V>, entry: Link<K, V>, depth: number): void {
  if (node.left === null) {
    node.chain = splice(node.chain, entry, entry.next);
    node.chainLength--;
    return;
  }
  unlink(ownedChild(node, goesRight(entry.hash, depth)), entry, depth + 1);
  const left = node.left;
  const right = node.right as Node<K, V>;
  const length = left.chainLength + right.chainLength;
  if (left.left !== null || right.left !== null || length > MAX_LEAF_SIZE) return;
  node.chain = splice(left.chain, null, right.chain);
  node.chainLength = length;
  node.left = node.right = null;
}

export class HashTrie<K, V> implements MapStore<K, V> {
  size = 0;
  /** Marks the nodes that nothing else refers to. */
  owner: object = {};
  root: Node<K, V> = leaf(this.owner);
  epoch = currentEpoch();
  readonly #equal: Equal<K>;
  readonly #hash: (key: K) => number;

  constructor(equal: Equal<K>, hash: (key: K) => number) {
    this.#equal = equal;
    this.#hash = hash;
  }

  find(key: K): Chain<K, V> {
    const hash = this.#hash(key) | 0;
    let node = this.root;
    for (let bits = hash; node.left !== null; bits >>= 1)
      node = bits & 1 ? (node.right as Node<K, V>) : node.left;
    return findLink(node.chain, hash, key, this.#equal);
  }

  insert(key: K, value: V): Chain<K, V> {
    const hash = this.#hash(key) | 0;
    let node = this.#ownedRoot();
    let depth = 0;
    while (node.left !== null) node = ownedChild(node, goesRight(hash, depth++));
    const old = findLink(node.chain, hash, key, this.#equal);
    node.chain = link(hash, key, value, old === null ? node.chain : splice(node.chain, old, old.next));
    if (old !== null) return old;
    node.chainLength++;
    this.size++;
    splitIfFull(node, depth);
    return null;
  }

  remove(key: K): Chain<K, V> {
    const old = this.find(key);
    if (old === null) return null;
    unlink(this.#ownedRoot(), old, 0);
    this.size--;
    return old;
  }

  /** Sees the map as it is now, whatever changes later. */
  walk(): () => Chain<K, V> {
    this.owner = {};
    const start: Pending<K, V> = { node: this.root, rest: null };
    const cursor = { chain: null as Chain<K, V>, pending: start as Pending<K, V>, epoch: currentEpoch() };
    return () => {
      touch(cursor);
      let entry = cursor.chain;
      while (entry === null && cursor.pending !== null) {
        let { node, rest } = cursor.pending;
        for (; node.left !== null; node = node.left) rest = { node: node.right as Node<K, V>, rest };
        cursor.pending = rest;
        entry = node.chain;
      }
      if (entry !== null) cursor.chain = entry.next;
      return entry;
    };
  }

  #ownedRoot(): Node<K, V> {
    if (this.epoch !== currentEpoch()) {
      touch(this);
      this.owner = {};
    }
    return (this.root = owned(this.root, this.owner));
  }
}
