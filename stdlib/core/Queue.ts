import type { Compare, Equal, Format, Predicate } from "../internal/collections/callbacks.js";
import { empty, pushBack, values, type Queue } from "../internal/collections/queue.js";
import { compareSequences, equalSequences, listItems } from "../internal/collections/sequences.js";
import { valuesOf, type Iter } from "../runtime/iter.js";
import { some, type Option } from "../runtime/option.js";
import type { Order } from "../runtime/order.js";
import * as iters from "./Iter.js";
import * as PureQueue from "./pure/Queue.js";

export * from "../internal/collections/queue.js";

/** A queue of one item. */
export function singleton<T>(element: T): Queue<T> {
  return fromArray([element]);
}

/** A queue of the iterator's items, the first at the front. */
export function fromIter<T>(iter: Iter<T>): Queue<T> {
  const queue = empty<T>();
  iters.forEach(iter, (item) => pushBack(queue, item));
  return queue;
}

/** A queue of the iterator's items, the first at the front. */
export const toQueue: <T>(self: Iter<T>) => Queue<T> = fromIter;

/** A queue of the array's elements, the first at the front. */
export function fromArray<T>(array: readonly T[]): Queue<T> {
  return fromIter(valuesOf(array));
}

/** A queue of the mutable array's elements, the first at the front. */
export const fromVarArray: <T>(array: T[]) => Queue<T> = fromArray;

/** A mutable copy of an immutable queue. */
export function fromPure<T>(pureQueue: PureQueue.Queue<T>): Queue<T> {
  return fromIter(PureQueue.values(pureQueue));
}

/** An immutable copy. */
export function toPure<T>(self: Queue<T>): PureQueue.Queue<T> {
  return iters.foldLeft(values(self), PureQueue.empty<T>(), PureQueue.pushBack);
}

/** A new queue with the same items. */
export function clone<T>(self: Queue<T>): Queue<T> {
  return fromIter(values(self));
}

/** The items in a new mutable array, front first. */
export function toVarArray<T>(self: Queue<T>): T[] {
  return iters.toVarArray(values(self));
}

/** The items in an array, front first. */
export const toArray: <T>(self: Queue<T>) => readonly T[] = toVarArray;

/** The number of items. */
export function size<T>(self: Queue<T>): bigint {
  return BigInt(self.length);
}

/** Whether there are no items. */
export function isEmpty<T>(self: Queue<T>): boolean {
  return self.length === 0;
}

/** The front item, or null if there is none. */
export function peekFront<T>(self: Queue<T>): Option<T> {
  return self.first === null ? null : some(self.first.item);
}

/** The back item, or null if there is none. */
export function peekBack<T>(self: Queue<T>): Option<T> {
  return self.last === null ? null : some(self.last.item);
}

/** Iterates over a copy of the items, back to front. */
export function reverseValues<T>(self: Queue<T>): Iter<T> {
  return iters.reverse(values(self));
}

/** Whether some item equals `element`. */
export function contains<T>(self: Queue<T>, equal: Equal<T>, element: T): boolean {
  return iters.contains(values(self), equal, element);
}

/** Whether every item satisfies `predicate`. */
export function all<T>(self: Queue<T>, predicate: Predicate<T>): boolean {
  return iters.all(values(self), predicate);
}

/** Whether some item satisfies `predicate`. */
export function any<T>(self: Queue<T>, predicate: Predicate<T>): boolean {
  return iters.any(values(self), predicate);
}

/** Calls `operation` on each item, front to back. */
export function forEach<T>(self: Queue<T>, operation: (item: T) => void): void {
  iters.forEach(values(self), operation);
}

/** `project` of each item. */
export function map<T, U>(self: Queue<T>, project: (item: T) => U): Queue<U> {
  return fromIter(iters.map(values(self), project));
}

/** The items that satisfy `criterion`. */
export function filter<T>(self: Queue<T>, criterion: Predicate<T>): Queue<T> {
  return fromIter(iters.filter(values(self), criterion));
}

/** The results of `project` that are not null. */
export function filterMap<T, U>(self: Queue<T>, project: (item: T) => Option<U>): Queue<U> {
  return fromIter(iters.filterMap<T, U>(values(self), project));
}

/** Whether the queues have equal items in the same order. */
export function equal<T>(self: Queue<T>, other: Queue<T>, equal: Equal<T>): boolean {
  return self.length === other.length && equalSequences(values(self), values(other), equal);
}

/** Dictionary order, from the front. */
export function compare<T>(self: Queue<T>, other: Queue<T>, compare: Compare<T>): Order {
  return compareSequences(values(self), values(other), compare);
}

/** The queue as `Queue[front, back]`. */
export function toText<T>(self: Queue<T>, format: Format<T>): string {
  return `Queue[${listItems(values(self), format)}]`;
}
