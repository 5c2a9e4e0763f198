// core's Queue. Linked nodes let an iterator go on from where it is, whatever is pushed or popped meanwhile.
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch, willWrite } from "../../runtime/journal.js";
import { some, type Option } from "../../runtime/option.js";

interface Link<T> {
  readonly item: T;
  previous: Link<T> | null;
  next: Link<T> | null;
}

/** A mutable double-ended queue. Its fields are private to the library. */
export interface Queue<in out T> {
  first: Link<T> | null;
  last: Link<T> | null;
  length: number;
  epoch: number;
}

/** A queue without items. */
export function empty<T>(): Queue<T> {
  return { first: null, last: null, length: 0, epoch: currentEpoch() };
}

/** Makes two links neighbours. Null stands for that end of the queue. */
function connect<T>(queue: Queue<T>, before: Link<T> | null, after: Link<T> | null): void {
  touch(queue);
  if (before === null) {
    queue.first = after;
  } else if (before.next !== after) {
    willWrite(before, "next");
    before.next = after;
  }
  if (after === null) {
    queue.last = before;
  } else if (after.previous !== before) {
    willWrite(after, "previous");
    after.previous = before;
  }
}

function insertBetween<T>(queue: Queue<T>, previous: Link<T> | null, item: T, next: Link<T> | null): void {
  const link = { item, previous, next };
  connect(queue, previous, link);
  connect(queue, link, next);
  queue.length++;
}

function unlink<T>(queue: Queue<T>, link: Link<T> | null): Option<T> {
  if (link === null) return null;
  connect(queue, link.previous, link.next);
  queue.length--;
  return some(link.item);
}

/** Adds `element` at the front. */
export function pushFront<T>(self: Queue<T>, element: T): void {
  insertBetween(self, null, element, self.first);
}

/** Adds `element` at the back. */
export function pushBack<T>(self: Queue<T>, element: T): void {
  insertBetween(self, self.last, element, null);
}

/** Removes the front item and gives it, or null if there is none. */
export function popFront<T>(self: Queue<T>): Option<T> {
  return unlink(self, self.first);
}

/** Removes the back item and gives it, or null if there is none. */
export function popBack<T>(self: Queue<T>): Option<T> {
  return unlink(self, self.last);
}

/** Removes all items. */
export function clear<T>(self: Queue<T>): void {
  connect(self, null, null);
  self.length = 0;
}

/** Iterates over the items, front to back. */
export function values<T>(self: Queue<T>): Iter<T> {
  const cursor = { link: self.first, epoch: currentEpoch() };
  return {
    next: () => {
      const { link } = cursor;
      if (link === null) return null;
      touch(cursor);
      cursor.link = link.next;
      return some(link.item);
    },
  };
}
