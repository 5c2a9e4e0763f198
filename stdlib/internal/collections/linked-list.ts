// The parts of pure/List that Stack and the pure queues build on.
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import { some } from "../../runtime/option.js";

/** An immutable list: null, or a first item and the rest. */
export type List<T> = readonly [T, List<T>] | null;

/** The number of items, counted one by one. */
export function size<T>(self: List<T>): bigint {
  let count = 0;
  for (let rest = self; rest !== null; rest = rest[1]) count++;
  return BigInt(count);
}

/** The items, last first. */
export function reverse<T>(self: List<T>): List<T> {
  let reversed: List<T> = null;
  for (let rest = self; rest !== null; rest = rest[1]) reversed = [rest[0], reversed];
  return reversed;
}

/** The list without its first `n` items. */
export function drop<T>(self: List<T>, n: bigint): List<T> {
  let rest = self;
  for (let left = Number(n); left > 0 && rest !== null; left--) rest = rest[1];
  return rest;
}

/** Iterates over the items. */
export function values<T>(self: List<T>): Iter<T> {
  const cursor = { rest: self, epoch: currentEpoch() };
  return {
    next: () => {
      const cell = cursor.rest;
      if (cell === null) return null;
      touch(cursor);
      cursor.rest = cell[1];
      return some(cell[0]);
    },
  };
}

/** The items in a new mutable array. */
export function toVarArray<T>(self: List<T>): T[] {
  const items: T[] = [];
  for (let rest = self; rest !== null; rest = rest[1]) items.push(rest[0]);
  return items;
}

/** `items`, followed by `rest`. */
export function prependAll<T>(items: readonly T[], rest: List<T>): List<T> {
  let list = rest;
  for (let index = items.length - 1; index >= 0; index--) list = [items[index], list];
  return list;
}

/** A list of the array's elements. */
export function fromArray<T>(array: readonly T[]): List<T> {
  return prependAll(array, null);
}

/** The first `n` items, and the rest. */
export function split<T>(self: List<T>, n: bigint): readonly [List<T>, List<T>] {
  const count = Number(n);
  const taken: T[] = [];
  let rest = self;
  for (; taken.length < count && rest !== null; rest = rest[1]) taken.push(rest[0]);
  return [fromArray(taken), rest];
}
