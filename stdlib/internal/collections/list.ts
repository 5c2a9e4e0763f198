// core's List: a plain array, and every write to it.
//
// Motoko's List grows in blocks, and programs can tell: an index past the end traps with another
// message inside the last block, and an iterator sees added items only up to the capacity that it started
// with. `blocksEnd` and `capacity` keep those two limits.
import { currentEpoch, isRecording, onUndo, willWrite } from "../../runtime/journal.js";
import { some, type Option } from "../../runtime/option.js";
import { trap } from "../../runtime/trap.js";

/** A growable array. Its fields are private to the library. */
export interface List<in out T> {
  items: T[];
  blocksEnd: number;
  capacity: number;
  /** A list made during this message has nothing to roll back to. */
  readonly born: number;
}

/** A list that takes `items` over. */
export function listOf<T>(items: T[]): List<T> {
  return {
    items,
    blocksEnd: blocksEndFor(items.length),
    capacity: capacityFor(items.length),
    born: currentEpoch(),
  };
}

/** A list of `items` as adding them one by one would leave it: without any capacity if there are none. */
export function grownListOf<T>(items: T[]): List<T> {
  const list = listOf(items);
  if (items.length === 0) list.capacity = 0;
  return list;
}

/** Blocks double in length at 2, 8, 32 and so on. */
export function blockLengthAt(index: number): number {
  return 1 << ((32 - Math.clz32(index)) >>> 1);
}

function blocksEndFor(size: number): number {
  return size === 0 ? 0 : ((size - 1) | (blockLengthAt(size - 1) - 1)) + 1;
}

function capacityFor(size: number): number {
  return size === 0 ? 1 : 2 ** (32 - Math.clz32(size - 1));
}

function setLimits<T>(list: List<T>, blocksEnd: number, capacity: number): void {
  willWrite(list, "blocksEnd");
  willWrite(list, "capacity");
  list.blocksEnd = blocksEnd;
  list.capacity = capacity;
}

/** Traps for a `position` at or past the end. */
export function trapPastEnd<T>(list: List<T>, position: number, messageInBlock: string): never {
  trap(position < list.blocksEnd ? messageInBlock : "Array index out of bounds");
}

/** Replaces the item at a `position` that exists. */
export function write<T>(list: List<T>, position: number, item: T): void {
  if (list.born !== currentEpoch()) willWrite(list.items, position);
  list.items[position] = item;
}

/** Adds `element` at the end. */
export function add<T>(self: List<T>, element: T): void {
  const { items } = self;
  if (self.born !== currentEpoch()) willWrite(items, "length");
  const size = items.push(element);
  if (size > self.blocksEnd) setLimits(self, blocksEndFor(size), Math.max(self.capacity, capacityFor(size)));
}

/** Removes the last item and gives it, or null if there is none. */
export function removeLast<T>(self: List<T>): Option<T> {
  const { items } = self;
  const size = items.length;
  if (size === 0) return null;
  if (size === blocksEndFor(size)) releaseSpareBlocks(self, size);
  if (self.born !== currentEpoch()) willWrite(items, size - 1);
  return some(items.pop() as T);
}

function releaseSpareBlocks<T>(list: List<T>, size: number): void {
  const capacity = size === capacityFor(size) ? Math.min(list.capacity, 2 * size) : list.capacity;
  setLimits(list, Math.min(list.blocksEnd, blocksEndFor(size + 1)), capacity);
}

/** Gives a list some capacity, as Motoko does before adding several items, even if they turn out to be none. */
export function reserve<T>(list: List<T>): void {
  if (list.capacity === 0) setLimits(list, 0, 1);
}

/** Drops the items from `size` on, of which there may be none. As in Motoko, it traps without any capacity. */
export function shorten<T>(list: List<T>, size: number): void {
  if (list.capacity === 0) trap("Array index out of bounds");
  const { items } = list;
  if (isRecording()) {
    const dropped = items.slice(size);
    onUndo(() => dropped.forEach((item) => items.push(item)));
  }
  items.length = size;
  setLimits(list, blocksEndFor(size), Math.min(list.capacity, capacityFor(size)));
}

/** Removes all items. */
export function clear<T>(self: List<T>): void {
  willWrite(self, "items");
  self.items = [];
  setLimits(self, 0, 0);
}
