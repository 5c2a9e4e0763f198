import { unwrap as payloadOf, type Option } from "../runtime/option.js";
import { trap } from "../runtime/trap.js";

export * from "../internal/scalars/option.js";
export { forEach as iterate, some as make } from "../core/Option.js";

function unreachable(): never {
  trap("Prelude.unreachable()");
}

/**
 * Traps for null.
 * @deprecated Assert `isSome` instead.
 */
export function assertSome(x: Option<unknown>): void {
  if (x === null) unreachable();
}

/**
 * Traps unless the option is null.
 * @deprecated Assert `isNull` instead.
 */
export function assertNull(x: Option<unknown>): void {
  if (x !== null) unreachable();
}

/**
 * The payload; traps for null.
 * @deprecated Match on the option instead.
 */
export function unwrap<T>(x: Option<T>): T {
  return x === null ? unreachable() : payloadOf<T>(x);
}
