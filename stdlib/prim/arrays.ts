import { repeat, tabulate } from "../internal/collections/array-builders.js";

export { tabulate as Array_tabulateVar };

export const Array_tabulate: <T>(length: bigint, generator: (index: bigint) => T) => readonly T[] = tabulate;

export function Array_init<T>(length: bigint, item: T): T[] {
  return repeat(item, length);
}
