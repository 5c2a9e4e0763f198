// The members of core's List that look for items or compare them.
import type { Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import { trap } from "../../runtime/trap.js";
import * as arrays from "./array-queries.js";
import { searchBetween, type SearchResult } from "./bisect.js";
import type { Compare, Equal, Predicate } from "./callbacks.js";
import { reduce } from "./iter-consumers.js";
import { values } from "./list-iteration.js";
import { blockLengthAt, type List } from "./list.js";

/** The first item that satisfies `predicate`. */
export function find<T>(self: List<T>, predicate: Predicate<T>): Option<T> {
  return arrays.find(self.items, predicate);
}

/** The index of the first item that satisfies `predicate`. */
export function findIndex<T>(self: List<T>, predicate: Predicate<T>): bigint | null {
  return arrays.findIndex(self.items, predicate);
}

/** Whether every item satisfies `predicate`. */
export function all<T>(self: List<T>, predicate: Predicate<T>): boolean {
  return arrays.all(self.items, predicate);
}

/** Whether some item satisfies `predicate`. */
export function any<T>(self: List<T>, predicate: Predicate<T>): boolean {
  return arrays.any(self.items, predicate);
}

/** Whether some item equals `element`. */
export function contains<T>(self: List<T>, equal: Equal<T>, element: T): boolean {
  return arrays.contains(self.items, equal, element);
}

/** The first index of `element`. */
export function indexOf<T>(self: List<T>, equal: Equal<T>, element: T): bigint | null {
  return arrays.indexOf(self.items, equal, element);
}

/** The first index of `element` from `fromInclusive` on. Traps unless that index exists. */
export function nextIndexOf<T>(
  self: List<T>,
  equal: Equal<T>,
  element: T,
  fromInclusive: bigint,
): bigint | null {
  if (fromInclusive >= self.items.length) trap("List index out of bounds in nextIndexOf");
  return arrays.nextIndexOf(self.items, equal, element, fromInclusive);
}

/** The last index of `element`. */
export function lastIndexOf<T>(self: List<T>, equal: Equal<T>, element: T): bigint | null {
  return arrays.lastIndexOf(self.items, equal, element);
}

/** The last index of `element` below `fromExclusive`. Traps if that is above the size. */
export function prevIndexOf<T>(
  self: List<T>,
  equal: Equal<T>,
  element: T,
  fromExclusive: bigint,
): bigint | null {
  if (fromExclusive > self.items.length) trap("List index out of bounds in prevIndexOf");
  return arrays.prevIndexOf(self.items, equal, element, fromExclusive);
}

/** Where `element` is in a sorted list, or where it would go. */
export function binarySearch<T>(self: List<T>, compare: Compare<T>, element: T): SearchResult {
  // Narrowing to a run of equal blocks, then to a block, finds the same one of several equal items as Motoko.
  const { items } = self;
  let length = items.length === 0 ? 1 : blockLengthAt(items.length - 1);
  while (length > 1 && compare(items[(length * length) / 2], element).tag === "greater") length /= 2;
  if (length === 1) return scanFirstTwo(items, compare, element);

  let low = length / 2;
  let high = Math.min(2 * length, Math.ceil(items.length / length));
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    const order = compare(items[middle * length], element).tag;
    if (order === "equal") return { tag: "found", value: BigInt(middle * length) };
    if (order === "less") low = middle;
    else high = middle;
  }
  return searchBetween(items, compare, element, low * length, Math.min(high * length, items.length));
}

function scanFirstTwo<T>(items: readonly T[], compare: Compare<T>, element: T): SearchResult {
  const first = searchBetween(items, compare, element, 0, Math.min(items.length, 1));
  return first.value === 0n ? first : searchBetween(items, compare, element, 1, Math.min(items.length, 2));
}

/** Whether no item is less than the one before it. */
export function isSorted<T>(self: List<T>, compare: Compare<T>): boolean {
  const { items } = self;
  return items.every((item, index) => index === 0 || compare(item, items[index - 1]).tag !== "less");
}

/** The greatest item; of several, the first. */
export function max<T>(self: List<T>, compare: Compare<T>): Option<T> {
  return reduce(values(self), (best, item) => (compare(item, best).tag === "greater" ? item : best));
}

/** The least item; of several, the first. */
export function min<T>(self: List<T>, compare: Compare<T>): Option<T> {
  return reduce(values(self), (best, item) => (compare(item, best).tag === "less" ? item : best));
}

/** Whether the lists are equally long and equal at each index. */
export function equal<T>(self: List<T>, other: List<T>, equal: Equal<T>): boolean {
  return arrays.equal(self.items, other.items, equal);
}

/** Dictionary order: the first difference decides, then the length. */
export function compare<T>(self: List<T>, other: List<T>, compare: Compare<T>): Order {
  return arrays.compare(self.items, other.items, compare);
}
