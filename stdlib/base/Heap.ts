import type { Compare } from "../internal/collections/callbacks.js";
import { toArray } from "../internal/collections/iter-consumers.js";
import type { Iter } from "../runtime/iter.js";
import { currentEpoch, touch } from "../runtime/journal.js";
import { some, type Option } from "../runtime/option.js";

/** A leftist tree: the length of its right spine, its least element, and its children. */
export type Tree<X> = readonly [bigint, X, Tree<X>, Tree<X>] | null;

/** A mutable priority queue that gives its least element first. */
export type Heap<X> = {
  /** Adds an element. */
  readonly put: (element: X) => void;
  /** The least element, or null. */
  readonly peekMin: () => Option<X>;
  /** Drops the least element, if any. */
  readonly deleteMin: () => void;
  /** Takes out the least element, if any. */
  readonly removeMin: () => Option<X>;
  /** The content as an immutable tree. */
  readonly share: () => Tree<X>;
  /** Replaces the content by a tree, unchecked. */
  readonly unsafeUnshare: (tree: Tree<X>) => void;
};

function singleton<X>(element: X): Tree<X> {
  return [1n, element, null, null];
}

function rank<X>(tree: Tree<X>): bigint {
  return tree === null ? 0n : tree[0];
}

function meld<X>(first: Tree<X>, second: Tree<X>, compare: Compare<X>): Tree<X> {
  if (first === null || second === null) return first ?? second;
  const firstWins = compare(first[1], second[1]).tag === "less";
  const top = firstWins ? first : second;
  const kept = top[2];
  const melded = meld(top[3], firstWins ? second : first, compare);
  return rank(kept) >= rank(melded)
    ? [rank(melded) + 1n, top[1], kept, melded]
    : [rank(kept) + 1n, top[1], melded, kept];
}

/** An empty heap ordered by `compare`. */
export function Heap<X>(compare: Compare<X>): Heap<X> {
  const state = { tree: null as Tree<X>, epoch: currentEpoch() };
  const setTree = (tree: Tree<X>): void => {
    touch(state);
    state.tree = tree;
  };
  const removeMin = (): Option<X> => {
    const { tree } = state;
    if (tree === null) return null;
    setTree(meld(tree[2], tree[3], compare));
    return some(tree[1]);
  };
  return {
    put: (element) => setTree(meld(state.tree, singleton(element), compare)),
    peekMin: () => (state.tree === null ? null : some(state.tree[1])),
    deleteMin: () => void removeMin(),
    removeMin,
    share: () => state.tree,
    unsafeUnshare: setTree,
  };
}

/** A heap of all that an iterator gives, built in linear time. */
export function fromIter<X>(iter: Iter<X>, compare: Compare<X>): Heap<X> {
  const trees = toArray(iter).map(singleton);
  for (let gap = 1; gap < trees.length; gap *= 2) {
    for (let index = 0; index + gap < trees.length; index += 2 * gap) {
      trees[index] = meld(trees[index], trees[index + gap], compare);
    }
  }
  const heap = Heap(compare);
  heap.unsafeUnshare(trees[0] ?? null);
  return heap;
}
