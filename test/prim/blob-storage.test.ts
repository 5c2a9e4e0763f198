import { expect, test } from "vitest";
import { fromCandid, toCandid } from "../../stdlib/candid/index.js";
import {
  BlobIterator,
  encodeUtf8,
  getDeadBlobs,
  hashBlob,
  isStorageBlobLive,
  type __List,
} from "../../stdlib/prim/index.js";
import { Shape } from "../../stdlib/runtime/shape.js";
import { Weak } from "../../stdlib/runtime/weak.js";

test("BlobIterator finds and prunes the blobs of a table that are gone", () => {
  const entry = (text: string, value: __List["value"], next: __List | null) => ({
    index: 0n,
    originalBlob: encodeUtf8(text),
    value,
    next,
  });
  const table: __List[] = Array.from({ length: 16_384 }, () => entry("", null, null));
  const [kept, gone] = ["kept", "gone"].map((text) => {
    const bucket = hashBlob(encodeUtf8(`!caf!${text}`)) % table.length;
    table[bucket] = entry(text, { ref: new Weak(text === "kept" ? encodeUtf8(text) : null) }, table[bucket]);
    return encodeUtf8(text);
  });

  const blobs = BlobIterator(table);
  expect([blobs.size(), blobs.nextDeadBlob(), blobs.nextDeadBlob()]).toEqual([1n, gone, new Uint8Array()]);
  blobs.pruneDeadBlobs([kept, gone]);
  expect([blobs.size(), blobs.isBlobLive(kept), blobs.isBlobLive(gone)]).toEqual([0n, true, false]);
});

test("a storage blob is live once it has been decoded", () => {
  const state = () => [isStorageBlobLive(encodeUtf8("file")), getDeadBlobs()];
  const receive = (text: string) => fromCandid(toCandid([encodeUtf8(text)], [Shape.Blob]), [Shape.Blob]);
  receive("file");
  expect(state()).toEqual([false, null]);
  receive("!caf!file");
  expect(state()).toEqual([true, []]);
});
