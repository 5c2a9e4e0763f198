import { arrayMutToBlob, arrayToBlob, blobToArrayMut } from "../prim/bytes.js";
import { checkIndex, toIndex } from "../runtime/arrays.js";

export * from "../internal/scalars/blob.js";

/** The blob without bytes. */
export function empty(): Uint8Array {
  return new Uint8Array(0);
}

/** Whether the blob has no bytes. */
export function isEmpty(self: Uint8Array): boolean {
  return self.length === 0;
}

/** The number of bytes. */
export function size(self: Uint8Array): bigint {
  return BigInt(self.length);
}

/** The byte at `index`, or null past the end. */
export function get(self: Uint8Array, index: bigint): number | null {
  const position = toIndex(index);
  return position < self.length ? self[position] : null;
}

/** The byte at `index`; traps past the end. */
export function at(self: Uint8Array, index: bigint): number {
  return self[checkIndex(self, index)];
}

/**
 * The blob of the bytes.
 * @deprecated Use `Array.toBlob`.
 */
export const fromArray: (bytes: readonly number[]) => Uint8Array = arrayToBlob;

/**
 * The blob of the bytes that the array holds now.
 * @deprecated Use `VarArray.toBlob`.
 */
export const fromVarArray: (bytes: number[]) => Uint8Array = arrayMutToBlob;

/** The bytes, in a new mutable array. */
export const toVarArray: (self: Uint8Array) => number[] = blobToArrayMut;
