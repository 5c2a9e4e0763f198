import * as Current from "../../core/Stack.js";
import type { Equal } from "../../internal/collections/callbacks.js";

export * from "../../core/Stack.js";

/** Whether some element equals `element`. */
export function contains<T>(stack: Current.Stack<T>, element: T, equal: Equal<T>): boolean {
  return Current.contains(stack, equal, element);
}
