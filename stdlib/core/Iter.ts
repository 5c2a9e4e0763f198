import type { Compare, Predicate } from "../internal/collections/callbacks.js";
import { find, toVarArray } from "../internal/collections/iter-consumers.js";
import { sortOwned } from "../internal/collections/sort.js";
import { valuesOf, type Iter } from "../runtime/iter.js";
import { currentEpoch, touch } from "../runtime/journal.js";
import { some, unwrap, type Option } from "../runtime/option.js";

export * from "../internal/collections/iter-consumers.js";
export type { Iter };

/** An iterator without items. */
export function empty<T>(): Iter<T> {
  return { next: () => null };
}

/** An iterator of one item. */
export function singleton<T>(value: T): Iter<T> {
  return valuesOf([value]);
}

/** Gives `item` for ever. */
export function infinite<T>(item: T): Iter<T> {
  return { next: () => some(item) };
}

/** Gives `item` `count` times. */
export function repeat<T>(item: T, count: bigint): Iter<T> {
  return take(infinite(item), count);
}

/** @deprecated `Array.values` does the same. */
export const fromArray: <T>(array: readonly T[]) => Iter<T> = valuesOf;

/** @deprecated `VarArray.values` does the same. */
export const fromVarArray: <T>(array: T[]) => Iter<T> = valuesOf;

/** Gives what `step` makes of each state, which also yields the next state, until it gives null. */
export function unfold<T, S>(initial: S, step: (state: S) => readonly [T, S] | null): Iter<T> {
  const cursor = { state: initial, epoch: currentEpoch() };
  return {
    next: () => {
      const stepped = step(cursor.state);
      if (stepped === null) return null;
      touch(cursor);
      cursor.state = stepped[1];
      return some(stepped[0]);
    },
  };
}

/** Pairs each item with its position. */
export function enumerate<T>(self: Iter<T>): Iter<readonly [bigint, T]> {
  const cursor = { index: 0n, epoch: currentEpoch() };
  return {
    next: () => {
      const item = self.next();
      if (item === null) return null;
      touch(cursor);
      return [cursor.index++, unwrap<T>(item)];
    },
  };
}

/** The first item and every `n`th after it; nothing if `n` is 0. */
export function step<T>(self: Iter<T>, n: bigint): Iter<T> {
  if (n === 0n) return empty();
  const stride = Number(n);
  return {
    next: () => {
      const item = self.next();
      for (let passed = 1; passed < stride; passed++) self.next();
      return item;
    },
  };
}

/** `f` of each item, computed when it is asked for. */
export function map<T, R>(self: Iter<T>, f: (item: T) => R): Iter<R> {
  return {
    next: () => {
      const item = self.next();
      return item === null ? null : some(f(unwrap<T>(item)));
    },
  };
}

/** The items that satisfy `f`. */
export function filter<T>(self: Iter<T>, f: Predicate<T>): Iter<T> {
  return { next: () => find(self, f) };
}

/** The results of `f` that are not null. */
export function filterMap<T, R>(self: Iter<T>, f: (item: T) => Option<R>): Iter<R> {
  return {
    next: () => {
      for (let item = self.next(); item !== null; item = self.next()) {
        const mapped = f(unwrap<T>(item));
        if (mapped !== null) return mapped;
      }
      return null;
    },
  };
}

/** The items of each iterator in turn. */
export function flatten<T>(self: Iter<Iter<T>>): Iter<T> {
  const cursor = { inner: empty<T>(), epoch: currentEpoch() };
  return {
    next: () => {
      for (;;) {
        const item = cursor.inner.next();
        if (item !== null) return item;
        const inner = self.next();
        if (inner === null) return null;
        touch(cursor);
        cursor.inner = inner;
      }
    },
  };
}

/** The items that `f` gives for each item, in order. */
export function flatMap<T, R>(self: Iter<T>, f: (item: T) => Iter<R>): Iter<R> {
  return flatten(map(self, f));
}

