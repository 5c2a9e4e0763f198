// The growable array under base's Buffer, DynamicArray and StableDynamicArray.
import { at, checkIndex } from "../../runtime/arrays.js";
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch, willWrite, type Tracked } from "../../runtime/journal.js";
import { some, unwrap, type Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import { trap } from "../../runtime/trap.js";
import { sortedCopy } from "../bottom-up-sort.js";
import { toLength } from "../collections/indices.js";

/** `cells.length` is the capacity. Cells from `size` on are null, and `insertAll` can empty others. */
export interface Slots<X> extends Tracked {
  size: number;
  cells: Option<X>[];
}

/** What a library calls its collection in trap messages. */
export type Noun = "Buffer" | "DynamicArray";

/** Elements to copy in. */
export interface CellSource<X> {
  size(): number;
  getOpt(index: number): Option<X>;
}

export const DEFAULT_CAPACITY = 8;

/** The capacity that leaves room to grow beyond `needed`. */
export function roomFor(needed: number): number {
  return needed === 0 ? 1 : Math.ceil(needed * 1.5);
}

export function outOfBounds(noun: Noun, operation: string): never {
  trap(`${noun} index out of bounds in ${operation}`);
}

function malformed(noun: Noun, operation: string): never {
  trap(`Malformed ${noun === "Buffer" ? "buffer" : "dynamicArray"} in ${operation}`);
}

function emptyCells<X>(capacity: number | bigint): Option<X>[] {
  return new Array<Option<X>>(toLength(BigInt(capacity))).fill(null);
}

export function create<X>(capacity: number | bigint): Slots<X> {
  return { size: 0, cells: emptyCells<X>(capacity), epoch: currentEpoch() };
}

function write<X>(cells: Option<X>[], index: number, cell: Option<X>): void {
  willWrite(cells, index);
  cells[index] = cell;
}

function resize<X>(slots: Slots<X>, size: number): void {
  touch(slots);
  slots.size = size;
}

export function reserve<X>(slots: Slots<X>, capacity: number | bigint): void {
  const { size, cells } = slots;
  if (capacity < size) trap("capacity must be >= size in reserve");
  const moved = emptyCells<X>(capacity);
  for (let index = 0; index < size; index++) moved[index] = cells[index];
  touch(slots);
  slots.cells = moved;
}

/** Drops the elements from `size` on, and half of the capacity if under a quarter stays in use. */
function truncate<X>(slots: Slots<X>, size: number): void {
  const cells = slots.cells;
  for (let index = slots.size - 1; index >= size; index--) write(cells, index, null);
  resize(slots, size);
  if (size < cells.length >>> 2) reserve(slots, cells.length >>> 1);
}

export function add<X>(slots: Slots<X>, element: X): void {
  const size = slots.size;
  if (size === slots.cells.length) reserve(slots, roomFor(size));
  write(slots.cells, size, some(element));
  resize(slots, size + 1);
}

export function get<X>(slots: Slots<X>, index: number, noun: Noun): X {
  const cell = at(slots.cells, index);
  return cell === null ? outOfBounds(noun, "get") : unwrap<X>(cell);
}

export function getOpt<X>(slots: Slots<X>, index: number): Option<X> {
  return index < slots.size ? slots.cells[index] : null;
}

export function put<X>(slots: Slots<X>, index: number, element: X, noun: Noun): void {
  if (index >= slots.size) outOfBounds(noun, "put");
  write(slots.cells, index, some(element));
}

export function removeLast<X>(slots: Slots<X>): Option<X> {
  const last = slots.size - 1;
  if (last < 0) return null;
  const cell = slots.cells[last];
  truncate(slots, last);
  return cell;
}

export function remove<X>(slots: Slots<X>, index: number, noun: Noun): X {
  const { size, cells } = slots;
  if (index >= size) outOfBounds(noun, "remove");
  const cell = cells[index];
  if (cell === null) malformed(noun, "remove");
  for (let position = index + 1; position < size; position++) write(cells, position - 1, cells[position]);
  truncate(slots, size - 1);
  return unwrap<X>(cell);
}

export function clear<X>(slots: Slots<X>): void {
  resize(slots, 0);
  reserve(slots, DEFAULT_CAPACITY);
}

export function filterEntries<X>(
  slots: Slots<X>,
  predicate: (index: bigint, element: X) => boolean,
  noun: Noun,
): void {
  const kept: number[] = [];
  for (let index = 0, size = slots.size; index < size; index++) {
    const cell = at(slots.cells, index);
    if (cell === null) malformed(noun, "filter()");
    if (predicate(BigInt(index), unwrap<X>(cell))) kept.push(index);
  }
  const cells = slots.cells;
  kept.forEach((from, to) => write(cells, to, cells[from]));
  truncate(slots, kept.length);
}

export function append<X>(slots: Slots<X>, source: CellSource<X>): void {
  const size = slots.size;
  const count = source.size();
  if (size + count > slots.cells.length) reserve(slots, roomFor(size + count));
  for (let index = 0; index < count; index++) write(slots.cells, size + index, source.getOpt(index));
  resize(slots, size + count);
}

export function insert<X>(slots: Slots<X>, index: number, element: X, noun: Noun): void {
  const size = slots.size;
  if (index > size) outOfBounds(noun, "insert");
  if (size === slots.cells.length) reserve(slots, roomFor(size));
  const cells = slots.cells;
  for (let position = size; position > index; position--) write(cells, position, cells[position - 1]);
  write(cells, index, some(element));
  resize(slots, size + 1);
}

/**
 * Keeps two faults of upstream, which programs see. Within the capacity, only as many elements move up
 * as are inserted, so later ones are lost. Beyond it, the unused cells move too and may not fit.
 */
export function insertAll<X>(slots: Slots<X>, index: number, source: CellSource<X>, noun: Noun): void {
  const { size, cells } = slots;
  if (index > size) outOfBounds(noun, `insert${noun}`);
  const count = source.size();
  if (size + count <= cells.length) {
    for (let position = index; position < index + count; position++) {
      if (position < size) write(cells, position + count, cells[position]);
      write(cells, position, source.getOpt(position - index));
    }
  } else {
    const moved = emptyCells<X>(roomFor(size + count));
    cells.forEach((cell, from) => (moved[checkIndex(moved, from < index ? from : from + count)] = cell));
    for (let offset = 0; offset < count; offset++) moved[index + offset] = source.getOpt(offset);
    touch(slots);
    slots.cells = moved;
  }
  resize(slots, size + count);
}

export function sort<X>(slots: Slots<X>, compare: (left: X, right: X) => Order, noun: Noun): void {
  const { size, cells } = slots;
  const compareCells = (left: Option<X>, right: Option<X>): Order =>
    left === null || right === null ? malformed(noun, "sort") : compare(unwrap<X>(left), unwrap<X>(right));
  sortedCopy(cells.slice(0, size), compareCells).forEach((cell, index) => write(cells, index, cell));
}

/** Sees changes made while it runs. */
export function values<X>(slots: Slots<X>): Iter<X> {
  const cursor = { index: 0, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.index >= slots.size) return null;
      touch(cursor);
      return slots.cells[cursor.index++];
    },
  };
}
