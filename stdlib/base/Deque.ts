import { some, type Option } from "../runtime/option.js";
import { reverse, size, split, type List } from "./List.js";

/** An immutable double-ended queue: its front, and its back from the last element inwards. */
export type Deque<T> = readonly [List<T>, List<T>];

/** The outer half of one end, and the inner half turned to be the other end. */
function halve<T>(end: List<T>): Deque<T> {
  const [outer, inner] = split(size(end) / 2n, end);
  return [outer, reverse(inner)];
}

function balanced<T>(front: List<T>, back: List<T>): Deque<T> {
  if (front !== null) return back === null ? halve(front) : [front, back];
  const [outer, inner] = halve(back);
  return [inner, outer];
}

function headOf<T>(list: List<T>): Option<T> {
  return list === null ? null : some(list[0]);
}

/** A deque without elements. */
export function empty<T>(): Deque<T> {
  return [null, null];
}

/** Whether there are no elements. */
export function isEmpty<T>(deque: Deque<T>): boolean {
  return deque[0] === null && deque[1] === null;
}

/** The deque with `element` first. */
export function pushFront<T>(deque: Deque<T>, element: T): Deque<T> {
  return balanced([element, deque[0]], deque[1]);
}

/** The deque with `element` last. */
export function pushBack<T>(deque: Deque<T>, element: T): Deque<T> {
  return balanced(deque[0], [element, deque[1]]);
}

/** The first element, or null. */
export function peekFront<T>(deque: Deque<T>): Option<T> {
  return headOf(deque[0] ?? deque[1]);
}

/** The last element, or null. */
export function peekBack<T>(deque: Deque<T>): Option<T> {
  return headOf(deque[1] ?? deque[0]);
}

/** The first element and the rest, or null. */
export function popFront<T>(deque: Deque<T>): readonly [T, Deque<T>] | null {
  const [front, back] = deque;
  if (front !== null) return [front[0], balanced(front[1], back)];
  return back === null ? null : [back[0], balanced(null, back[1])];
}

/** The rest and the last element, or null. */
export function popBack<T>(deque: Deque<T>): readonly [Deque<T>, T] | null {
  const [front, back] = deque;
  if (back !== null) return [balanced(front, back[1]), back[0]];
  return front === null ? null : [balanced(front[1], null), front[0]];
}
