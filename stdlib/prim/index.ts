// `mo:⛔`: the primitives on which Motoko libraries are built. index.d.mo gives their Motoko types.
export * from "./arrays.js";
export * from "./bits.js";
export {
  __getDedupTable,
  BlobIterator,
  getDeadBlobs,
  isStorageBlobLive,
  pruneConfirmedDeadBlobs,
  type __List,
  type __WeakRef,
} from "./blob-storage.js";
export * from "./bytes.js";
export * from "./canister.js";
export * from "./characters.js";
export * from "./conversions.js";
export * from "./cycles.js";
export * from "./debug.js";
export * from "./errors.js";
export * from "./floats.js";
export * from "./memory.js";
export {
  actorOfPrincipal,
  blobOfPrincipal,
  isController,
  principalOfActor,
  principalOfBlob,
} from "./principals.js";
export * from "./statistics.js";
export * from "./types.js";
export * from "./weak.js";
