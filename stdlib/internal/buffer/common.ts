// Members that Buffer, DynamicArray and StableDynamicArray export as they are: those that make no new buffer.
import { iterate as elementsOf } from "../../runtime/iter.js";
import { some, type Option } from "../../runtime/option.js";
import { orderOfSign, type Order } from "../../runtime/order.js";
import { trap } from "../../runtime/trap.js";
import { sortedCopy } from "../bottom-up-sort.js";
import type { Compare, Equal } from "../collections/callbacks.js";
import { viewOf, type AnyBuffer, type View } from "./view.js";

/** Whether there are no elements. */
export function isEmpty<X>(buffer: AnyBuffer<X>): boolean {
  return viewOf(buffer).size() === 0;
}

/** Whether some element equals `element`. */
export function contains<X>(buffer: AnyBuffer<X>, element: X, equal: Equal<X>): boolean {
  return forSome(buffer, (candidate) => equal(candidate, element));
}

function extreme<X>(view: View<X>, compare: Compare<X>, better: Order["tag"]): Option<X> {
  if (view.size() === 0) return null;
  let best = view.get(0);
  for (const element of elementsOf(view.values())) {
    if (compare(element, best).tag === better) best = element;
  }
  return some(best);
}

/** The first of the greatest elements, or null. */
export function max<X>(buffer: AnyBuffer<X>, compare: Compare<X>): Option<X> {
  return extreme(viewOf(buffer), compare, "greater");
}

/** The first of the least elements, or null. */
export function min<X>(buffer: AnyBuffer<X>, compare: Compare<X>): Option<X> {
  return extreme(viewOf(buffer), compare, "less");
}

/** Whether both hold equal elements in the same order. */
export function equal<X>(left: AnyBuffer<X>, right: AnyBuffer<X>, equal: Equal<X>): boolean {
  return viewOf(left).size() === viewOf(right).size() && isPrefixOf(right, left, equal);
}

/** The lexicographic order of two sequences. */
export function compare<X>(left: AnyBuffer<X>, right: AnyBuffer<X>, compare: Compare<X>): Order {
  const leftView = viewOf(left);
  const rightView = viewOf(right);
  const leftSize = leftView.size();
  const rightSize = rightView.size();
  for (let index = 0; index < leftSize && index < rightSize; index++) {
    const order = compare(leftView.get(index), rightView.get(index));
    if (order.tag !== "equal") return order;
  }
  return orderOfSign(leftSize - rightSize);
}

/** The elements in the form `[a, b]`. */
export function toText<X>(buffer: AnyBuffer<X>, toText: (element: X) => string): string {
  const view = viewOf(buffer);
  const parts: string[] = [];
  for (let index = 0, size = view.size(); index < size; index++) parts.push(toText(view.get(index)));
  return `[${parts.join(", ")}]`;
}

/** The exclusive or of every index and every element's hash. */
export function hash<X>(buffer: AnyBuffer<X>, hash: (element: X) => number): number {
  const view = viewOf(buffer);
  let combined = 0;
  for (let index = 0, size = view.size(); index < size; index++) combined ^= index ^ hash(view.get(index));
  return combined >>> 0;
}

/** The first index of `element`, or null. */
export function indexOf<X>(element: X, buffer: AnyBuffer<X>, equal: Equal<X>): bigint | null {
  const view = viewOf(buffer);
  for (let index = 0, size = view.size(); index < size; index++) {
    if (equal(view.get(index), element)) return BigInt(index);
  }
  return null;
}

/** The last index of `element`, or null. */
export function lastIndexOf<X>(element: X, buffer: AnyBuffer<X>, equal: Equal<X>): bigint | null {
  const view = viewOf(buffer);
  for (let index = view.size() - 1; index >= 0; index--) {
    if (equal(view.get(index), element)) return BigInt(index);
  }
  return null;
}

/** An index of `element` among sorted elements, or null. */
export function binarySearch<X>(element: X, buffer: AnyBuffer<X>, compare: Compare<X>): bigint | null {
  const view = viewOf(buffer);
  for (let start = 0, end = view.size(); start < end;) {
    const middle = (start + end) >>> 1;
    const { tag } = compare(element, view.get(middle));
    if (tag === "equal") return BigInt(middle);
    if (tag === "less") end = middle;
    else start = middle + 1;
  }
  return null;
}

/** Whether `buffer` starts with `prefix`. */
export function isPrefixOf<X>(prefix: AnyBuffer<X>, buffer: AnyBuffer<X>, equal: Equal<X>): boolean {
  const part = viewOf(prefix);
  const whole = viewOf(buffer);
  const length = part.size();
  if (length > whole.size()) return false;
  for (let index = 0; index < length; index++) {
    if (!equal(whole.get(index), part.get(index))) return false;
  }
  return true;
}

