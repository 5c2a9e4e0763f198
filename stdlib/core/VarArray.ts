import { clone, map, sort } from "../internal/collections/array-builders.js";
import { overwrite } from "../internal/collections/array-writes.js";
import type { Compare, Format } from "../internal/collections/callbacks.js";
import { toVarArray } from "../internal/collections/iter-consumers.js";
import type { Iter } from "../runtime/iter.js";

export * from "../internal/collections/array-builders.js";
export * from "../internal/collections/array-queries.js";
export { mapInPlace, reverseInPlace } from "../internal/collections/array-writes.js";

/** @deprecated `Array.toVarArray` does the same. */
export const fromArray: <T>(array: readonly T[]) => T[] = clone;

/** @deprecated `Iter.toVarArray` does the same. */
export const fromIter: <T>(iter: Iter<T>) => T[] = toVarArray;

/** An immutable copy. */
export const toArray: <T>(self: T[]) => readonly T[] = clone;

/** Sorts the array stably, in place. */
export function sortInPlace<T>(self: T[], compare: Compare<T>): void {
  overwrite(self, sort(self, compare));
}

/** The array as `[var a, b]`. */
export function toText<T>(self: T[], f: Format<T>): string {
  return self.length === 0 ? "[var]" : `[var ${map(self, f).join(", ")}]`;
}
