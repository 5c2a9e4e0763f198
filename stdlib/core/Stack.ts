import type { Compare, Equal, Format, Predicate } from "../internal/collections/callbacks.js";
import * as iters from "../internal/collections/iter-consumers.js";
import { listItems } from "../internal/collections/sequences.js";
import { valuesOf, type Iter } from "../runtime/iter.js";
import { currentEpoch, touch } from "../runtime/journal.js";
import { some, type Option } from "../runtime/option.js";
import type { Order } from "../runtime/order.js";
import * as PureList from "./pure/List.js";

/** A mutable last-in, first-out stack. Its fields are private to the library. */
export interface Stack<in out T> {
  cells: PureList.List<T>;
  depth: number;
  epoch: number;
}

/** A stack without items. */
export function empty<T>(): Stack<T> {
  return { cells: null, depth: 0, epoch: currentEpoch() };
}

/** A stack of one item. */
export function singleton<T>(element: T): Stack<T> {
  return { cells: [element, null], depth: 1, epoch: currentEpoch() };
}

/** A stack of `generator(0)` to `generator(size - 1)`, the last on top. */
export function tabulate<T>(size: bigint, generator: (index: bigint) => T): Stack<T> {
  const stack = empty<T>();
  for (let index = 0n; index < size; index++) push(stack, generator(index));
  return stack;
}

/** A stack of the iterator's items, the last on top. */
export function fromIter<T>(iter: Iter<T>): Stack<T> {
  const stack = empty<T>();
  iters.forEach(iter, (item) => push(stack, item));
  return stack;
}

/** A stack of the iterator's items, the last on top. */
export const toStack: <T>(self: Iter<T>) => Stack<T> = fromIter;

/** A stack of the array's elements, the last on top. */
export function fromArray<T>(array: readonly T[]): Stack<T> {
  return fromIter(valuesOf(array));
}

/** A stack of the mutable array's elements, the last on top. */
export const fromVarArray: <T>(array: T[]) => Stack<T> = fromArray;

/** A stack of the immutable list's items, the first on top. */
export function fromPure<T>(list: PureList.List<T>): Stack<T> {
  return { cells: list, depth: Number(PureList.size(list)), epoch: currentEpoch() };
}

/** The items in an immutable list, top first. */
export function toPure<T>(self: Stack<T>): PureList.List<T> {
  return self.cells;
}

/** The items in a new mutable array, top first. */
export function toVarArray<T>(self: Stack<T>): T[] {
  return PureList.toVarArray(self.cells);
}

/** The items in an array, top first. */
export const toArray: <T>(self: Stack<T>) => readonly T[] = toVarArray;

/** A new stack with the same items. */
export function clone<T>(self: Stack<T>): Stack<T> {
  return { cells: self.cells, depth: self.depth, epoch: currentEpoch() };
}

/** The number of items. */
export function size<T>(self: Stack<T>): bigint {
  return BigInt(self.depth);
}

/** Whether there are no items. */
export function isEmpty<T>(self: Stack<T>): boolean {
  return self.depth === 0;
}

function setCells<T>(stack: Stack<T>, cells: PureList.List<T>, depth: number): void {
  touch(stack);
  stack.cells = cells;
  stack.depth = depth;
}

/** Puts `value` on top. */
export function push<T>(self: Stack<T>, value: T): void {
  setCells(self, [value, self.cells], self.depth + 1);
}

/** Removes the top item and gives it, or null if there is none. */
export function pop<T>(self: Stack<T>): Option<T> {
  const top = self.cells;
  if (top === null) return null;
  setCells(self, top[1], self.depth - 1);
  return some(top[0]);
}

/** Removes all items. */
export function clear<T>(self: Stack<T>): void {
  setCells(self, null, 0);
}

/** Turns the stack upside down. */
export function reverse<T>(self: Stack<T>): void {
  setCells(self, PureList.reverse(self.cells), self.depth);
}

/** The top item, or null if there is none. */
export function peek<T>(self: Stack<T>): Option<T> {
  return self.cells === null ? null : some(self.cells[0]);
}

/** The item that lies under `position` others, or null if there is none. */
export function get<T>(self: Stack<T>, position: bigint): Option<T> {
  return PureList.get(self.cells, position);
}

/** Iterates over the items that the stack has now, top first. */
export function values<T>(self: Stack<T>): Iter<T> {
  return PureList.values(self.cells);
}

/** Iterates over the items that the stack has now, bottom first. */
export function reverseValues<T>(self: Stack<T>): Iter<T> {
  return valuesOf(toVarArray(self).reverse());
}

/** Whether some item equals `element`. */
export function contains<T>(self: Stack<T>, equal: Equal<T>, element: T): boolean {
  return PureList.contains(self.cells, equal, element);
}

/** The topmost item that satisfies `predicate`. */
export function find<T>(self: Stack<T>, predicate: Predicate<T>): Option<T> {
  return PureList.find(self.cells, predicate);
}

/** How many items lie on the topmost one that satisfies `predicate`. */
export function findIndex<T>(self: Stack<T>, predicate: Predicate<T>): bigint | null {
  return PureList.findIndex(self.cells, predicate);
}

/** Whether every item satisfies `predicate`. */
export function all<T>(self: Stack<T>, predicate: Predicate<T>): boolean {
  return PureList.all(self.cells, predicate);
}

/** Whether some item satisfies `predicate`. */
export function any<T>(self: Stack<T>, predicate: Predicate<T>): boolean {
  return PureList.any(self.cells, predicate);
}

/** Calls `operation` on each item, top first. */
export function forEach<T>(self: Stack<T>, operation: (item: T) => void): void {
  PureList.forEach(self.cells, operation);
}

/** `project` of each item. */
export function map<T, U>(self: Stack<T>, project: (item: T) => U): Stack<U> {
  return fromPure(PureList.map(self.cells, project));
}

/** The items that satisfy `predicate`. */
export function filter<T>(self: Stack<T>, predicate: Predicate<T>): Stack<T> {
  return fromPure(PureList.filter(self.cells, predicate));
}

/** The results of `project` that are not null. */
export function filterMap<T, U>(self: Stack<T>, project: (item: T) => Option<U>): Stack<U> {
  return fromPure(PureList.filterMap<T, U>(self.cells, project));
}

/** Whether the stacks have equal items in the same order. */
export function equal<T>(self: Stack<T>, other: Stack<T>, equal: Equal<T>): boolean {
  return self.depth === other.depth && PureList.equal(self.cells, other.cells, equal);
}

/** Dictionary order, from the top. */
export function compare<T>(self: Stack<T>, other: Stack<T>, compare: Compare<T>): Order {
  return PureList.compare(self.cells, other.cells, compare);
}

/** The stack as `Stack[top, bottom]`. */
export function toText<T>(self: Stack<T>, format: Format<T>): string {
  return `Stack[${listItems(values(self), format)}]`;
}
