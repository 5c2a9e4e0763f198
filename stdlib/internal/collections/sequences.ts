// What every collection does the same way once it has an iterator.
import type { Iter } from "../../runtime/iter.js";
import { unwrap } from "../../runtime/option.js";
import { EQUAL, GREATER, LESS, type Order } from "../../runtime/order.js";
import type { Compare, Equal, Format } from "./callbacks.js";

/** Whether both have equal items and end together. */
export function equalSequences<T>(left: Iter<T>, right: Iter<T>, equal: Equal<T>): boolean {
  for (;;) {
    const leftItem = left.next();
    const rightItem = right.next();
    if (leftItem === null || rightItem === null) return leftItem === rightItem;
    if (!equal(unwrap<T>(leftItem), unwrap<T>(rightItem))) return false;
  }
}

/** Dictionary order. */
export function compareSequences<T>(left: Iter<T>, right: Iter<T>, compare: Compare<T>): Order {
  for (;;) {
    const leftItem = left.next();
    const rightItem = right.next();
    if (leftItem === null) return rightItem === null ? EQUAL : LESS;
    if (rightItem === null) return GREATER;
    const order = compare(unwrap<T>(leftItem), unwrap<T>(rightItem));
    if (order.tag !== "equal") return order;
  }
}

/** The formatted items with commas between. */
export function listItems<T>(items: Iter<T>, format: Format<T>): string {
  const parts: string[] = [];
  for (let item = items.next(); item !== null; item = items.next()) parts.push(format(unwrap<T>(item)));
  return parts.join(", ");
}