/** The items of `self`, then those of `other`. */
export function concat<T>(self: Iter<T>, other: Iter<T>): Iter<T> {
  const cursor = { isInFirst: true, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.isInFirst) {
        const item = self.next();
        if (item !== null) return item;
        touch(cursor);
        cursor.isInFirst = false;
      }
      return other.next();
    },
  };
}

/** At most the first `n` items. */
export function take<T>(self: Iter<T>, n: bigint): Iter<T> {
  const cursor = { left: Number(n), epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.left === 0) return null;
      touch(cursor);
      cursor.left--;
      return self.next();
    },
  };
}

/** The items before the first that fails `f`. */
export function takeWhile<T>(self: Iter<T>, f: Predicate<T>): Iter<T> {
  const cursor = { hasEnded: false, epoch: currentEpoch() };
  return {
    next: () => {
      const item = cursor.hasEnded ? null : self.next();
      if (item === null || f(unwrap<T>(item))) return item;
      touch(cursor);
      cursor.hasEnded = true;
      return null;
    },
  };
}

/** The items after the first `n`. */
export function drop<T>(self: Iter<T>, n: bigint): Iter<T> {
  const cursor = { left: Number(n), epoch: currentEpoch() };
  return {
    next: () => {
      for (; cursor.left > 0; cursor.left--) {
        if (self.next() === null) return null;
        touch(cursor);
      }
      return self.next();
    },
  };
}

/** The items from the first that fails `f` on. */
export function dropWhile<T>(self: Iter<T>, f: Predicate<T>): Iter<T> {
  const cursor = { hasStarted: false, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.hasStarted) return self.next();
      const first = find(self, (item) => !f(item));
      touch(cursor);
      cursor.hasStarted = first !== null;
      return first;
    },
  };
}

/** Pairs the items, until either iterator ends. */
export function zip<A, B>(self: Iter<A>, other: Iter<B>): Iter<readonly [A, B]> {
  return zipWith(self, other, (a, b) => [a, b]);
}

/** Makes triples of the items, until an iterator ends. */
export function zip3<A, B, C>(self: Iter<A>, other1: Iter<B>, other2: Iter<C>): Iter<readonly [A, B, C]> {
  return zipWith3(self, other1, other2, (a, b, c) => [a, b, c]);
}

/** `f` of one item from each iterator, until either ends. */
export function zipWith<A, B, R>(self: Iter<A>, other: Iter<B>, f: (a: A, b: B) => R): Iter<R> {
  return {
    next: () => {
      const a = self.next();
      if (a === null) return null;
      const b = other.next();
      return b === null ? null : some(f(unwrap<A>(a), unwrap<B>(b)));
    },
  };
}

/** `f` of one item from each iterator, until one ends. */
export function zipWith3<A, B, C, R>(
  self: Iter<A>,
  other1: Iter<B>,
  other2: Iter<C>,
  f: (a: A, b: B, c: C) => R,
): Iter<R> {
  return zipWith(zip(self, other1), other2, (pair, c) => f(pair[0], pair[1], c));
}

/** `initial`, then each partial result of folding from the first item. */
export function scanLeft<T, R>(self: Iter<T>, initial: R, combine: (result: R, item: T) => R): Iter<R> {
  const cursor = { result: initial, epoch: currentEpoch() };
  const later = map(self, (item) => {
    const result = combine(cursor.result, item);
    touch(cursor);
    return (cursor.result = result);
  });
  return concat(singleton(initial), later);
}

/** `initial`, then each partial result of folding from the last item. Uses `self` up at once. */
export function scanRight<T, R>(self: Iter<T>, initial: R, combine: (item: T, result: R) => R): Iter<R> {
  return scanLeft(reverse(self), initial, (result, item) => combine(item, result));
}

/** The items, stably sorted. Uses `self` up at once. */
export function sort<T>(self: Iter<T>, compare: Compare<T>): Iter<T> {
  return valuesOf(sortOwned(toVarArray(self), compare));
}

/** The items, last first. Uses `self` up at once. */
export function reverse<T>(self: Iter<T>): Iter<T> {
  return valuesOf(toVarArray(self).reverse());
}
