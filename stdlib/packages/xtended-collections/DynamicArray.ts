import * as Build from "../../internal/buffer/build.js";
import { bufferObject, type BufferObject } from "../../internal/buffer/object.js";
import * as Slots from "../../internal/buffer/slots.js";
import { viewOf } from "../../internal/buffer/view.js";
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

/** A mutable array that grows and shrinks. */
export type DynamicArray<X> = BufferObject<X> & {
  /** Adds all of another's elements at the end. */
  readonly append: (other: DynamicArray<X>) => void;
  /** Puts all of another's elements at an index. As upstream's does, it can lose later elements. */
  readonly insertDynamicArray: (index: bigint, other: DynamicArray<X>) => void;
  /** A writer whose `write` adds to this array. */
  readonly buffer: () => { readonly write: (item: X) => void };
};

function wrap<X>(slots: Slots.Slots<X>): DynamicArray<X> {
  return bufferObject(slots, NOUN, {
    append: (other: DynamicArray<X>) => Slots.append(slots, viewOf(other)),
    insertDynamicArray: (index: bigint, other: DynamicArray<X>) =>
      Slots.insertAll(slots, toIndex(index), viewOf(other), NOUN),
    buffer: () => ({ write: (item: X) => Slots.add(slots, item) }),
  });
}

/** An empty dynamic array with room for `initCapacity` elements. */
export function DynamicArray<X>(initCapacity: bigint): DynamicArray<X> {
  return wrap(Slots.create<X>(initCapacity));
}

/** A copy with the same capacity. */
export function clone<X>(array: DynamicArray<X>): DynamicArray<X> {
  return wrap(Build.clone(array));
}

/** A new dynamic array of one element. */
export function make<X>(element: X): DynamicArray<X> {
  return wrap(Build.make(element));
}

/** A new dynamic array of an immutable array's elements. */
export function fromArray<X>(array: readonly X[]): DynamicArray<X> {
  return wrap(Build.fromArray(array));
}

/** A new dynamic array of a mutable array's elements. */
export function fromVarArray<X>(array: X[]): DynamicArray<X> {
  return fromArray(array);
}

/** A new dynamic array of all that an iterator gives. */
export function fromIter<X>(iter: Iter<X>): DynamicArray<X> {
  return wrap(Build.fromIter(iter));
}

/** A copy of `length` elements from `start`; traps unless `start` and all of them exist. */
export function subDynamicArray<X>(array: DynamicArray<X>, start: bigint, length: bigint): DynamicArray<X> {
  return wrap(Build.slice(array, start, length, NOUN));
}

/** A copy of the first `length` elements; traps if there are fewer. */
export function prefix<X>(array: DynamicArray<X>, length: bigint): DynamicArray<X> {
  return wrap(Build.prefix(array, length, NOUN));
}

/** A copy of the last `length` elements; traps if there are fewer. */
export function suffix<X>(array: DynamicArray<X>, length: bigint): DynamicArray<X> {
  return wrap(Build.suffix(array, length, NOUN));
}

/** The results of `project` on each element. */
export function map<X, Y>(array: DynamicArray<X>, project: (element: X) => Y): DynamicArray<Y> {
  return wrap(Build.map(array, project));
}

/** The results of `project` on each index and element. */
export function mapEntries<X, Y>(
  array: DynamicArray<X>,
  project: (index: bigint, element: X) => Y,
): DynamicArray<Y> {
  return wrap(Build.mapEntries(array, project));
}

/** The results of `project` that are not null. */
export function mapFilter<X, Y>(array: DynamicArray<X>, project: (element: X) => Option<Y>): DynamicArray<Y> {
  return wrap(Build.mapFilter<X, Y>(array, project));
}

/** The results of `project`, or its first error. */
export function mapResult<X, Y, E>(
  array: DynamicArray<X>,
  project: (element: X) => Result<Y, E>,
): Result<DynamicArray<Y>, E> {
  return Build.mapResult(array, project, wrap<Y>);
}

/** The results of `expand` on each element, joined. */
export function chain<X, Y>(
  array: DynamicArray<X>,
  expand: (element: X) => DynamicArray<Y>,
): DynamicArray<Y> {
  return wrap(Build.chain<X, Y>(array, expand));
}

/** Two sorted dynamic arrays as one; of equal elements, those of `right` come first. */
export function merge<X>(
  left: DynamicArray<X>,
  right: DynamicArray<X>,
  compare: (left: X, right: X) => Order,
): DynamicArray<X> {
  return wrap(Build.merge(left, right, compare));
}

/** The elements that the predicate accepts, and the others. */
export function partition<X>(
  array: DynamicArray<X>,
  predicate: (element: X) => boolean,
): readonly [DynamicArray<X>, DynamicArray<X>] {
  return Build.partition(array, predicate, wrap<X>);
}

/** The elements before an index, and those from it on; traps beyond the size. */
export function split<X>(array: DynamicArray<X>, index: bigint): readonly [DynamicArray<X>, DynamicArray<X>] {
  return Build.split(array, index, wrap<X>);
}

/** The elements in runs of `size`, the last perhaps shorter; traps for 0. */
export function chunk<X>(array: DynamicArray<X>, size: bigint): DynamicArray<DynamicArray<X>> {
  return wrap(Build.chunk(array, size, wrap<X>));
}

/** The runs of neighbours that equal their run's first element. */
export function groupBy<X>(
  array: DynamicArray<X>,
  equal: (left: X, right: X) => boolean,
): DynamicArray<DynamicArray<X>> {
  return wrap(Build.groupBy(array, equal, wrap<X>));
}

/** The inner dynamic arrays, joined. */
export function flatten<X>(arrays: DynamicArray<DynamicArray<X>>): DynamicArray<X> {
  return wrap(Build.flatten<X, DynamicArray<X>>(arrays));
}

/** Pairs of elements with the same index, as far as the shorter goes. */
export function zip<X, Y>(left: DynamicArray<X>, right: DynamicArray<Y>): DynamicArray<readonly [X, Y]> {
  return wrap(Build.zip(left, right));
}

/** The results of `combine` on elements with the same index, as far as the shorter goes. */
export function zipWith<X, Y, Z>(
  left: DynamicArray<X>,
  right: DynamicArray<Y>,
  combine: (left: X, right: Y) => Z,
): DynamicArray<Z> {
  return wrap(Build.zipWith(left, right, combine));
}

/** The elements before the first that the predicate rejects. */
export function takeWhile<X>(array: DynamicArray<X>, predicate: (element: X) => boolean): DynamicArray<X> {
  return wrap(Build.takeWhile(array, predicate));
}

/** The elements from the first that the predicate rejects on. */
export function dropWhile<X>(array: DynamicArray<X>, predicate: (element: X) => boolean): DynamicArray<X> {
  return wrap(Build.dropWhile(array, predicate));
}
