import { sliceBound } from "../../internal/collections/indices.js";
import { trap } from "../../runtime/trap.js";

export * from "../core-1/Array.js";
export { indexOf, lastIndexOf, nextIndexOf, prevIndexOf } from "../../internal/element-first-search.js";

/** A copy of a range. Negative bounds count from the end; traps if the start lies after the end. */
export function sliceToArray<T>(
  array: readonly T[],
  fromInclusive: bigint,
  toExclusive: bigint,
): readonly T[] {
  const start = sliceBound(fromInclusive, array.length);
  const end = sliceBound(toExclusive, array.length);
  return start > end ? trap("Natural subtraction underflow") : array.slice(start, end);
}
