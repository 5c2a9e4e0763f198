// How to make a collection of a given size, by the name of its type.
import { valuesOf } from "../../../stdlib/runtime/iter.js";
import type { Untyped } from "../../support/motoko.js";

export interface Parts {
  module: Untyped;
  /** For each element, a value for each of the type's arguments. */
  rows: unknown[][];
  compare: (x: unknown, y: unknown) => unknown;
  equal: (x: unknown, y: unknown) => boolean;
  hash: (x: unknown) => number;
}

const firsts = (rows: unknown[][]) => rows.map(([first]) => first);

function buffer({ module, rows }: Parts) {
  return module.fromArray(firsts(rows));
}

function filled(target: Untyped, method: string, rows: unknown[][]) {
  for (const row of rows) target[method](...row);
  return target;
}

function trie({ module, rows, equal, hash }: Parts) {
  if ("fromArray" in module) return module.fromArray(firsts(rows), hash, equal);
  return rows.reduce(
    (trie, [key, value]) => module.put(trie, { key, hash: hash(key) }, equal, value)[0],
    module.empty(),
  );
}

function tree(parts: Parts) {
  const { module, rows, compare } = parts;
  if ("init" in module) return rows.reduce((tree, row) => module.put(tree, compare, ...row), module.init());
  return BUILDERS["Heap" in module ? "Heap" : "RBTree"](parts).share();
}

export const BUILDERS: Record<string, (parts: Parts) => Untyped> = {
  Buffer: buffer,
  DynamicArray: buffer,
  StableDynamicArray: buffer,
  Trie: trie,
  Tree: tree,
  HashMap: ({ module, rows, equal, hash }) =>
    module.fromIter(valuesOf(rows), BigInt(rows.length % 5), equal, hash),
  TrieMap: ({ module, rows, equal, hash }) => module.fromEntries(valuesOf(rows), equal, hash),
  Heap: ({ module, rows, compare }) => filled(module.Heap(compare), "put", rows),
  RBTree: ({ module, rows, compare }) => filled(module.RBTree(compare), "put", rows),
  Stack: ({ module, rows }) => filled(module.Stack(), "push", rows),
  Operations: ({ module, compare }) => module.Make(compare),
  Map: ({ module, rows, compare }) => module.Make(compare).fromIter(valuesOf(rows)),
  Set: ({ module, rows, compare }) => module.Make(compare).fromIter(valuesOf(firsts(rows))),
  Deque: ({ module, rows }) => rows.reduce((deque, [item]) => module.pushBack(deque, item), module.empty()),
  Build: ({ module, rows }) =>
    rows.reduce((rest, [key, value]) => module.Build.seq(rest, { tag: "put", value: [key, null, value] }), {
      tag: "skip",
    }),
};
