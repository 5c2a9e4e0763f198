import { GREATER, LESS, type Order } from "../runtime/order.js";
import type { Result } from "../runtime/result.js";

export * from "../internal/scalars/result.js";

/** Whether both have the same tag and equal values. */
export function equal<Ok, Err>(
  self: Result<Ok, Err>,
  other: Result<Ok, Err>,
  equalOk: (left: Ok, right: Ok) => boolean,
  equalErr: (left: Err, right: Err) => boolean,
): boolean {
  if (self.tag === "ok") return other.tag === "ok" && equalOk(self.value, other.value);
  return other.tag === "err" && equalErr(self.value, other.value);
}

/** Orders errors before successes, and each kind by its own function. */
export function compare<Ok, Err>(
  self: Result<Ok, Err>,
  other: Result<Ok, Err>,
  compareOk: (left: Ok, right: Ok) => Order,
  compareErr: (left: Err, right: Err) => Order,
): Order {
  if (self.tag === "ok") return other.tag === "ok" ? compareOk(self.value, other.value) : GREATER;
  return other.tag === "err" ? compareErr(self.value, other.value) : LESS;
}

/** Calls `f` with the value of a success. */
export function forOk<Ok, Err>(self: Result<Ok, Err>, f: (value: Ok) => void): void {
  if (self.tag === "ok") f(self.value);
}

/** Calls `f` with the value of an error. */
export function forErr<Ok, Err>(self: Result<Ok, Err>, f: (error: Err) => void): void {
  if (self.tag === "err") f(self.value);
}
