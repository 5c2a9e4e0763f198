// The buckets of HashMap and the leaves of TrieMap. Links never change, so a running iterator keeps
// the chain it is on, and a trap has only the chain's head to restore.
import type { Equal } from "../collections/callbacks.js";

export interface Link<K, V> {
  /** Signed, which spares the engine a box for the upper half of Nat32. */
  readonly hash: number;
  readonly key: K;
  readonly value: V;
  readonly next: Chain<K, V>;
}

export type Chain<K, V> = Link<K, V> | null;

export function link<K, V>(hash: number, key: K, value: V, next: Chain<K, V>): Link<K, V> {
  return { hash, key, value, next };
}

/** A copy of `entry` in front of `next`. */
export function relink<K, V>(entry: Link<K, V>, next: Chain<K, V>): Link<K, V> {
  return link(entry.hash, entry.key, entry.value, next);
}

export function findLink<K, V>(chain: Chain<K, V>, hash: number, key: K, equal: Equal<K>): Chain<K, V> {
  let entry = chain;
  while (entry !== null && !(entry.hash === hash && equal(key, entry.key))) entry = entry.next;
  return entry;
}

/** The links of `chain` before `end`, followed by `tail`. */
export function splice<K, V>(chain: Chain<K, V>, end: Chain<K, V>, tail: Chain<K, V>): Chain<K, V> {
  if (chain === end || chain === null) return tail;
  const head = relink(chain, tail);
  let last: { next: Chain<K, V> } = head;
  for (let entry = chain.next; entry !== end && entry !== null; entry = entry.next) {
    last = last.next = relink(entry, tail);
  }
  return head;
}
