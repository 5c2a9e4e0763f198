import { some as wrap, unwrap as payloadOf, type Option } from "../runtime/option.js";
import { EQUAL, GREATER, LESS, type Order } from "../runtime/order.js";
import { trap } from "../runtime/trap.js";

export * from "../internal/scalars/option.js";

/** Calls `f` with the payload, if there is one. */
export function forEach<T>(self: Option<T>, f: (value: T) => void): void {
  if (self !== null) f(payloadOf<T>(self));
}

/** `?self` */
export const some: <T>(self: T) => Option<T> = wrap;

/** Orders null first, and payloads by `compare`. */
export function compare<T>(self: Option<T>, other: Option<T>, compare: (left: T, right: T) => Order): Order {
  if (self === null) return other === null ? EQUAL : LESS;
  return other === null ? GREATER : compare(payloadOf<T>(self), payloadOf<T>(other));
}

/** The payload; traps for null. */
export function unwrap<T>(self: Option<T>): T {
  return self === null ? trap("Option.unwrap()") : payloadOf<T>(self);
}

/** `"null"`, or `?` followed by the payload's text. */
export function toText<T>(self: Option<T>, toText: (value: T) => string): string {
  return self === null ? "null" : `?${toText(payloadOf<T>(self))}`;
}
