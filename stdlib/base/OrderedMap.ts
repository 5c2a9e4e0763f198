import type { Compare } from "../internal/collections/callbacks.js";
import { LEAF, type Layout } from "../internal/red-black/layout.js";
import { firstNode, foldNodes, someNode, validate, walk, type Way } from "../internal/red-black/traverse.js";
import { findNode, insertNode, removeNode, type Update } from "../internal/red-black/update.js";
import { iterate, type Iter } from "../runtime/iter.js";
import { some, unwrap, type Option } from "../runtime/option.js";

type Fields<K, V> = readonly [Tree<K, V>, K, V, Tree<K, V>];
type Node<K, V> =
  | { readonly tag: "red"; readonly value: Fields<K, V> }
  | { readonly tag: "black"; readonly value: Fields<K, V> };

/** A red-black tree. Motoko programs reach it through `root` without naming it. */
export type Tree<K, V> = Node<K, V> | { readonly tag: "leaf" };

/** An immutable map with ordered keys. */
export type Map<K, V> = { readonly size: bigint; readonly root: Tree<K, V> };

/** The operations on maps with one order of keys. */
export type Operations<K> = {
  /** A map without entries. */
  readonly empty: <V>() => Map<K, V>;
  /** A map of the entries that an iterator gives. As upstream's does, its size counts a repeated key again. */
  readonly fromIter: <V>(entries: Iter<readonly [K, V]>) => Map<K, V>;
  /** The map with a key set. */
  readonly put: <V>(map: Map<K, V>, key: K, value: V) => Map<K, V>;
  /** The map with a key set, and the value it had. */
  readonly replace: <V>(map: Map<K, V>, key: K, value: V) => readonly [Map<K, V>, Option<V>];
  /** The map without a key. */
  readonly delete: <V>(map: Map<K, V>, key: K) => Map<K, V>;
  /** The map without a key, and the value it had. */
  readonly remove: <V>(map: Map<K, V>, key: K) => readonly [Map<K, V>, Option<V>];
  /** The value of a key, or null. */
  readonly get: <V>(map: Map<K, V>, key: K) => Option<V>;
  /** Whether a key is there. */
  readonly contains: <V>(map: Map<K, V>, key: K) => boolean;
  /** The number of entries. */
  readonly size: <V>(map: Map<K, V>) => bigint;
  /** The entry with the greatest key, or null. */
  readonly maxEntry: <V>(map: Map<K, V>) => readonly [K, V] | null;
  /** The entry with the least key, or null. */
  readonly minEntry: <V>(map: Map<K, V>) => readonly [K, V] | null;
  /** Iterates over the entries in ascending order. */
  readonly entries: <V>(map: Map<K, V>) => Iter<readonly [K, V]>;
  /** Iterates over the entries in descending order. */
  readonly entriesRev: <V>(map: Map<K, V>) => Iter<readonly [K, V]>;
  /** Iterates over the keys in ascending order. */
  readonly keys: <V>(map: Map<K, V>) => Iter<K>;
  /** Iterates over the values in the order of their keys. */
  readonly vals: <V>(map: Map<K, V>) => Iter<V>;
  /** The same keys with the values that `project` gives. */
  readonly map: <V1, V2>(map: Map<K, V1>, project: (key: K, value: V1) => V2) => Map<K, V2>;
  /** The keys for which `project` gives a value. */
  readonly mapFilter: <V1, V2>(map: Map<K, V1>, project: (key: K, value: V1) => Option<V2>) => Map<K, V2>;
  /** Combines the entries in ascending order. */
  readonly foldLeft: <V, Folded>(
    map: Map<K, V>,
    base: Folded,
    combine: (folded: Folded, key: K, value: V) => Folded,
  ) => Folded;
  /** Combines the entries in descending order. */
  readonly foldRight: <V, Folded>(
    map: Map<K, V>,
    base: Folded,
    combine: (key: K, value: V, folded: Folded) => Folded,
  ) => Folded;
  /** Whether the predicate accepts every entry. */
  readonly all: <V>(map: Map<K, V>, predicate: (key: K, value: V) => boolean) => boolean;
  /** Whether the predicate accepts some entry. */
  readonly some: <V>(map: Map<K, V>, predicate: (key: K, value: V) => boolean) => boolean;
  /** Traps unless the tree is balanced and ordered. */
  readonly validate: <V>(map: Map<K, V>) => void;
};

const LAYOUT: Layout<Tree<unknown, unknown>, Node<unknown, unknown>, unknown> = {
  name: "OrderedMap",
  isNode: (tree) => tree.tag !== "leaf",
  isRed: (node) => node.tag === "red",
  key: (node) => node.value[1],
  left: (node) => node.value[0],
  right: (node) => node.value[3],
  node: (isRed, left, { value }, right) => ({
    tag: isRed ? "red" : "black",
    value: [left, value[1], value[2], right],
  }),
};

function layout<K, V>(): Layout<Tree<K, V>, Node<K, V>, K> {
  return LAYOUT as Layout<Tree<K, V>, Node<K, V>, K>;
}

