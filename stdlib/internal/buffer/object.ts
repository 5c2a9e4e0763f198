// The objects of the Buffer and DynamicArray classes.
import { toIndex } from "../../runtime/arrays.js";
import type { Iter } from "../../runtime/iter.js";
import type { Option } from "../../runtime/option.js";
import type { Order } from "../../runtime/order.js";
import * as Slots from "./slots.js";
import { SlotsView, VIEW } from "./view.js";

/** The methods that have the same name and type in both classes. */
export type BufferObject<X> = {
  /** The number of elements. */
  readonly size: () => bigint;
  /** Adds an element at the end. */
  readonly add: (element: X) => void;
  /** The element at an index; traps if there is none. */
  readonly get: (index: bigint) => X;
  /** The element at an index, or null. */
  readonly getOpt: (index: bigint) => Option<X>;
  /** Overwrites the element at an index; traps if there is none. */
  readonly put: (index: bigint, element: X) => void;
  /** Takes out the last element, if any. */
  readonly removeLast: () => Option<X>;
  /** Takes out the element at an index and closes the gap; traps if there is none. */
  readonly remove: (index: bigint) => X;
  /** Drops every element and resets the capacity to 8. */
  readonly clear: () => void;
  /** Keeps only the elements that the predicate accepts. */
  readonly filterEntries: (predicate: (index: bigint, element: X) => boolean) => void;
  /** How many elements fit before the storage grows. */
  readonly capacity: () => bigint;
  /** Sets the capacity exactly; traps if it is below the size. */
  readonly reserve: (capacity: bigint) => void;
  /** Puts an element before the one at an index; traps beyond the size. */
  readonly insert: (index: bigint, element: X) => void;
  /** Sorts stably, in place. */
  readonly sort: (compare: (left: X, right: X) => Order) => void;
  /** Iterates over the elements, and sees changes made meanwhile. */
  readonly vals: () => Iter<X>;
};

/** An object over `slots`, with the methods that only its own class has. */
export function bufferObject<X, Own extends object>(
  slots: Slots.Slots<X>,
  noun: Slots.Noun,
  ownMethods: Own,
): BufferObject<X> & Own {
  const view = new SlotsView(slots, noun);
  const shared: BufferObject<X> & { [VIEW]: SlotsView<X> } = {
    size: () => BigInt(slots.size),
    add: (element) => Slots.add(slots, element),
    get: (index) => Slots.get(slots, toIndex(index), noun),
    getOpt: (index) => Slots.getOpt(slots, toIndex(index)),
    put: (index, element) => Slots.put(slots, toIndex(index), element, noun),
    removeLast: () => Slots.removeLast(slots),
    remove: (index) => Slots.remove(slots, toIndex(index), noun),
    clear: () => Slots.clear(slots),
    filterEntries: (predicate) => Slots.filterEntries(slots, predicate, noun),
    capacity: () => BigInt(slots.cells.length),
    reserve: (capacity) => Slots.reserve(slots, capacity),
    insert: (index, element) => Slots.insert(slots, toIndex(index), element, noun),
    sort: (compare) => Slots.sort(slots, compare, noun),
    vals: () => Slots.values(slots),
    [VIEW]: view,
  };
  view.owner = shared;
  return Object.assign(shared, ownMethods);
}
