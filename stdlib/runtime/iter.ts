import { currentEpoch, touch } from "./journal.js";
import { some, unwrap, type Option } from "./option.js";
import { toBigint } from "./small-integers.js";

/** Motoko's iterator: `next` gives null at the end, and works detached from its object. */
export type Iter<T> = { readonly next: () => Option<T> };

/** Lets `for … of` and spreading consume a Motoko iterator. Like Motoko's `for`, it reads `next` once. */
export function iterate<T>(iter: Iter<T>): IterableIterator<T> {
  return new IterAdapter(iter.next);
}

class IterAdapter<T> implements IterableIterator<T> {
  readonly #next: () => Option<T>;

  constructor(next: () => Option<T>) {
    this.#next = next;
  }

  next(): IteratorResult<T, undefined> {
    const item = this.#next();
    return item === null ? { done: true, value: undefined } : { done: false, value: unwrap<T>(item) };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Hands a JavaScript iterable to Motoko code. A trap does not rewind it. */
export function toIter<T>(iterable: Iterable<T>): Iter<T> {
  const iterator = iterable[Symbol.iterator]();
  return {
    next: () => {
      const step = iterator.next();
      return step.done ? null : some(step.value);
    },
  };
}

/** `array.values()`, also of a Blob. It sees writes made while it runs. */
export function valuesOf<T>(array: ArrayLike<T>): Iter<T> {
  const cursor = { index: 0, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.index >= array.length) return null;
      touch(cursor);
      return some(array[cursor.index++]);
    },
  };
}

/** `array.keys()`, also of a Blob. */
export function keysOf(array: ArrayLike<unknown>): Iter<bigint> {
  const cursor = { index: 0, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.index >= array.length) return null;
      touch(cursor);
      return toBigint(cursor.index++);
    },
  };
}

/** `text.chars()` */
export function charsOf(text: string): Iter<string> {
  const cursor = { index: 0, epoch: currentEpoch() };
  return {
    next: () => {
      const start = cursor.index;
      if (start >= text.length) return null;
      touch(cursor);
      const isPair = (text.charCodeAt(start) & 0xfc00) === 0xd800;
      cursor.index += isPair ? 2 : 1;
      return isPair ? text.slice(start, start + 2) : text[start];
    },
  };
}
