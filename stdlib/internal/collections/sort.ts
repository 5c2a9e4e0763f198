import { compareBigints, compareNumbers, compareTexts, sortsNatively } from "../natural-order.js";
import type { Compare } from "./callbacks.js";

const LONGEST_INSERTION_SORT = 8;
/** Below this length, setting up a native sort costs more than it saves. */
const SHORTEST_NATIVE_SORT = 48;

/**
 * Sorts stably an array that nothing else can reach yet. `compare` gets the same pairs in the same order
 * as under Motoko, so one that is not a total order, or has effects, gives the same result too.
 */
export function sortOwned<T>(items: T[], compare: Compare<T>): T[] {
  if (items.length < SHORTEST_NATIVE_SORT || !trySortNatively(items, compare)) {
    const spare = items.length > LONGEST_INSERTION_SORT ? items.slice(0, items.length >>> 1) : items;
    mergeSort(items, spare, compare, 0, items.length, true);
  }
  return items;
}

function trySortNatively(items: unknown[], compare: unknown): boolean {
  if (compare === compareBigints) return trySortBigints(items as bigint[]);
  if (compare === compareNumbers) {
    copyBack(new Float64Array(items as number[]).sort(), items);
    return true;
  }
  if (compare !== compareTexts || !(items as string[]).every(sortsNatively)) return false;
  items.sort();
  return true;
}

function trySortBigints(items: bigint[]): boolean {
  const words = new BigInt64Array(items.length);
  for (let index = 0; index < items.length; index++) {
    words[index] = items[index];
    if (words[index] !== items[index]) return false;
  }
  words.sort();
  for (let index = 0; index < items.length; index++) items[index] = words[index];
  return true;
}

function copyBack(sorted: Float64Array, items: unknown[]): void {
  for (let index = 0; index < items.length; index++) items[index] = sorted[index];
}

function mergeSort<T>(
  items: T[],
  spare: T[],
  compare: Compare<T>,
  from: number,
  to: number,
  upperFirst: boolean,
): void {
  if (to - from <= LONGEST_INSERTION_SORT) return insertionSort(items, compare, from, to);
  const middle = from + ((to - from) >>> 1);
  if (upperFirst) {
    mergeSort(items, spare, compare, middle, to, true);
    mergeSort(items, spare, compare, from, middle, false);
  } else {
    mergeSort(items, spare, compare, from, middle, true);
    mergeSort(items, spare, compare, middle, to, false);
  }
  merge(items, spare, compare, from, middle, to);
}

function insertionSort<T>(items: T[], compare: Compare<T>, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const item = items[next];
    let hole = next;
    for (; hole > from && compare(item, items[hole - 1]).tag === "less"; hole--)
      items[hole] = items[hole - 1];
    items[hole] = item;
  }
}

function merge<T>(
  items: T[],
  lower: T[],
  compare: Compare<T>,
  from: number,
  middle: number,
  to: number,
): void {
  const lowerCount = middle - from;
  for (let index = 0; index < lowerCount; index++) lower[index] = items[from + index];
  let upperNext = middle;
  let lowerNext = 0;
  for (let target = from; lowerNext < lowerCount; target++) {
    const takesUpper = upperNext < to && compare(items[upperNext], lower[lowerNext]).tag === "less";
    items[target] = takesUpper ? items[upperNext++] : lower[lowerNext++];
  }
}
