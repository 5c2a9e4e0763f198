import type { Compare } from "../internal/collections/callbacks.js";
import { forEach } from "../internal/collections/iter-consumers.js";
import * as lists from "../internal/collections/list.js";
import type { Iter } from "../runtime/iter.js";
import { some, unwrap, type Option } from "../runtime/option.js";

/** A mutable queue that gives its greatest item first. Its fields are private to the library. */
export interface PriorityQueue<in out T> {
  readonly heap: lists.List<T>;
}

/** A queue without items. */
export function empty<T>(): PriorityQueue<T> {
  return { heap: lists.listOf<T>([]) };
}

/** A queue of one item. */
export function singleton<T>(element: T): PriorityQueue<T> {
  return { heap: lists.listOf([element]) };
}

/** A queue of the iterator's items. */
export function fromIter<T>(iter: Iter<T>, compare: Compare<T>): PriorityQueue<T> {
  const queue = empty<T>();
  forEach(iter, (item) => push(queue, compare, item));
  return queue;
}

/** A new queue with the same items. */
export function clone<T>(self: PriorityQueue<T>): PriorityQueue<T> {
  return { heap: lists.listOf(self.heap.items.slice()) };
}

/** The number of items. */
export function size<T>(self: PriorityQueue<T>): bigint {
  return BigInt(self.heap.items.length);
}

/** Whether there are no items. */
export function isEmpty<T>(self: PriorityQueue<T>): boolean {
  return self.heap.items.length === 0;
}

/** Removes all items. */
export function clear<T>(self: PriorityQueue<T>): void {
  lists.clear(self.heap);
}

/** The greatest item, or null if there is none. */
export function peek<T>(self: PriorityQueue<T>): Option<T> {
  return isEmpty(self) ? null : some(self.heap.items[0]);
}

/** Adds `element`. */
export function push<T>(self: PriorityQueue<T>, compare: Compare<T>, element: T): void {
  const { heap } = self;
  let hole = heap.items.length;
  lists.add(heap, element);
  while (hole > 0) {
    const parent = (hole - 1) >>> 1;
    if (compare(element, heap.items[parent]).tag !== "greater") break;
    lists.write(heap, hole, heap.items[parent]);
    hole = parent;
  }
  lists.write(heap, hole, element);
}

/** Removes the greatest item and gives it, or null if there is none. */
export function pop<T>(self: PriorityQueue<T>, compare: Compare<T>): Option<T> {
  const top = peek(self);
  const last = lists.removeLast(self.heap);
  if (!isEmpty(self)) sinkFromTop(self.heap, compare, unwrap<T>(last));
  return top;
}

function sinkFromTop<T>(heap: lists.List<T>, compare: Compare<T>, sinking: T): void {
  const { items } = heap;
  for (let hole = 0; hole >= 0;) {
    let winner = -1;
    let greatest = sinking;
    for (let child = 2 * hole + 1; child <= 2 * hole + 2 && child < items.length; child++) {
      if (compare(items[child], greatest).tag === "greater") greatest = items[(winner = child)];
    }
    lists.write(heap, hole, greatest);
    hole = winner;
  }
}

/** Iterates over a copy of the items, greatest first. */
export function values<T>(self: PriorityQueue<T>, compare: Compare<T>): Iter<T> {
  const remaining = clone(self);
  return { next: () => pop(remaining, compare) };
}
