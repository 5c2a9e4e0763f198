import { some, type Option } from "../runtime/option.js";
import { trap } from "../runtime/trap.js";
import { Weak } from "../runtime/weak.js";

/** Compiled Motoko boxes integers from about here on, and words its refusal of those differently. */
const BOXED_INTEGER = 2n ** 61n;

/** Traps for null, `()`, booleans and numbers, which have no identity. */
export function allocWeakRef<T>(target: T): Weak<T> {
  const refusal = describeUnreferenceable(target);
  return refusal === undefined ? new Weak<T>(some(target)) : trap(`weak reference of ${refusal}`);
}

function describeUnreferenceable(target: unknown): string | undefined {
  if (target === null) return "null";
  if (target === true) return "`true`";
  if (typeof target === "bigint" && (target >= BOXED_INTEGER || target < -BOXED_INTEGER)) return "Int";
  if (typeof target === "number" && !Number.isInteger(target)) return "Float";
  return ["object", "function", "string"].includes(typeof target) ? undefined : "non-reference";
}

export function weakGet<T>(reference: Weak<T>): Option<T> {
  return reference.get();
}

export function isLive(reference: Weak<unknown>): boolean {
  return reference.get() !== null;
}
