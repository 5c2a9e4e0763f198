import type { Compare, Equal, Format, Predicate } from "../../internal/collections/callbacks.js";
import { compareSequences, equalSequences } from "../../internal/collections/sequences.js";
import type { Iter } from "../../runtime/iter.js";
import { some, type Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import { assert, trap } from "../../runtime/trap.js";
import * as iters from "../Iter.js";
import * as List from "./List.js";

/** An immutable double-ended queue: the front items, the size, and the back items, last first. */
export type Queue<T> = readonly [List.List<T>, bigint, List.List<T>];

/** The queue of these parts. If one is empty it gets the other's inner half, so both ends stay near. */
function balanced<T>(front: List.List<T>, size: bigint, back: List.List<T>): Queue<T> {
  if (front !== null && back !== null) return [front, size, back];
  const [outer, inner] = List.split(front ?? back, size / 2n);
  return front === null ? [List.reverse(inner), size, outer] : [outer, size, List.reverse(inner)];
}

function recounted<T>(front: List.List<T>, back: List.List<T>): Queue<T> {
  return balanced(front, List.size(front) + List.size(back), back);
}

/** The queue without items. */
export function empty<T>(): Queue<T> {
  return [null, 0n, null];
}

/** A queue of one item. */
export function singleton<T>(item: T): Queue<T> {
  return [null, 1n, [item, null]];
}

/** A queue of the array's elements, the first at the front. */
export function fromArray<T>(array: readonly T[]): Queue<T> {
  return balanced(List.fromArray(array), BigInt(array.length), null);
}

/** A queue of the iterator's items, the first at the front. */
export function fromIter<T>(iter: Iter<T>): Queue<T> {
  return fromArray(iters.toArray(iter));
}

/** A queue of the iterator's items, the first at the front. */
export const toQueue: <T>(self: Iter<T>) => Queue<T> = fromIter;

/** The items in an array, front first. */
export function toArray<T>(self: Queue<T>): readonly T[] {
  const items = iters.toArray(iters.take(values(self), self[1]));
  return items.length < self[1] ? trap("pure/Queue.toArray: unexpected end of iterator") : items;
}

/** The number of items. */
export function size<T>(self: Queue<T>): bigint {
  return self[1];
}

/** Whether there are no items. */
export function isEmpty<T>(self: Queue<T>): boolean {
  return self[1] === 0n;
}

function peek<T>(near: List.List<T>, far: List.List<T>): Option<T> {
  if (near !== null) return some(near[0]);
  if (far === null) return null;
  assert(far[1] === null);
  return some(far[0]);
}

/** The front item, or null if there is none. */
export function peekFront<T>(self: Queue<T>): Option<T> {
  return peek(self[0], self[2]);
}

/** The back item, or null if there is none. */
export function peekBack<T>(self: Queue<T>): Option<T> {
  return peek(self[2], self[0]);
}

/** The queue with `element` at the front. */
export function pushFront<T>(self: Queue<T>, element: T): Queue<T> {
  return balanced([element, self[0]], self[1] + 1n, self[2]);
}

/** The queue with `element` at the back. */
export function pushBack<T>(self: Queue<T>, element: T): Queue<T> {
  return balanced(self[0], self[1] + 1n, [element, self[2]]);
}

/** The front item and the rest, or null if there is none. */
export function popFront<T>(self: Queue<T>): readonly [T, Queue<T>] | null {
  if (isEmpty(self)) return null;
  const queue = self[0] === null ? balanced(null, self[1], self[2]) : self;
  const front = queue[0] ?? miscounted();
  return [front[0], balanced(front[1], self[1] - 1n, queue[2])];
}

/** The rest and the back item, or null if there is none. */
export function popBack<T>(self: Queue<T>): readonly [Queue<T>, T] | null {
  if (isEmpty(self)) return null;
  const queue = self[2] === null ? balanced(self[0], self[1], null) : self;
  const back = queue[2] ?? miscounted();
  return [balanced(queue[0], self[1] - 1n, back[1]), back[0]];
}

function miscounted(): never {
  trap("pure/Queue: the size does not match the items");
}

/** The queue with front and back exchanged. */
export function reverse<T>(self: Queue<T>): Queue<T> {
  return [self[2], self[1], self[0]];
}

/** Iterates over the items, front to back. */
export function values<T>(self: Queue<T>): Iter<T> {
  return iters.concat(List.values(self[0]), List.values(List.reverse(self[2])));
}

/** Whether some item equals `item`. */
export function contains<T>(self: Queue<T>, equal: Equal<T>, item: T): boolean {
  return List.contains(self[0], equal, item) || List.contains(self[2], equal, item);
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
  iters.forEach(values(self), f);
}

/** `f` of each item. It is called from the front inwards, then from the back inwards. */
export function map<T1, T2>(self: Queue<T1>, f: (item: T1) => T2): Queue<T2> {
  return [List.map(self[0], f), self[1], List.map(self[2], f)];
}

/** The items that satisfy `predicate`. */
export function filter<T>(self: Queue<T>, predicate: Predicate<T>): Queue<T> {
  return recounted(List.filter(self[0], predicate), List.filter(self[2], predicate));
}

/** The results of `f` that are not null. */
export function filterMap<T, U>(self: Queue<T>, f: (item: T) => Option<U>): Queue<U> {
  return recounted(List.filterMap<T, U>(self[0], f), List.filterMap<T, U>(self[2], f));
}

/** Whether the queues have equal items in the same order. */
export function equal<T>(self: Queue<T>, other: Queue<T>, equal: Equal<T>): boolean {
  return self[1] === other[1] && equalSequences(values(self), values(other), equal);
}

/** Dictionary order, from the front. */
export function compare<T>(self: Queue<T>, other: Queue<T>, compareItem: Compare<T>): Order {
  return compareSequences(values(self), values(other), compareItem);
}

/** The queue as `PureQueue[front, back]`. Leading items whose text is empty get no comma. */
export function toText<T>(self: Queue<T>, f: Format<T>): string {
  const listed = iters.foldLeft(values(self), "", (text, item) =>
    text === "" ? f(item) : `${text}, ${f(item)}`,
  );
  return `PureQueue[${listed}]`;
}
