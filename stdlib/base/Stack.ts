// The class of classic base, beside the functions that base's preview had instead.
import { empty, isEmpty, peek, pop, push } from "../core/Stack.js";
import type { Option } from "../runtime/option.js";

export * from "../editions/core-preview/Stack.js";

/** A mutable stack with methods. The module's functions take the stacks that `empty` makes instead. */
export type Stack<T> = {
  /** Puts an element on top. */
  readonly push: (element: T) => void;
  /** Whether there are no elements. */
  readonly isEmpty: () => boolean;
  /** The top element, or null. */
  readonly peek: () => Option<T>;
  /** Takes the top element off, if any. */
  readonly pop: () => Option<T>;
};

/** An empty stack with methods. */
export function Stack<T>(): Stack<T> {
  const stack = empty<T>();
  return {
    push: (element) => push(stack, element),
    isEmpty: () => isEmpty(stack),
    peek: () => peek(stack),
    pop: () => pop(stack),
  };
}