/** Whether `buffer` starts with `prefix` and is longer. */
export function isStrictPrefixOf<X>(prefix: AnyBuffer<X>, buffer: AnyBuffer<X>, equal: Equal<X>): boolean {
  return viewOf(buffer).size() > viewOf(prefix).size() && isPrefixOf(prefix, buffer, equal);
}

/** Whether `buffer` ends with `suffix`. */
export function isSuffixOf<X>(suffix: AnyBuffer<X>, buffer: AnyBuffer<X>, equal: Equal<X>): boolean {
  const part = viewOf(suffix);
  const whole = viewOf(buffer);
  const length = part.size();
  const offset = whole.size() - length;
  if (offset < 0) return false;
  for (let index = length - 1; index >= 0; index--) {
    if (!equal(whole.get(offset + index), part.get(index))) return false;
  }
  return true;
}

/** Whether `buffer` ends with `suffix` and is longer. */
export function isStrictSuffixOf<X>(suffix: AnyBuffer<X>, buffer: AnyBuffer<X>, equal: Equal<X>): boolean {
  return viewOf(buffer).size() > viewOf(suffix).size() && isSuffixOf(suffix, buffer, equal);
}

/** Whether the predicate accepts every element. */
export function forAll<X>(buffer: AnyBuffer<X>, predicate: (element: X) => boolean): boolean {
  return !forSome(buffer, (element) => !predicate(element));
}

/** Whether the predicate accepts some element. */
export function forSome<X>(buffer: AnyBuffer<X>, predicate: (element: X) => boolean): boolean {
  for (const element of elementsOf(viewOf(buffer).values())) {
    if (predicate(element)) return true;
  }
  return false;
}

/** Whether the predicate accepts no element. */
export function forNone<X>(buffer: AnyBuffer<X>, predicate: (element: X) => boolean): boolean {
  return !forSome(buffer, predicate);
}

/** The elements as an immutable array. */
export function toArray<X>(buffer: AnyBuffer<X>): readonly X[] {
  return toVarArray(buffer);
}

/** The elements as a new mutable array. */
export function toVarArray<X>(buffer: AnyBuffer<X>): X[] {
  const view = viewOf(buffer);
  const array = new Array<X>(view.size());
  for (let index = 0; index < array.length; index++) array[index] = view.get(index);
  return array;
}

/** Gives up the unused capacity. */
export function trimToSize<X>(buffer: AnyBuffer<X>): void {
  const view = viewOf(buffer);
  const size = view.size();
  if (size < view.capacity()) view.reserve(size);
}

/** Calls `visit` on each element in turn. */
export function iterate<X>(buffer: AnyBuffer<X>, visit: (element: X) => void): void {
  for (const element of elementsOf(viewOf(buffer).values())) visit(element);
}

/** Combines the elements from first to last. */
export function foldLeft<A, X>(buffer: AnyBuffer<X>, base: A, combine: (folded: A, element: X) => A): A {
  let folded = base;
  for (const element of elementsOf(viewOf(buffer).values())) folded = combine(folded, element);
  return folded;
}

/** Combines the elements from last to first. */
export function foldRight<X, A>(buffer: AnyBuffer<X>, base: A, combine: (element: X, folded: A) => A): A {
  const view = viewOf(buffer);
  let folded = base;
  for (let index = view.size() - 1; index >= 0; index--) folded = combine(view.get(index), folded);
  return folded;
}

/** The first element; traps if there is none. */
export function first<X>(buffer: AnyBuffer<X>): X {
  return viewOf(buffer).get(0);
}

/** The last element; traps if there is none. */
export function last<X>(buffer: AnyBuffer<X>): X {
  const view = viewOf(buffer);
  const size = view.size();
  return size === 0 ? trap("Natural subtraction underflow") : view.get(size - 1);
}

/** Reverses the elements in place. */
export function reverse<X>(buffer: AnyBuffer<X>): void {
  const view = viewOf(buffer);
  for (let low = 0, high = view.size() - 1; low < high; low++, high--) {
    const displaced = view.get(high);
    view.put(high, view.get(low));
    view.put(low, displaced);
  }
}

/** Keeps only the first of each group of equal elements, in place and in order. */
export function removeDuplicates<X>(buffer: AnyBuffer<X>, compare: Compare<X>): void {
  const elements = toArray(buffer);
  const compareAt = (left: number, right: number): Order => compare(elements[left], elements[right]);
  const sorted = sortedCopy([...elements.keys()], compareAt);
  const kept: number[] = [];
  sorted.forEach((index, rank) => {
    if (rank === 0 || compareAt(sorted[rank - 1], index).tag !== "equal") kept.push(index);
    else if (index < sorted[rank - 1]) kept[kept.length - 1] = index;
  });
  const view = viewOf(buffer);
  view.clear();
  view.reserve(kept.length);
  for (const index of Uint32Array.from(kept).sort()) view.add(elements[index]);
}
