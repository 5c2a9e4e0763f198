import * as Region from "../core/Region.js";
import { currentHost } from "../runtime/host.js";

/** Turns an operation on a region into one on the current canister's unstructured stable memory. */
function onStableMemory<Rest extends unknown[], Result>(
  operation: (region: Region.Region, ...rest: Rest) => Result,
): (...rest: Rest) => Result {
  return (...rest) => operation(currentHost().stableMemory.unstructured, ...rest);
}

/** A query that measures the canister's stable variables, in bytes. */
export function stableVarQuery(): () => Promise<{ readonly size: bigint }> {
  return currentHost().stableVariablesQuery();
}

/** The size of stable memory, in pages of 64 KiB. */
export const size = /* @__PURE__ */ onStableMemory(Region.size);
/** Adds zeroed pages. Returns the previous size, or the largest Nat64 if there is no room. */
export const grow = /* @__PURE__ */ onStableMemory(Region.grow);
/** Reads a Nat8 at an offset. */
export const loadNat8 = /* @__PURE__ */ onStableMemory(Region.loadNat8);
/** Writes a Nat8 at an offset. */
export const storeNat8 = /* @__PURE__ */ onStableMemory(Region.storeNat8);
/** Reads a Nat16 at an offset. */
export const loadNat16 = /* @__PURE__ */ onStableMemory(Region.loadNat16);
/** Writes a Nat16 at an offset. */
export const storeNat16 = /* @__PURE__ */ onStableMemory(Region.storeNat16);
/** Reads a Nat32 at an offset. */
export const loadNat32 = /* @__PURE__ */ onStableMemory(Region.loadNat32);
/** Writes a Nat32 at an offset. */
export const storeNat32 = /* @__PURE__ */ onStableMemory(Region.storeNat32);
/** Reads a Nat64 at an offset. */
export const loadNat64 = /* @__PURE__ */ onStableMemory(Region.loadNat64);
/** Writes a Nat64 at an offset. */
export const storeNat64 = /* @__PURE__ */ onStableMemory(Region.storeNat64);
/** Reads an Int8 at an offset. */
export const loadInt8 = /* @__PURE__ */ onStableMemory(Region.loadInt8);
/** Writes an Int8 at an offset. */
export const storeInt8 = /* @__PURE__ */ onStableMemory(Region.storeInt8);
/** Reads an Int16 at an offset. */
export const loadInt16 = /* @__PURE__ */ onStableMemory(Region.loadInt16);
/** Writes an Int16 at an offset. */
export const storeInt16 = /* @__PURE__ */ onStableMemory(Region.storeInt16);
/** Reads an Int32 at an offset. */
export const loadInt32 = /* @__PURE__ */ onStableMemory(Region.loadInt32);
/** Writes an Int32 at an offset. */
export const storeInt32 = /* @__PURE__ */ onStableMemory(Region.storeInt32);
/** Reads an Int64 at an offset. */
export const loadInt64 = /* @__PURE__ */ onStableMemory(Region.loadInt64);
/** Writes an Int64 at an offset. */
export const storeInt64 = /* @__PURE__ */ onStableMemory(Region.storeInt64);
/** Reads a Float at an offset. */
export const loadFloat = /* @__PURE__ */ onStableMemory(Region.loadFloat);
/** Writes a Float at an offset. */
export const storeFloat = /* @__PURE__ */ onStableMemory(Region.storeFloat);
/** Reads a Blob at an offset. */
export const loadBlob = /* @__PURE__ */ onStableMemory(Region.loadBlob);
/** Writes a Blob at an offset. */
export const storeBlob = /* @__PURE__ */ onStableMemory(Region.storeBlob);
