import { allocWeakRef } from "../prim/weak.js";
import type { Option } from "../runtime/option.js";
import type { Weak } from "../runtime/weak.js";

export type WeakReference<T> = { readonly ref: Weak<T> };

/** A weak reference to `target`. Traps for null, `()`, booleans and numbers. */
export function allocate<T>(target: T): WeakReference<T> {
  return { ref: allocWeakRef(target) };
}

/** The target, or null if it is gone. */
export function get<T>(self: WeakReference<T>): Option<T> {
  return self.ref.get();
}

/** Whether the target is still there. */
export function isLive<T>(self: WeakReference<T>): boolean {
  return self.ref.get() !== null;
}
