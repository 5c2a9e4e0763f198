import * as Build from "../internal/buffer/build.js";
import { toArray } from "../internal/buffer/common.js";
import { bufferObject, type BufferObject } from "../internal/buffer/object.js";
import * as Slots from "../internal/buffer/slots.js";
import { viewOf } from "../internal/buffer/view.js";
import { toVarArray as drain } from "../internal/collections/iter-consumers.js";
import { toIndex } from "../runtime/arrays.js";
import type { Iter } from "../runtime/iter.js";
import type { Option } from "../runtime/option.js";
import type { Order } from "../runtime/order.js";
import type { Result } from "../runtime/result.js";

export * from "../internal/buffer/common.js";
export {
  indexOfPart as indexOfBuffer,
  isPartOf as isSubBufferOf,
  isStrictPartOf as isStrictSubBufferOf,
} from "../internal/buffer/search.js";

const NOUN = "Buffer";

/** A mutable array that grows and shrinks. */
export type Buffer<X> = BufferObject<X> & {
  /** Adds all of another's elements at the end. */
  readonly append: (other: Buffer<X>) => void;
  /** Puts all of another's elements at an index. As upstream's does, it can lose later elements. */
  readonly insertBuffer: (index: bigint, other: Buffer<X>) => void;
  /** @deprecated Call the module's `clone`. */
  readonly clone: () => Buffer<X>;
  /** @deprecated Call the module's `toArray`. */
  readonly toArray: () => readonly X[];
  /** @deprecated Call the module's `toVarArray`. */
  readonly toVarArray: () => X[];
};

/** Where `insertBuffer` has left a gap, the method repeats the first element; the module's function traps. */
function paddedArray<X>(slots: Slots.Slots<X>): X[] {
  if (slots.size === 0) return [];
  const first = Slots.get(slots, 0, NOUN);
  const array = drain(Slots.values(slots));
  while (array.length < slots.size) array.push(first);
  return array;
}

function wrap<X>(slots: Slots.Slots<X>): Buffer<X> {
  const buffer: Buffer<X> = bufferObject(slots, NOUN, {
    append: (other: Buffer<X>) => Slots.append(slots, viewOf(other)),
    insertBuffer: (index: bigint, other: Buffer<X>) =>
      Slots.insertAll(slots, toIndex(index), viewOf(other), NOUN),
    clone: () => clone(buffer),
    toArray: () => toArray(buffer),
    toVarArray: () => paddedArray(slots),
  });
  return buffer;
}

/** An empty buffer with room for `initCapacity` elements. */
export function Buffer<X>(initCapacity: bigint): Buffer<X> {
  return wrap(Slots.create<X>(initCapacity));
}

/** A copy with the same capacity. */
export function clone<X>(buffer: Buffer<X>): Buffer<X> {
  return wrap(Build.clone(buffer));
}

/** A new buffer of one element. */
export function make<X>(element: X): Buffer<X> {
  return wrap(Build.make(element));
}

/** A new buffer of an immutable array's elements. */
export function fromArray<X>(array: readonly X[]): Buffer<X> {
  return wrap(Build.fromArray(array));
}

/** A new buffer of a mutable array's elements. */
export function fromVarArray<X>(array: X[]): Buffer<X> {
  return fromArray(array);
}

/** A new buffer of all that an iterator gives. */
export function fromIter<X>(iter: Iter<X>): Buffer<X> {
  return wrap(Build.fromIter(iter));
}

/** A copy of `length` elements from `start`; traps unless `start` and all of them exist. */
export function subBuffer<X>(buffer: Buffer<X>, start: bigint, length: bigint): Buffer<X> {
  return wrap(Build.slice(buffer, start, length, NOUN));
}

/** A copy of the first `length` elements; traps if there are fewer. */
export function prefix<X>(buffer: Buffer<X>, length: bigint): Buffer<X> {
  return wrap(Build.prefix(buffer, length, NOUN));
}

