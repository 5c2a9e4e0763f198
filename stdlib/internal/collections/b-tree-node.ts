// The B-tree under core's Map and Set. Its nodes are as wide as Motoko's and split and merge at the same
// moments, because a program that changes a map while iterating over it sees where the nodes end.
import { currentEpoch, isRecording, touch, willWrite } from "../../runtime/journal.js";

export const MOST_KEYS = 31;
export const FEWEST_KEYS = 15;

export interface Node<K, V> {
  keys: K[];
  values: V[];
  /** One more than there are keys; null in a leaf. */
  children: Node<K, V>[] | null;
  epoch: number;
}

export interface Branch<K, V> extends Node<K, V> {
  children: Node<K, V>[];
}

export interface Tree<K, V> {
  root: Node<K, V>;
  count: number;
  epoch: number;
}

export function nodeOf<K, V>(keys: K[], values: V[], children: Node<K, V>[] | null): Node<K, V> {
  return { keys, values, children, epoch: currentEpoch() };
}

export function isBranch<K, V>(node: Node<K, V>): node is Branch<K, V> {
  return node.children !== null;
}

/** Call before changing a node's arrays. The first call in a message sets the old ones aside. */
export function edit<K, V>(node: Node<K, V>): void {
  if (node.epoch === currentEpoch()) return;
  touch(node);
  if (!isRecording()) return;
  node.keys = node.keys.slice();
  node.values = node.values.slice();
  node.children &&= node.children.slice();
}

export function setEntry<K, V>(node: Node<K, V>, index: number, key: K, value: V): void {
  if (node.epoch !== currentEpoch()) {
    willWrite(node.keys, index);
    willWrite(node.values, index);
  }
  node.keys[index] = key;
  node.values[index] = value;
}

// These two loops are several times faster than `splice` on arrays this short.

export function insertEntry<K, V>(node: Node<K, V>, index: number, key: K, value: V): void {
  edit(node);
  const { keys, values } = node;
  let hole = keys.length;
  keys.push(key);
  values.push(value);
  for (; hole > index; hole--) {
    keys[hole] = keys[hole - 1];
    values[hole] = values[hole - 1];
  }
  keys[index] = key;
  values[index] = value;
}

export function removeEntry<K, V>(node: Node<K, V>, index: number): void {
  edit(node);
  const { keys, values } = node;
  for (let next = index + 1; next < keys.length; next++) {
    keys[next - 1] = keys[next];
    values[next - 1] = values[next];
  }
  keys.pop();
  values.pop();
}

/** The leaf with the greatest keys under `node`. */
export function lastLeaf<K, V>(node: Node<K, V>): Node<K, V> {
  while (isBranch(node)) node = node.children[node.keys.length];
  return node;
}
