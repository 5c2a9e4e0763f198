import type { Compare, Predicate } from "../internal/collections/callbacks.js";
import { foldLeft as foldIter } from "../internal/collections/iter-consumers.js";
import { LEAF, type Layout } from "../internal/red-black/layout.js";
import { firstNode, foldNodes, someNode, validate, walk, type Way } from "../internal/red-black/traverse.js";
import { findNode, insertNode, removeNode } from "../internal/red-black/update.js";
import type { Iter } from "../runtime/iter.js";
import { some, unwrap, type Option } from "../runtime/option.js";

type Fields<T> = readonly [Tree<T>, T, Tree<T>];
type Node<T> =
  { readonly tag: "red"; readonly value: Fields<T> } | { readonly tag: "black"; readonly value: Fields<T> };

/** A red-black tree. Motoko programs reach it through `root` without naming it. */
export type Tree<T> = Node<T> | { readonly tag: "leaf" };

/** An immutable set of ordered elements. */
export type Set<T> = { readonly size: bigint; readonly root: Tree<T> };

/** The operations on sets with one order of elements. */
export type Operations<T> = {
  /** A set without elements. */
  readonly empty: () => Set<T>;
  /** The set of all that an iterator gives. */
  readonly fromIter: (elements: Iter<T>) => Set<T>;
  /** The set with an element; an equal one that is there stays. */
  readonly put: (set: Set<T>, element: T) => Set<T>;
  /** The set without an element. */
  readonly delete: (set: Set<T>, element: T) => Set<T>;
  /** Whether an element is there. */
  readonly contains: (set: Set<T>, element: T) => boolean;
  /** The number of elements. */
  readonly size: (set: Set<T>) => bigint;
  /** Whether there are no elements. */
  readonly isEmpty: (set: Set<T>) => boolean;
  /** The greatest element, or null. */
  readonly max: (set: Set<T>) => Option<T>;
  /** The least element, or null. */
  readonly min: (set: Set<T>) => Option<T>;
  /** The elements that are in either set. */
  readonly union: (left: Set<T>, right: Set<T>) => Set<T>;
  /** The elements that are in both sets. */
  readonly intersect: (left: Set<T>, right: Set<T>) => Set<T>;
  /** The elements of `left` that are not in `right`. */
  readonly diff: (left: Set<T>, right: Set<T>) => Set<T>;
  /** Whether every element of `left` is in `right`. */
  readonly isSubset: (left: Set<T>, right: Set<T>) => boolean;
  /** Whether both sets have the same elements. */
  readonly equals: (left: Set<T>, right: Set<T>) => boolean;
  /** The set of `project`'s results. */
  readonly map: <From>(set: Set<From>, project: (element: From) => T) => Set<T>;
  /** The set of `project`'s results that are not null. */
  readonly mapFilter: <From>(set: Set<From>, project: (element: From) => Option<T>) => Set<T>;
  /** Iterates in ascending order. */
  readonly vals: (set: Set<T>) => Iter<T>;
  /** Iterates in descending order. */
  readonly valsRev: (set: Set<T>) => Iter<T>;
  /** Combines the elements in ascending order. */
  readonly foldLeft: <Folded>(
    set: Set<T>,
    base: Folded,
    combine: (folded: Folded, element: T) => Folded,
  ) => Folded;
  /** Combines the elements in descending order. */
  readonly foldRight: <Folded>(
    set: Set<T>,
    base: Folded,
    combine: (element: T, folded: Folded) => Folded,
  ) => Folded;
  /** Whether the predicate accepts every element. */
  readonly all: (set: Set<T>, predicate: Predicate<T>) => boolean;
  /** Whether the predicate accepts some element. */
  readonly some: (set: Set<T>, predicate: Predicate<T>) => boolean;
  /** Traps unless the tree is balanced and ordered. */
  readonly validate: (set: Set<T>) => void;
};

const LAYOUT: Layout<Tree<unknown>, Node<unknown>, unknown> = {
  name: "OrderedSet",
  isNode: (tree) => tree.tag !== "leaf",
  isRed: (node) => node.tag === "red",
  key: (node) => node.value[1],
  left: (node) => node.value[0],
  right: (node) => node.value[2],
  node: (isRed, left, content, right) => ({
    tag: isRed ? "red" : "black",
    value: [left, content.value[1], right],
  }),
};

const EMPTY: Set<never> = { size: 0n, root: LEAF };

function layoutOf<T>(): Layout<Tree<T>, Node<T>, T> {
  return LAYOUT as Layout<Tree<T>, Node<T>, T>;
}

function elementOf<T>(node: Node<T> | undefined): Option<T> {
  return node === undefined ? null : some(node.value[1]);
}

