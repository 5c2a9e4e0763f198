import { toIndex } from "../../runtime/arrays.js";
import { trap } from "../../runtime/trap.js";

/** V8 ends the process rather than hold more elements than this in one array. */
const LONGEST_ARRAY = 134_217_725n;

/** A requested size as a number; traps if no array can be that long. */
export function toLength(size: bigint): number {
  return size > LONGEST_ARRAY ? trap("RTS error: Cannot grow memory") : toIndex(size);
}

/** One end of a slice, from 0 to `length`. A negative `bound` counts back from the end. */
export function sliceBound(bound: bigint, length: number): number {
  return bound < 0n ? Math.max(length - toIndex(-bound), 0) : Math.min(toIndex(bound), length);
}
