// What Map and pure/Map do the same way with their entries in order.
import type { Iter } from "../../runtime/iter.js";
import type { Order } from "../../runtime/order.js";
import type { Compare, Equal, Format } from "./callbacks.js";
import { compareSequences, equalSequences, listItems } from "./sequences.js";

export type Entry<K, V> = readonly [K, V];
type Entries<K, V> = Iter<Entry<K, V>>;

export function equalEntries<K, V>(
  left: Entries<K, V>,
  right: Entries<K, V>,
  compareKey: Compare<K>,
  equalValue: Equal<V>,
): boolean {
  return equalSequences(
    left,
    right,
    (x, y) => compareKey(x[0], y[0]).tag === "equal" && equalValue(x[1], y[1]),
  );
}

export function compareEntries<K, V>(
  left: Entries<K, V>,
  right: Entries<K, V>,
  compareKey: Compare<K>,
  compareValue: Compare<V>,
): Order {
  return compareSequences(left, right, (x, y) => {
    const byKey = compareKey(x[0], y[0]);
    return byKey.tag === "equal" ? compareValue(x[1], y[1]) : byKey;
  });
}

export function listEntries<K, V>(
  entries: Entries<K, V>,
  keyFormat: Format<K>,
  valueFormat: Format<V>,
): string {
  return listItems(entries, (entry) => `(${keyFormat(entry[0])}, ${valueFormat(entry[1])})`);
}
