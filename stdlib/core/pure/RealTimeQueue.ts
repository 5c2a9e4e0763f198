import * as build from "../../internal/collections/array-builders.js";
import type { Compare, Equal, Format, Predicate } from "../../internal/collections/callbacks.js";
import {
  halvesOf,
  itemsOf,
  nearest,
  NO_ITEMS,
  popped,
  pushed,
  type Half,
} from "../../internal/collections/real-time-deque.js";
import { compareSequences, equalSequences, listItems } from "../../internal/collections/sequences.js";
import type { Iter } from "../../runtime/iter.js";
import { some, type Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import * as iters from "../Iter.js";

/** An immutable double-ended queue whose every push and pop takes constant time. Its fields are private to the library. */
export interface Queue<out T> {
  readonly front: Half<T>;
  readonly back: Half<T>;
}

function queueOf<T>(items: readonly T[]): Queue<T> {
  const [front, back] = halvesOf(items);
  return { front, back };
}

/** The queue without items. */
export function empty<T>(): Queue<T> {
  return { front: NO_ITEMS, back: NO_ITEMS };
}

/** A queue of one item. */
export function singleton<T>(element: T): Queue<T> {
  return queueOf([element]);
}

/** A queue of the iterator's items, the first at the front. */
export function fromIter<T>(iter: Iter<T>): Queue<T> {
  return queueOf(iters.toArray(iter));
}

/** A queue of the iterator's items, the first at the front. */
export const toQueue: <T>(self: Iter<T>) => Queue<T> = fromIter;

/** The number of items. */
export function size<T>(self: Queue<T>): bigint {
  return BigInt(self.front.length + self.back.length);
}

/** Whether there are no items. */
export function isEmpty<T>(self: Queue<T>): boolean {
  return self.front.length + self.back.length === 0;
}

/** The front item, or null if there is none. */
export function peekFront<T>(self: Queue<T>): Option<T> {
  const cell = nearest(self.front, self.back);
  return cell === null ? null : some(cell.item);
}

/** The back item, or null if there is none. */
export function peekBack<T>(self: Queue<T>): Option<T> {
  return peekFront(reverse(self));
}

/** The queue with `element` at the front. */
export function pushFront<T>(self: Queue<T>, element: T): Queue<T> {
  const halves = pushed(self.front, self.back, element);
  return { front: halves[0], back: halves[1] };
}

/** The queue with `element` at the back. */
export function pushBack<T>(self: Queue<T>, element: T): Queue<T> {
  const halves = pushed(self.back, self.front, element);
  return { front: halves[1], back: halves[0] };
}

/** The front item and the rest, or null if there is none. */
export function popFront<T>(self: Queue<T>): readonly [T, Queue<T>] | null {
  const cell = nearest(self.front, self.back);
  if (cell === null) return null;
  const halves = popped(self.front, self.back);
  return [cell.item, { front: halves[0], back: halves[1] }];
}

/** The rest and the back item, or null if there is none. */
export function popBack<T>(self: Queue<T>): readonly [Queue<T>, T] | null {
  const taken = popFront(reverse(self));
  return taken === null ? null : [reverse(taken[1]), taken[0]];
}

/** The queue with front and back exchanged. */
export function reverse<T>(self: Queue<T>): Queue<T> {
  return { front: self.back, back: self.front };
}

/** Iterates over the items, front to back. */
export function values<T>(self: Queue<T>): Iter<T> {
  return iters.unfold<T, Queue<T>>(self, popFront);
}

function allItems<T>(queue: Queue<T>): readonly T[] {
  return itemsOf(queue.front).concat(itemsOf(queue.back).reverse());
}

/** Whether some item equals `item`. */
export function contains<T>(self: Queue<T>, equal: Equal<T>, item: T): boolean {
  return iters.contains(values(self), equal, item);
}

/** Whether every item satisfies `predicate`. */
export function all<T>(self: Queue<T>, predicate: Predicate<T>): boolean {
  return iters.all(values(self), predicate);
}

/** Whether some item satisfies `predicate`. */
export function any<T>(self: Queue<T>, predicate: Predicate<T>): boolean {
  return iters.any(values(self), predicate);
}

/** Calls `f` on each item, front to back. */
export function forEach<T>(self: Queue<T>, f: (item: T) => void): void {
  for (const item of allItems(self)) f(item);
}

/** `f` of each item. It is called front to back. */
export function map<T1, T2>(self: Queue<T1>, f: (item: T1) => T2): Queue<T2> {
  return queueOf(build.map(allItems(self), f));
}

/** The items that satisfy `predicate`. */
export function filter<T>(self: Queue<T>, predicate: Predicate<T>): Queue<T> {
  return queueOf(build.filter(allItems(self), predicate));
}

/** The results of `f` that are not null. */
export function filterMap<T, U>(self: Queue<T>, f: (item: T) => Option<U>): Queue<U> {
  return queueOf(build.filterMap<T, U>(allItems(self), f));
}

/** Whether the queues have equal items in the same order. */
export function equal<T>(self: Queue<T>, other: Queue<T>, equal: Equal<T>): boolean {
  return size(self) === size(other) && equalSequences(values(self), values(other), equal);
}

/** Dictionary order, from the front. */
export function compare<T>(self: Queue<T>, other: Queue<T>, compareItem: Compare<T>): Order {
  return compareSequences(values(self), values(other), compareItem);
}

/** The queue as `RealTimeQueue[front, back]`. */
export function toText<T>(self: Queue<T>, f: Format<T>): string {
  return `RealTimeQueue[${listItems(values(self), f)}]`;
}
