import { expect, test } from "vitest";
import { BlobIterator, encodeUtf8, hashBlob, type __List } from "../../stdlib/prim/index.js";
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
