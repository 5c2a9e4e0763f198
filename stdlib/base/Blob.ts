import { arrayMutToBlob, arrayToBlob } from "../prim/bytes.js";

export * from "../internal/scalars/blob.js";
export { toVarArray as toArrayMut } from "../core/Blob.js";

/** The blob of the bytes. */
export const fromArray: (bytes: readonly number[]) => Uint8Array = arrayToBlob;

/** The blob of the bytes that the array holds now. */
export const fromArrayMut: (bytes: number[]) => Uint8Array = arrayMutToBlob;
