// One way to read and change every kind of buffer, with numbers for indices.
import { toIndex } from "../../runtime/arrays.js";
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, willWrite } from "../../runtime/journal.js";
import type { Option } from "../../runtime/option.js";
import * as Slots from "./slots.js";

/** The methods through which module functions use a Buffer or a DynamicArray. */
export type BufferMethods<X> = {
  readonly size: () => bigint;
  readonly capacity: () => bigint;
  readonly get: (index: bigint) => X;
  readonly getOpt: (index: bigint) => Option<X>;
  readonly vals: () => Iter<X>;
  readonly put: (index: bigint, element: X) => void;
  readonly add: (element: X) => void;
  readonly clear: () => void;
  readonly reserve: (capacity: bigint) => void;
};

/** A StableDynamicArray. */
export type BufferRecord<X> = { readonly initCapacity: bigint; count: bigint; elems: Option<X>[] };

export type AnyBuffer<X> = BufferMethods<X> | BufferRecord<X>;

export interface View<X> extends Slots.CellSource<X> {
  capacity(): number;
  get(index: number): X;
  values(): Iter<X>;
  put(index: number, element: X): void;
  add(element: X): void;
  clear(): void;
  reserve(capacity: number): void;
}

export class SlotsView<X> implements View<X> {
  readonly #slots: Slots.Slots<X>;
  readonly #noun: Slots.Noun;
  /** The object whose methods are these slots' own. A copy made with `with` may have others. */
  owner: object | undefined;

  constructor(slots: Slots.Slots<X>, noun: Slots.Noun) {
    this.#slots = slots;
    this.#noun = noun;
  }

  size(): number {
    return this.#slots.size;
  }
  capacity(): number {
    return this.#slots.cells.length;
  }
  get(index: number): X {
    return Slots.get(this.#slots, index, this.#noun);
  }
  getOpt(index: number): Option<X> {
    return Slots.getOpt(this.#slots, index);
  }
  values(): Iter<X> {
    return Slots.values(this.#slots);
  }
  put(index: number, element: X): void {
    Slots.put(this.#slots, index, element, this.#noun);
  }
  add(element: X): void {
    Slots.add(this.#slots, element);
  }
  clear(): void {
    Slots.clear(this.#slots);
  }
  reserve(capacity: number): void {
    Slots.reserve(this.#slots, capacity);
  }
}

/** Where the library's own objects keep their view. */
export const VIEW = Symbol("view");

/** Classes are structural types, so a program may pass an object of its own making. */
function viewThroughMethods<X>(buffer: BufferMethods<X>): View<X> {
  return {
    size: () => toIndex(buffer.size()),
    capacity: () => toIndex(buffer.capacity()),
    get: (index) => buffer.get(BigInt(index)),
    getOpt: (index) => buffer.getOpt(BigInt(index)),
    values: buffer.vals,
    put: (index, element) => buffer.put(BigInt(index), element),
    add: buffer.add,
    clear: buffer.clear,
    reserve: (capacity) => buffer.reserve(BigInt(capacity)),
  };
}

/** A record's fields as slots. The setters write the journal, so `touch` must find nothing to save. */
export class RecordSlots<X> implements Slots.Slots<X> {
  readonly #record: BufferRecord<X>;

  constructor(record: BufferRecord<X>) {
    this.#record = record;
  }

  get epoch(): number {
    return currentEpoch();
  }
  get size(): number {
    return toIndex(this.#record.count);
  }
  set size(size: number) {
    willWrite(this.#record, "count");
    this.#record.count = BigInt(size);
  }
  get cells(): Option<X>[] {
    return this.#record.elems;
  }
  set cells(cells: Option<X>[]) {
    willWrite(this.#record, "elems");
    this.#record.elems = cells;
  }
}

export function viewOf<X>(buffer: AnyBuffer<X>): View<X> {
  const own = (buffer as { [VIEW]?: SlotsView<X> })[VIEW];
  if (own?.owner === buffer) return own;
  const isRecord = "initCapacity" in buffer && "count" in buffer && "elems" in buffer;
  return isRecord ? new SlotsView(new RecordSlots(buffer), "DynamicArray") : viewThroughMethods(buffer);
}