function fold<T, Folded>(
  set: Set<T>,
  way: Way,
  base: Folded,
  combine: (folded: Folded, element: T) => Folded,
): Folded {
  return foldNodes(layoutOf<T>(), set.root, way, base, (folded, node) => combine(folded, node.value[1]));
}

/** The accepted elements in a tree of least height, whose lowest level is red unless it is the root. */
function filter<T>(set: Set<T>, predicate: Predicate<T>): Set<T> {
  const kept: T[] = [];
  fold<T, void>(set, "fwd", undefined, (_, element) => {
    if (predicate(element)) kept.push(element);
  });
  const redDepth = Math.max(31 - Math.clz32(kept.length), 1);
  const build = (start: number, end: number, depth: number): Tree<T> => {
    if (start === end) return LEAF;
    const middle = (start + end) >>> 1;
    const value = [build(start, middle, depth + 1), kept[middle], build(middle + 1, end, depth + 1)] as const;
    return { tag: depth === redDepth ? "red" : "black", value };
  };
  return { size: BigInt(kept.length), root: build(0, kept.length, 0) };
}

/** The operations on sets whose elements `compare` orders. */
export function Operations<T>(compare: Compare<T>): Operations<T> {
  const layout = layoutOf<T>();

  function holds(tree: Tree<T>, element: T): boolean {
    return findNode(layout, tree, compare, element) !== undefined;
  }

  function put(set: Set<T>, element: T): Set<T> {
    const { root, previous } = insertNode(
      layout,
      set.root,
      compare,
      { tag: "red", value: [LEAF, element, LEAF] },
      false,
    );
    return { size: previous ? set.size : set.size + 1n, root };
  }

  function remove(set: Set<T>, element: T): Set<T> {
    const { root, previous } = removeNode(layout, set.root, compare, element);
    return { size: previous ? set.size - 1n : set.size, root };
  }

  function mapFilter<From>(set: Set<From>, project: (element: From) => Option<T>): Set<T> {
    return fold<From, Set<T>>(set, "fwd", EMPTY, (result, element) => {
      const projected = project(element);
      return projected === null ? result : put(result, unwrap<T>(projected));
    });
  }

  function isWithin(part: Tree<T>, whole: Tree<T>): boolean {
    if (part.tag === "leaf" || whole.tag === "leaf") return part.tag === "leaf";
    const [partLeft, element, partRight] = part.value;
    const [wholeLeft, pivot, wholeRight] = whole.value;
    const { tag } = compare(element, pivot);
    return (
      (tag === "equal" || holds(tag === "less" ? wholeLeft : wholeRight, element)) &&
      isWithin(partLeft, tag === "greater" ? whole : wholeLeft) &&
      isWithin(partRight, tag === "less" ? whole : wholeRight)
    );
  }

  return {
    empty: () => EMPTY,
    fromIter: (elements) => foldIter<T, Set<T>>(elements, EMPTY, put),
    put,
    delete: remove,
    contains: (set, element) => holds(set.root, element),
    size: (set) => set.size,
    isEmpty: (set) => set.root.tag === "leaf",
    max: (set) => elementOf(firstNode(layout, set.root, "bwd")),
    min: (set) => elementOf(firstNode(layout, set.root, "fwd")),
    union: (left, right) =>
      left.size < right.size ? fold(left, "fwd", right, put) : fold(right, "fwd", left, put),
    intersect: (left, right) => {
      const [smaller, larger] = left.size < right.size ? [left, right] : [right, left];
      return filter(smaller, (element) => holds(larger.root, element));
    },
    diff: (left, right) =>
      left.size < right.size
        ? filter(left, (element) => !holds(right.root, element))
        : fold(right, "fwd", left, (rest, element) =>
            holds(rest.root, element) ? remove(rest, element) : rest,
          ),
    isSubset: (left, right) => left.size <= right.size && isWithin(left.root, right.root),
    equals: (left, right) => left.size === right.size && isWithin(left.root, right.root),
    map: (set, project) => mapFilter(set, (element) => some(project(element))),
    mapFilter,
    vals: (set) => walk<Tree<T>, Node<T>, T, T>(layout, set.root, "fwd", elementOf),
    valsRev: (set) => walk<Tree<T>, Node<T>, T, T>(layout, set.root, "bwd", elementOf),
    foldLeft: (set, base, combine) => fold(set, "fwd", base, combine),
    foldRight: (set, base, combine) => fold(set, "bwd", base, (folded, element) => combine(element, folded)),
    all: (set, predicate) => !someNode(layout, set.root, (node) => !predicate(node.value[1])),
    some: (set, predicate) => someNode(layout, set.root, (node) => predicate(node.value[1])),
    validate: (set) => void validate(layout, set.root, compare),
  };
}

/** The operations on sets whose elements `compare` orders. */
export const Make: <T>(compare: Compare<T>) => Operations<T> = Operations;
