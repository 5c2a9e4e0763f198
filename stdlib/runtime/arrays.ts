import { willWrite } from "./journal.js";
import { trap } from "./trap.js";

// Storing a bigint here and reading its low half back is several times faster than `Number(value)`.
const wide = new BigUint64Array(1);
const halves = new Uint32Array(wide.buffer);
const LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;

/** A Nat as a number, exact below 2^32 and at least 2^32 otherwise, which no array's length reaches. */
export function toIndex(value: bigint): number {
  if (value > 0xffff_ffffn) return 0x1_0000_0000;
  wide[0] = value;
  return halves[LOW];
}

/** `index` as a number; traps unless it is within `array`. */
export function checkIndex(array: ArrayLike<unknown>, index: bigint | number): number {
  const position = typeof index === "number" ? index : toIndex(index);
  return position < array.length ? position : outOfBounds(array);
}

function outOfBounds(array: ArrayLike<unknown>): never {
  trap(array instanceof Uint8Array ? "Blob index out of bounds" : "Array index out of bounds");
}

/** `array[index]`, also of a Blob. */
export function at<T>(array: ArrayLike<T>, index: bigint | number): T {
  return array[checkIndex(array, index)];
}

/** `array[index] := value` */
export function put<T>(array: T[], index: bigint | number, value: NoInfer<T>): void {
  const position = checkIndex(array, index);
  willWrite(array, position);
  array[position] = value;
}