/** A copy of the last `length` elements; traps if there are fewer. */
export function suffix<X>(buffer: Buffer<X>, length: bigint): Buffer<X> {
  return wrap(Build.suffix(buffer, length, NOUN));
}

/** The results of `project` on each element. */
export function map<X, Y>(buffer: Buffer<X>, project: (element: X) => Y): Buffer<Y> {
  return wrap(Build.map(buffer, project));
}

/** The results of `project` on each index and element. */
export function mapEntries<X, Y>(buffer: Buffer<X>, project: (index: bigint, element: X) => Y): Buffer<Y> {
  return wrap(Build.mapEntries(buffer, project));
}

/** The results of `project` that are not null. */
export function mapFilter<X, Y>(buffer: Buffer<X>, project: (element: X) => Option<Y>): Buffer<Y> {
  return wrap(Build.mapFilter<X, Y>(buffer, project));
}

/** The results of `project`, or its first error. */
export function mapResult<X, Y, E>(
  buffer: Buffer<X>,
  project: (element: X) => Result<Y, E>,
): Result<Buffer<Y>, E> {
  return Build.mapResult(buffer, project, wrap<Y>);
}

/** The results of `expand` on each element, joined. */
export function chain<X, Y>(buffer: Buffer<X>, expand: (element: X) => Buffer<Y>): Buffer<Y> {
  return wrap(Build.chain<X, Y>(buffer, expand));
}

/** Two sorted buffers as one; of equal elements, those of `right` come first. */
export function merge<X>(
  left: Buffer<X>,
  right: Buffer<X>,
  compare: (left: X, right: X) => Order,
): Buffer<X> {
  return wrap(Build.merge(left, right, compare));
}

/** The elements that the predicate accepts, and the others. */
export function partition<X>(
  buffer: Buffer<X>,
  predicate: (element: X) => boolean,
): readonly [Buffer<X>, Buffer<X>] {
  return Build.partition(buffer, predicate, wrap<X>);
}

/** The elements before an index, and those from it on; traps beyond the size. */
export function split<X>(buffer: Buffer<X>, index: bigint): readonly [Buffer<X>, Buffer<X>] {
  return Build.split(buffer, index, wrap<X>);
}

/** The elements in runs of `size`, the last perhaps shorter; traps for 0. */
export function chunk<X>(buffer: Buffer<X>, size: bigint): Buffer<Buffer<X>> {
  return wrap(Build.chunk(buffer, size, wrap<X>));
}

/** The runs of neighbours that equal their run's first element. */
export function groupBy<X>(buffer: Buffer<X>, equal: (left: X, right: X) => boolean): Buffer<Buffer<X>> {
  return wrap(Build.groupBy(buffer, equal, wrap<X>));
}

/** The inner buffers, joined. */
export function flatten<X>(buffers: Buffer<Buffer<X>>): Buffer<X> {
  return wrap(Build.flatten<X, Buffer<X>>(buffers));
}

/** Pairs of elements with the same index, as far as the shorter goes. */
export function zip<X, Y>(left: Buffer<X>, right: Buffer<Y>): Buffer<readonly [X, Y]> {
  return wrap(Build.zip(left, right));
}

/** The results of `combine` on elements with the same index, as far as the shorter goes. */
export function zipWith<X, Y, Z>(
  left: Buffer<X>,
  right: Buffer<Y>,
  combine: (left: X, right: Y) => Z,
): Buffer<Z> {
  return wrap(Build.zipWith(left, right, combine));
}

/** The elements before the first that the predicate rejects. */
export function takeWhile<X>(buffer: Buffer<X>, predicate: (element: X) => boolean): Buffer<X> {
  return wrap(Build.takeWhile(buffer, predicate));
}

/** The elements from the first that the predicate rejects on. */
export function dropWhile<X>(buffer: Buffer<X>, predicate: (element: X) => boolean): Buffer<X> {
  return wrap(Build.dropWhile(buffer, predicate));
}
