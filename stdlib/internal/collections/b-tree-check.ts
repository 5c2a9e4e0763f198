import { trap } from "../../runtime/trap.js";
import type { Tree } from "./b-tree-node.js";
import { ASCENDING, readKey, walk } from "./b-tree-walk.js";
import type { Compare } from "./callbacks.js";
import { toArray } from "./iter-consumers.js";

/** Traps unless `compare` puts each key before the next, and each after the one before. */
export function assertOrdered<K, V>(tree: Tree<K, V>, compare: Compare<K>): void {
  const keys = toArray(walk<K, V, K>(tree, ASCENDING, readKey));
  const runs = (ordered: readonly K[], tag: string): boolean =>
    ordered.every((key, index) => index === 0 || compare(ordered[index - 1], key).tag === tag);
  if (!runs(keys, "less") || !runs(keys.toReversed(), "greater")) trap("Invalid order");
}
