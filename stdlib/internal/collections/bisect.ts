import type { Compare } from "./callbacks.js";

export type SearchResult =
  | { readonly tag: "found"; readonly value: bigint }
  | { readonly tag: "insertionIndex"; readonly value: bigint };

/** Binary search of `items` from `low` up to, not including, `high`. */
export function searchBetween<T>(
  items: readonly T[],
  compare: Compare<T>,
  element: T,
  low: number,
  high: number,
): SearchResult {
  while (low < high) {
    const middle = (low + high) >>> 1;
    const order = compare(items[middle], element).tag;
    if (order === "equal") return { tag: "found", value: BigInt(middle) };
    if (order === "less") low = middle + 1;
    else high = middle;
  }
  return { tag: "insertionIndex", value: BigInt(low) };
}
