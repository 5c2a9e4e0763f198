// HashMap's storage. The number of buckets and the order within each decide the order of iteration.
import { currentEpoch, touch, willWrite } from "../../runtime/journal.js";
import type { Equal } from "../collections/callbacks.js";
import { toLength } from "../collections/indices.js";
import { findLink, link, relink, splice, type Chain } from "./chain.js";
import type { MapStore } from "./object.js";

export class HashTable<K, V> implements MapStore<K, V> {
  size = 0;
  buckets: Chain<K, V>[] = [];
  epoch = currentEpoch();
  readonly #firstLength: bigint;
  readonly #equal: Equal<K>;
  readonly #hash: (key: K) => number;
  /** Upstream hashes each key twice, which shows unless the hash function is known to have no effects. */
  readonly #hashesTwice: boolean;

  constructor(capacity: bigint, equal: Equal<K>, hash: (key: K) => number, isHashPure: boolean) {
    this.#firstLength = capacity > 0n ? capacity : 1n;
    this.#equal = equal;
    this.#hash = hash;
    this.#hashesTwice = !isHashPure;
  }

  find(key: K): Chain<K, V> {
    const hash = this.#hash(key);
    const { buckets } = this;
    if (buckets.length === 0) return null;
    return findLink(buckets[hash % buckets.length], this.#linkHash(key, hash), key, this.#equal);
  }

  insert(key: K, value: V): Chain<K, V> {
    if (this.size >= this.buckets.length) this.#grow();
    const hash = this.#hash(key);
    const { buckets } = this;
    const index = hash % buckets.length;
    const chain = buckets[index];
    const linkHash = this.#linkHash(key, hash);
    const old = findLink(chain, linkHash, key, this.#equal);
    willWrite(buckets, index);
    buckets[index] = link(linkHash, key, value, old === null ? chain : splice(chain, old, old.next));
    if (old === null) {
      touch(this);
      this.size++;
    }
    return old;
  }

  remove(key: K): Chain<K, V> {
    const { buckets } = this;
    if (buckets.length === 0) return null;
    const hash = this.#hash(key);
    const index = hash % buckets.length;
    const old = findLink(buckets[index], this.#linkHash(key, hash), key, this.#equal);
    if (old === null) return null;
    willWrite(buckets, index);
    buckets[index] = splice(buckets[index], old, old.next);
    touch(this);
    this.size--;
    return old;
  }

  /** Sees changes to the buckets it has not reached. */
  walk(): () => Chain<K, V> {
    if (this.buckets.length === 0) return () => null;
    const cursor = { chain: this.buckets[0], nextBucket: 1, epoch: currentEpoch() };
    return () => {
      touch(cursor);
      const { buckets } = this;
      let entry = cursor.chain;
      while (entry === null && cursor.nextBucket < buckets.length) entry = buckets[cursor.nextBucket++];
      if (entry !== null) cursor.chain = entry.next;
      return entry;
    };
  }

  #linkHash(key: K, firstHash: number): number {
    return (this.#hashesTwice ? this.#hash(key) : firstHash) | 0;
  }

  #grow(): void {
    const length = this.size === 0 ? toLength(this.#firstLength) : this.buckets.length * 2;
    const grown = new Array<Chain<K, V>>(length).fill(null);
    for (const chain of this.buckets) {
      for (let entry = chain; entry !== null; entry = entry.next) {
        const index = (entry.hash >>> 0) % length;
        const next = grown[index];
        grown[index] = next === entry.next ? entry : relink(entry, next);
      }
    }
    touch(this);
    this.buckets = grown;
  }
}
