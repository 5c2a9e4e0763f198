// The functions that make new buffers. Programs can read capacities, so each starts with upstream's.
import { toIndex } from "../../runtime/arrays.js";
import { iterate, type Iter } from "../../runtime/iter.js";
import { unwrap, type Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import type { Result } from "../../runtime/result.js";
import { trap } from "../../runtime/trap.js";
import { add, append, create, DEFAULT_CAPACITY, outOfBounds, roomFor } from "./slots.js";
import type { Noun, Slots } from "./slots.js";
import { viewOf, type AnyBuffer, type View } from "./view.js";

/** Slots that remember their first capacity, which a StableDynamicArray shows. */
export interface Built<X> extends Slots<X> {
  readonly initialCapacity: number;
}

/** Turns slots into one library's own kind of buffer. */
type Wrap<X, Wrapped> = (built: Built<X>) => Wrapped;

export function withCapacity<X>(capacity: number | bigint): Built<X> {
  const { size, cells, epoch } = create<X>(capacity);
  return { size, cells, epoch, initialCapacity: cells.length };
}

function addAll<X>(built: Built<X>, elements: Iter<X>): Built<X> {
  for (const element of iterate(elements)) add(built, element);
  return built;
}

function addRange<X>(built: Built<X>, view: View<X>, start: number, end: number): Built<X> {
  for (let index = start; index < end; index++) add(built, view.get(index));
  return built;
}

function copyRange<X>(view: View<X>, start: number, end: number): Built<X> {
  return addRange(withCapacity<X>(roomFor(end - start)), view, start, end);
}

export function make<X>(element: X): Built<X> {
  const built = withCapacity<X>(1);
  add(built, element);
  return built;
}

export function fromArray<X>(array: readonly X[]): Built<X> {
  const built = withCapacity<X>(roomFor(array.length));
  for (const element of array) add(built, element);
  return built;
}

export function fromIter<X>(iter: Iter<X>): Built<X> {
  return addAll(withCapacity<X>(DEFAULT_CAPACITY), iter);
}

export function clone<X>(buffer: AnyBuffer<X>): Built<X> {
  const view = viewOf(buffer);
  return addAll(withCapacity<X>(view.capacity()), view.values());
}

export function slice<X>(buffer: AnyBuffer<X>, start: bigint, length: bigint, noun: Noun): Built<X> {
  const view = viewOf(buffer);
  const size = view.size();
  if (start >= size || start + length > size) outOfBounds(noun, `sub${noun}`);
  return copyRange(view, toIndex(start), toIndex(start + length));
}

export function prefix<X>(buffer: AnyBuffer<X>, length: bigint, noun: Noun): Built<X> {
  const view = viewOf(buffer);
  if (length > view.size()) outOfBounds(noun, "prefix");
  return copyRange(view, 0, toIndex(length));
}

export function suffix<X>(buffer: AnyBuffer<X>, length: bigint, noun: Noun): Built<X> {
  const view = viewOf(buffer);
  const size = view.size();
  if (length > size) outOfBounds(noun, "suffix");
  return copyRange(view, size - toIndex(length), size);
}

export function map<X, Y>(buffer: AnyBuffer<X>, project: (element: X) => Y): Built<Y> {
  const view = viewOf(buffer);
  const built = withCapacity<Y>(view.capacity());
  for (const element of iterate(view.values())) add(built, project(element));
  return built;
}

export function mapEntries<X, Y>(buffer: AnyBuffer<X>, project: (index: bigint, element: X) => Y): Built<Y> {
  const view = viewOf(buffer);
  const built = withCapacity<Y>(view.capacity());
  for (let index = 0, size = view.size(); index < size; index++) {
    add(built, project(BigInt(index), view.get(index)));
  }
  return built;
}

export function mapFilter<X, Y>(buffer: AnyBuffer<X>, project: (element: X) => Option<Y>): Built<Y> {
  const view = viewOf(buffer);
  const built = withCapacity<Y>(view.capacity());
  for (const element of iterate(view.values())) {
    const projected = project(element);
    if (projected !== null) add(built, unwrap<Y>(projected));
  }
  return built;
}

export function mapResult<X, Y, E, Wrapped>(
  buffer: AnyBuffer<X>,
  project: (element: X) => Result<Y, E>,
  wrap: Wrap<Y, Wrapped>,
): Result<Wrapped, E> {
  const view = viewOf(buffer);
  const built = withCapacity<Y>(view.capacity());
  for (const element of iterate(view.values())) {
    const result = project(element);
    if (result.tag === "err") return result;
    add(built, result.value);
  }
  return { tag: "ok", value: wrap(built) };
}

export function chain<X, Y>(buffer: AnyBuffer<X>, expand: (element: X) => AnyBuffer<Y>): Built<Y> {
  const view = viewOf(buffer);
  const built = withCapacity<Y>(view.size() * 4);
  for (const element of iterate(view.values())) append(built, viewOf(expand(element)));
  return built;
}

export function merge<X>(
  left: AnyBuffer<X>,
  right: AnyBuffer<X>,
  compare: (left: X, right: X) => Order,
): Built<X> {
  const leftView = viewOf(left);
  const rightView = viewOf(right);
  const leftSize = leftView.size();
  const rightSize = rightView.size();
  const built = withCapacity<X>(roomFor(leftSize + rightSize));
  let leftIndex = 0;
  let rightIndex = 0;
  while (leftIndex < leftSize && rightIndex < rightSize) {
    const fromLeft = leftView.get(leftIndex);
    const fromRight = rightView.get(rightIndex);
    const takesLeft = compare(fromLeft, fromRight).tag === "less";
    add(built, takesLeft ? fromLeft : fromRight);
    if (takesLeft) leftIndex++;
    else rightIndex++;
  }
  addRange(built, leftView, leftIndex, leftSize);
  return addRange(built, rightView, rightIndex, rightSize);
}

export function partition<X, Wrapped>(
  buffer: AnyBuffer<X>,
  predicate: (element: X) => boolean,
  wrap: Wrap<X, Wrapped>,
): readonly [Wrapped, Wrapped] {
  const view = viewOf(buffer);
  const size = view.size();
  const accepted = withCapacity<X>(size);
  const rejected = withCapacity<X>(size);
  for (const element of iterate(view.values())) add(predicate(element) ? accepted : rejected, element);
  return [wrap(accepted), wrap(rejected)];
}

export function split<X, Wrapped>(
  buffer: AnyBuffer<X>,
  index: bigint,
  wrap: Wrap<X, Wrapped>,
): readonly [Wrapped, Wrapped] {
  const view = viewOf(buffer);
  const size = view.size();
  const middle = toIndex(index);
  if (middle > size) trap("Index out of bounds in split");
  return [wrap(copyRange(view, 0, middle)), wrap(copyRange(view, middle, size))];
}

export function chunk<X, Wrapped>(
  buffer: AnyBuffer<X>,
  size: bigint,
  wrap: Wrap<X, Wrapped>,
): Built<Wrapped> {
  const length = toIndex(size);
  if (length === 0) trap("Chunk size must be non-zero in chunk");
  const view = viewOf(buffer);
  const chunks = withCapacity<Wrapped>(Math.ceil(view.size() / length));
  let current = withCapacity<X>(roomFor(length));
  for (const element of iterate(view.values())) {
    if (current.size === length) {
      add(chunks, wrap(current));
      current = withCapacity(roomFor(length));
    }
    add(current, element);
  }
  if (current.size > 0) add(chunks, wrap(current));
  return chunks;
}

export function groupBy<X, Wrapped>(
  buffer: AnyBuffer<X>,
  equal: (left: X, right: X) => boolean,
  wrap: Wrap<X, Wrapped>,
): Built<Wrapped> {
  const view = viewOf(buffer);
  const size = view.size();
  const groups = withCapacity<Wrapped>(size);
  if (size === 0) return groups;
  let leader = view.get(0);
  let current = withCapacity<X>(size);
  for (let index = 0; index < size; index++) {
    const element = view.get(index);
    if (!equal(leader, element)) {
      add(groups, wrap(current));
      leader = element;
      current = withCapacity(size - index);
    }
    add(current, element);
  }
  add(groups, wrap(current));
  return groups;
}

export function flatten<X, Inner extends AnyBuffer<X>>(buffers: AnyBuffer<Inner>): Built<X> {
  const view = viewOf(buffers);
  const count = view.size();
  if (count === 0) return withCapacity(0);
  const built = withCapacity<X>(roomFor(count * Math.max(viewOf<X>(view.get(0)).size(), 1)));
  for (const inner of iterate(view.values())) addAll(built, viewOf<X>(inner).values());
  return built;
}

export function zipWith<X, Y, Z>(
  left: AnyBuffer<X>,
  right: AnyBuffer<Y>,
  combine: (left: X, right: Y) => Z,
): Built<Z> {
  const leftView = viewOf(left);
  const rightView = viewOf(right);
  const size = Math.min(leftView.size(), rightView.size());
  const built = withCapacity<Z>(roomFor(size));
  for (let index = 0; index < size; index++) add(built, combine(leftView.get(index), rightView.get(index)));
  return built;
}

export function zip<X, Y>(left: AnyBuffer<X>, right: AnyBuffer<Y>): Built<readonly [X, Y]> {
  return zipWith(left, right, (first, second) => [first, second]);
}

export function takeWhile<X>(buffer: AnyBuffer<X>, predicate: (element: X) => boolean): Built<X> {
  const view = viewOf(buffer);
  const built = withCapacity<X>(view.size());
  for (const element of iterate(view.values())) {
    if (!predicate(element)) break;
    add(built, element);
  }
  return built;
}

export function dropWhile<X>(buffer: AnyBuffer<X>, predicate: (element: X) => boolean): Built<X> {
  const view = viewOf(buffer);
  const built = withCapacity<X>(view.size());
  for (const element of iterate(view.values())) {
    if (built.size > 0 || !predicate(element)) add(built, element);
  }
  return built;
}
