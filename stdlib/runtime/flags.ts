import { toLength } from "../internal/collections/indices.js";

/** A `[var Bool]` that no other code can see, as ones and zeros. Signed, since a `Uint8Array` is a Blob. */
export function packedFlags(size: bigint, flag: boolean): Int8Array {
  return new Int8Array(toLength(size)).fill(flag ? 1 : 0);
}
