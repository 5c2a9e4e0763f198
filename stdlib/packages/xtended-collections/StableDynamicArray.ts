import * as Build from "../../internal/buffer/build.js";
import * as Slots from "../../internal/buffer/slots.js";
import { RecordSlots, viewOf, type BufferRecord } from "../../internal/buffer/view.js";
import { toIndex } from "../../runtime/arrays.js";
import type { Iter } from "../../runtime/iter.js";
import type { Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import type { Result } from "../../runtime/result.js";

export * from "../../internal/buffer/common.js";
export {
  indexOfPart as indexOfDynamicArray,
  isPartOf as isSubDynamicArrayOf,
  isStrictPartOf as isStrictSubDynamicArrayOf,
} from "../../internal/buffer/search.js";

const NOUN = "DynamicArray";

/** A mutable array that grows and shrinks, as a record that a stable variable can hold. */
export type StableDynamicArray<X> = BufferRecord<X>;

function wrap<X>(built: Build.Built<X>): StableDynamicArray<X> {
  return { initCapacity: BigInt(built.initialCapacity), count: BigInt(built.size), elems: built.cells };
}

/** An empty array with room for `initCapacity` elements. */
export function initPresized<X>(initCapacity: bigint): StableDynamicArray<X> {
  return wrap(Build.withCapacity<X>(initCapacity));
}

/** An empty array without spare room. */
export function init<X>(): StableDynamicArray<X> {
  return initPresized(0n);
}

/** The number of elements. */
export function size<X>(array: StableDynamicArray<X>): bigint {
  return array.count;
}

/** How many elements fit before the storage grows. */
export function capacity<X>(array: StableDynamicArray<X>): bigint {
  return BigInt(array.elems.length);
}

/** Adds an element at the end. */
export function add<X>(array: StableDynamicArray<X>, element: X): void {
  Slots.add(new RecordSlots(array), element);
}

/** The element at an index; traps if there is none. */
export function get<X>(array: StableDynamicArray<X>, index: bigint): X {
  return Slots.get(new RecordSlots(array), toIndex(index), NOUN);
}

/** The element at an index, or null. */
export function getOpt<X>(array: StableDynamicArray<X>, index: bigint): Option<X> {
  return Slots.getOpt(new RecordSlots(array), toIndex(index));
}

/** Overwrites the element at an index; traps if there is none. */
export function put<X>(array: StableDynamicArray<X>, index: bigint, element: X): void {
  Slots.put(new RecordSlots(array), toIndex(index), element, NOUN);
}

/** Takes out the last element, if any. */
export function removeLast<X>(array: StableDynamicArray<X>): Option<X> {
  return Slots.removeLast(new RecordSlots(array));
}

/** Takes out the element at an index and closes the gap; traps if there is none. */
export function remove<X>(array: StableDynamicArray<X>, index: bigint): X {
  return Slots.remove(new RecordSlots(array), toIndex(index), NOUN);
}

/** Drops every element and resets the capacity to 8. */
export function clear<X>(array: StableDynamicArray<X>): void {
  Slots.clear(new RecordSlots(array));
}

/** Keeps only the elements that the predicate accepts. */
export function filterEntries<X>(
  array: StableDynamicArray<X>,
  predicate: (index: bigint, element: X) => boolean,
): void {
  Slots.filterEntries(new RecordSlots(array), predicate, NOUN);
}

/** Sets the capacity exactly; traps if it is below the size. */
export function reserve<X>(array: StableDynamicArray<X>, capacity: bigint): void {
  Slots.reserve(new RecordSlots(array), capacity);
}

/** Adds all of another's elements at the end. */
export function append<X>(array: StableDynamicArray<X>, other: StableDynamicArray<X>): void {
  Slots.append(new RecordSlots(array), viewOf(other));
}

/** Puts an element before the one at an index; traps beyond the size. */
export function insert<X>(array: StableDynamicArray<X>, index: bigint, element: X): void {
  Slots.insert(new RecordSlots(array), toIndex(index), element, NOUN);
}

/** Puts all of another's elements at an index. As upstream's does, it can lose later elements. */
export function insertDynamicArray<X>(
  array: StableDynamicArray<X>,
  index: bigint,
  other: StableDynamicArray<X>,
): void {
  Slots.insertAll(new RecordSlots(array), toIndex(index), viewOf(other), NOUN);
}

/** Sorts stably, in place. */
export function sort<X>(array: StableDynamicArray<X>, compare: (left: X, right: X) => Order): void {
  Slots.sort(new RecordSlots(array), compare, NOUN);
}

/** Iterates over the elements, and sees changes made meanwhile. */
export function vals<X>(array: StableDynamicArray<X>): Iter<X> {
  return Slots.values(new RecordSlots(array));
}

/** A copy with the same capacity. */
export function clone<X>(array: StableDynamicArray<X>): StableDynamicArray<X> {
  return wrap(Build.clone(array));
}

/** A new dynamic array of one element. */
export function make<X>(element: X): StableDynamicArray<X> {
  return wrap(Build.make(element));
}

/** A new dynamic array of an immutable array's elements. */
export function fromArray<X>(array: readonly X[]): StableDynamicArray<X> {
  return wrap(Build.fromArray(array));
}

/** A new dynamic array of a mutable array's elements. */
export function fromVarArray<X>(array: X[]): StableDynamicArray<X> {
  return fromArray(array);
}

/** A new dynamic array of all that an iterator gives. */
export function fromIter<X>(iter: Iter<X>): StableDynamicArray<X> {
  return wrap(Build.fromIter(iter));
}

/** A copy of `length` elements from `start`; traps unless `start` and all of them exist. */
export function subDynamicArray<X>(
  array: StableDynamicArray<X>,
  start: bigint,
  length: bigint,
): StableDynamicArray<X> {
  return wrap(Build.slice(array, start, length, NOUN));
}

/** A copy of the first `length` elements; traps if there are fewer. */
export function prefix<X>(array: StableDynamicArray<X>, length: bigint): StableDynamicArray<X> {
  return wrap(Build.prefix(array, length, NOUN));
}

/** A copy of the last `length` elements; traps if there are fewer. */
export function suffix<X>(array: StableDynamicArray<X>, length: bigint): StableDynamicArray<X> {
  return wrap(Build.suffix(array, length, NOUN));
}

/** The results of `project` on each element. */
export function map<X, Y>(array: StableDynamicArray<X>, project: (element: X) => Y): StableDynamicArray<Y> {
  return wrap(Build.map(array, project));
}

/** The results of `project` on each index and element. */
export function mapEntries<X, Y>(
  array: StableDynamicArray<X>,
  project: (index: bigint, element: X) => Y,
): StableDynamicArray<Y> {
  return wrap(Build.mapEntries(array, project));
}

/** The results of `project` that are not null. */
export function mapFilter<X, Y>(
  array: StableDynamicArray<X>,
  project: (element: X) => Option<Y>,
): StableDynamicArray<Y> {
  return wrap(Build.mapFilter<X, Y>(array, project));
}

/** The results of `project`, or its first error. */
export function mapResult<X, Y, E>(
  array: StableDynamicArray<X>,
  project: (element: X) => Result<Y, E>,
): Result<StableDynamicArray<Y>, E> {
  return Build.mapResult(array, project, wrap<Y>);
}

/** The results of `expand` on each element, joined. */
export function chain<X, Y>(
  array: StableDynamicArray<X>,
  expand: (element: X) => StableDynamicArray<Y>,
): StableDynamicArray<Y> {
  return wrap(Build.chain<X, Y>(array, expand));
}

/** Two sorted dynamic arrays as one; of equal elements, those of `right` come first. */
export function merge<X>(
  left: StableDynamicArray<X>,
  right: StableDynamicArray<X>,
  compare: (left: X, right: X) => Order,
): StableDynamicArray<X> {
  return wrap(Build.merge(left, right, compare));
}

/** The elements that the predicate accepts, and the others. */
export function partition<X>(
  array: StableDynamicArray<X>,
  predicate: (element: X) => boolean,
): readonly [StableDynamicArray<X>, StableDynamicArray<X>] {
  return Build.partition(array, predicate, wrap<X>);
}

/** The elements before an index, and those from it on; traps beyond the size. */
export function split<X>(
  array: StableDynamicArray<X>,
  index: bigint,
): readonly [StableDynamicArray<X>, StableDynamicArray<X>] {
  return Build.split(array, index, wrap<X>);
}

/** The elements in runs of `size`, the last perhaps shorter; traps for 0. */
export function chunk<X>(
  array: StableDynamicArray<X>,
  size: bigint,
): StableDynamicArray<StableDynamicArray<X>> {
  return wrap(Build.chunk(array, size, wrap<X>));
}

/** The runs of neighbours that equal their run's first element. */
export function groupBy<X>(
  array: StableDynamicArray<X>,
  equal: (left: X, right: X) => boolean,
): StableDynamicArray<StableDynamicArray<X>> {
  return wrap(Build.groupBy(array, equal, wrap<X>));
}

/** The inner dynamic arrays, joined. */
export function flatten<X>(arrays: StableDynamicArray<StableDynamicArray<X>>): StableDynamicArray<X> {
  return wrap(Build.flatten<X, StableDynamicArray<X>>(arrays));
}

/** Pairs of elements with the same index, as far as the shorter goes. */
export function zip<X, Y>(
  left: StableDynamicArray<X>,
  right: StableDynamicArray<Y>,
): StableDynamicArray<readonly [X, Y]> {
  return wrap(Build.zip(left, right));
}

/** The results of `combine` on elements with the same index, as far as the shorter goes. */
export function zipWith<X, Y, Z>(
  left: StableDynamicArray<X>,
  right: StableDynamicArray<Y>,
  combine: (left: X, right: Y) => Z,
): StableDynamicArray<Z> {
  return wrap(Build.zipWith(left, right, combine));
}

/** The elements before the first that the predicate rejects. */
export function takeWhile<X>(
  array: StableDynamicArray<X>,
  predicate: (element: X) => boolean,
): StableDynamicArray<X> {
  return wrap(Build.takeWhile(array, predicate));
}

/** The elements from the first that the predicate rejects on. */
export function dropWhile<X>(
  array: StableDynamicArray<X>,
  predicate: (element: X) => boolean,
): StableDynamicArray<X> {
  return wrap(Build.dropWhile(array, predicate));
}
