import type { Iter } from "../runtime/iter.js";
import { currentEpoch, touch } from "../runtime/journal.js";

/** Counts from `start` by a positive `step` while below `end`. */
export function countUp(start: bigint, end: bigint, step: bigint): Iter<bigint> {
  const cursor = { value: start, epoch: currentEpoch() };
  return {
    next: () => {
      const { value } = cursor;
      if (value >= end) return null;
      touch(cursor);
      cursor.value = value + step;
      return value;
    },
  };
}

/** Counts from `start` by a negative `step` while above `end`. */
export function countDown(start: bigint, end: bigint, step: bigint): Iter<bigint> {
  const { next } = countUp(-start, -end, -step);
  return {
    next: () => {
      const mirrored = next();
      return mirrored === null ? null : -mirrored;
    },
  };
}

/** Counts from `start` by one, without end. */
export function countFrom(start: bigint): Iter<bigint> {
  const cursor = { value: start, epoch: currentEpoch() };
  return {
    next: () => {
      const { value } = cursor;
      touch(cursor);
      cursor.value = value + 1n;
      return value;
    },
  };
}

/** Counts from `start` by one while below `end`. */
export function countNumbers(start: number, end: number): Iter<number> {
  const cursor = { value: start, epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.value >= end) return null;
      touch(cursor);
      return cursor.value++;
    },
  };
}
