import { sortedCopy } from "../../internal/bottom-up-sort.js";
import type { Compare } from "../../internal/collections/callbacks.js";

export * from "../../core/Array.js";

/** A stably sorted copy. */
export const sort: <T>(array: readonly T[], compare: Compare<T>) => readonly T[] = sortedCopy;
