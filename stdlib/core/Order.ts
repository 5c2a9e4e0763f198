import { valuesOf, type Iter } from "../runtime/iter.js";
import { EQUAL, GREATER, LESS, type Order } from "../runtime/order.js";

export type { Order };

/** Whether the order is `#less`. */
export function isLess(self: Order): boolean {
  return self.tag === "less";
}

/** Whether the order is `#equal`. */
export function isEqual(self: Order): boolean {
  return self.tag === "equal";
}

/** Whether the order is `#greater`. */
export function isGreater(self: Order): boolean {
  return self.tag === "greater";
}

/** Whether two orders are the same. */
export function equal(self: Order, other: Order): boolean {
  return self.tag === other.tag;
}

/** The three orders, from `#less` to `#greater`. */
export function allValues(): Iter<Order> {
  return valuesOf([LESS, EQUAL, GREATER]);
}
