import * as Core from "../core/Result.js";
import type { Order } from "../runtime/order.js";
import type { Result } from "../runtime/result.js";

export * from "../internal/scalars/result.js";
export { forOk as iterate } from "../core/Result.js";

/** Whether both have the same tag and equal values. */
export function equal<Ok, Err>(
  eqOk: (left: Ok, right: Ok) => boolean,
  eqErr: (left: Err, right: Err) => boolean,
  r1: Result<Ok, Err>,
  r2: Result<Ok, Err>,
): boolean {
  return Core.equal(r1, r2, eqOk, eqErr);
}

/** Orders errors before successes, and each kind by its own function. */
export function compare<Ok, Err>(
  compareOk: (left: Ok, right: Ok) => Order,
  compareErr: (left: Err, right: Err) => Order,
  r1: Result<Ok, Err>,
  r2: Result<Ok, Err>,
): Order {
  return Core.compare(r1, r2, compareOk, compareErr);
}