function entryOf<K, V>(node: Node<K, V> | undefined): readonly [K, V] | null {
  return node === undefined ? null : [node.value[1], node.value[2]];
}

function valueOf<K, V>(node: Node<K, V> | undefined): Option<V> {
  return node === undefined ? null : some(node.value[2]);
}

function mapTree<K, V1, V2>(tree: Tree<K, V1>, project: (key: K, value: V1) => V2): Tree<K, V2> {
  if (tree.tag === "leaf") return tree;
  const [left, key, value, right] = tree.value;
  return {
    tag: tree.tag,
    value: [mapTree(left, project), key, project(key, value), mapTree(right, project)],
  };
}

/** The operations on maps whose keys `compare` orders. */
export function Operations<K>(compare: Compare<K>): Operations<K> {
  function insert<V>(root: Tree<K, V>, key: K, value: V): Update<Tree<K, V>, Node<K, V>> {
    return insertNode(layout<K, V>(), root, compare, { tag: "red", value: [LEAF, key, value, LEAF] }, true);
  }

  function replace<V>(map: Map<K, V>, key: K, value: V): readonly [Map<K, V>, Option<V>] {
    const { root, previous } = insert(map.root, key, value);
    return [{ size: previous ? map.size : map.size + 1n, root }, valueOf(previous)];
  }

  function remove<V>(map: Map<K, V>, key: K): readonly [Map<K, V>, Option<V>] {
    const { root, previous } = removeNode(layout<K, V>(), map.root, compare, key);
    return [{ size: previous ? map.size - 1n : map.size, root }, valueOf(previous)];
  }

  function fromIter<V>(entries: Iter<readonly [K, V]>): Map<K, V> {
    let root: Tree<K, V> = LEAF;
    let count = 0;
    for (const [key, value] of iterate(entries)) {
      root = insert(root, key, value).root;
      count++;
    }
    return { size: BigInt(count), root };
  }

  function mapFilter<V1, V2>(map: Map<K, V1>, project: (key: K, value: V1) => Option<V2>): Map<K, V2> {
    const projectNode = ({ value: [, key, value] }: Node<K, V1>): readonly [K, V2] | null => {
      const projected = project(key, value);
      return projected === null ? null : [key, unwrap<V2>(projected)];
    };
    return fromIter(items<V1, readonly [K, V2]>(map, "fwd", projectNode));
  }

  function items<V, Item>(map: Map<K, V>, way: Way, itemOf: (node: Node<K, V>) => Option<Item>): Iter<Item> {
    return walk(layout<K, V>(), map.root, way, itemOf);
  }

  function fold<V, Folded>(
    map: Map<K, V>,
    way: Way,
    base: Folded,
    combine: (folded: Folded, key: K, value: V) => Folded,
  ): Folded {
    return foldNodes(layout<K, V>(), map.root, way, base, (folded, { value }) =>
      combine(folded, value[1], value[2]),
    );
  }

  function someEntry<V>(map: Map<K, V>, predicate: (key: K, value: V) => boolean): boolean {
    return someNode(layout<K, V>(), map.root, ({ value }) => predicate(value[1], value[2]));
  }

  return {
    empty: () => ({ size: 0n, root: LEAF }),
    fromIter,
    put: (map, key, value) => replace(map, key, value)[0],
    replace,
    delete: (map, key) => remove(map, key)[0],
    remove,
    get: <V>(map: Map<K, V>, key: K) => valueOf(findNode(layout<K, V>(), map.root, compare, key)),
    contains: (map, key) => findNode(layout<K, unknown>(), map.root, compare, key) !== undefined,
    size: (map) => map.size,
    maxEntry: <V>(map: Map<K, V>) => entryOf(firstNode(layout<K, V>(), map.root, "bwd")),
    minEntry: <V>(map: Map<K, V>) => entryOf(firstNode(layout<K, V>(), map.root, "fwd")),
    entries: <V>(map: Map<K, V>) => items<V, readonly [K, V]>(map, "fwd", entryOf),
    entriesRev: <V>(map: Map<K, V>) => items<V, readonly [K, V]>(map, "bwd", entryOf),
    keys: <V>(map: Map<K, V>) => items<V, K>(map, "fwd", (node) => some(node.value[1])),
    vals: <V>(map: Map<K, V>) => items<V, V>(map, "fwd", valueOf),
    map: (map, project) => ({ size: map.size, root: mapTree(map.root, project) }),
    mapFilter,
    foldLeft: (map, base, combine) => fold(map, "fwd", base, combine),
    foldRight: (map, base, combine) =>
      fold(map, "bwd", base, (folded, key, value) => combine(key, value, folded)),
    all: (map, predicate) => !someEntry(map, (key, value) => !predicate(key, value)),
    some: someEntry,
    validate: (map) => void validate(layout<K, unknown>(), map.root, compare),
  };
}

/** The operations on maps whose keys `compare` orders. */
export const Make: <K>(compare: Compare<K>) => Operations<K> = Operations;
