import { compareBigints, compareNumbers, compareTexts, sortsNatively } from "../natural-order.js";
import type { Node } from "./b-tree-node.js";
import type { Compare } from "./callbacks.js";

/** Gives the index of `key` in `node`, or the complement (`~`) of the index at which it belongs. */
export type Search<K> = (node: Node<K, unknown>, key: K, compare: Compare<K>) => number;

export function searchFor<K>(compare: Compare<K>, key: K): Search<K> {
  const known: unknown = compare;
  if (known === compareBigints) return searchBigints;
  if (known === compareNumbers) return searchNumbers;
  return known === compareTexts && sortsNatively(key as string) ? searchTexts : searchByCompare;
}

/** Probes the keys that Motoko probes, so that a `compare` that is not a total order places keys alike. */
function searchByCompare<K>({ keys }: Node<K, unknown>, key: K, compare: Compare<K>): number {
  let low = 0;
  for (let high = keys.length; low < keys.length;) {
    const isLastProbe = low >= high;
    const probe = isLastProbe ? low : (low + high) >>> 1;
    const order = compare(key, keys[probe]).tag;
    if (order === "equal") return probe;
    if (order === "greater") low = probe + 1;
    else high = probe - 1;
    if (isLastProbe) break;
  }
  return ~low;
}

// One loop for each type of key, since the engine specialises `<` by the place where it is written.

function searchBigints<K>({ keys }: Node<K, unknown>, key: K): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low < keys.length && keys[low] === key ? low : ~low;
}

function searchNumbers<K>({ keys }: Node<K, unknown>, key: K): number {
  let index = 0;
  while (index < keys.length && keys[index] < key) index++;
  return index < keys.length && keys[index] === key ? index : ~index;
}

function searchTexts<K>({ keys }: Node<K, unknown>, key: K): number {
  let after = keys.length;
  for (let low = 0; low < after;) {
    const middle = (low + after) >>> 1;
    if (key < keys[middle]) after = middle;
    else low = middle + 1;
  }
  return after > 0 && keys[after - 1] === key ? after - 1 : ~after;
}
