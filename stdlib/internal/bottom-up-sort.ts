// The sort of base and of core before version 2. Which pairs it compares, and when, shows through a
// `compare` that has effects or is inconsistent, so neither JavaScript's sort nor core's can stand in.
import type { Order } from "../runtime/order.js";
import { overwrite } from "./collections/array-writes.js";

/** A stably sorted copy of `items`. */
export function sortedCopy<T>(items: readonly T[], compare: (left: T, right: T) => Order): T[] {
  const length = items.length;
  let source = items.slice();
  let target = items.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      let next = start;
      while (left < middle && right < end) {
        const takesRight = compare(source[left], source[right]).tag === "greater";
        target[next++] = takesRight ? source[right++] : source[left++];
      }
      while (left < middle) target[next++] = source[left++];
      while (right < end) target[next++] = source[right++];
    }
    const merged = target;
    target = source;
    source = merged;
  }
  return source;
}

/** Sorts a mutable array stably. */
export function sortInPlace<T>(array: T[], compare: (left: T, right: T) => Order): void {
  overwrite(array, sortedCopy(array, compare));
}
