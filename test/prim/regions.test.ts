import fc from "fast-check";
import { afterEach, beforeEach, expect, test } from "vitest";
import * as StableMemory from "../../stdlib/base/ExperimentalStableMemory.js";
import * as Region from "../../stdlib/core/Region.js";
import { rts_stable_memory_size } from "../../stdlib/prim/index.js";
import { createLocalHost, setHost } from "../../stdlib/runtime/host.js";
import { beginRecording, commit, rollBack } from "../../stdlib/runtime/journal.js";
import type { Untyped } from "../support/motoko.js";

const PAGE = 65_536n;
const NO_ROOM = 2n ** 64n - 1n;

beforeEach(() => void setHost(createLocalHost()));
afterEach(commit);

function regionOf(pages: bigint) {
  const region = Region.new();
  Region.grow(region, pages);
  return region;
}

test("ids start at 16, and all regions share 4 GiB in blocks of 128 pages", () => {
  const region = regionOf(1n);
  expect([Region.id(region), Region.id(Region.new()), rts_stable_memory_size()]).toEqual([16n, 17n, 144n]);
  expect([Region.grow(region, 65_407n), Region.grow(region, 1n), Region.size(region)]).toEqual([
    1n,
    NO_ROOM,
    65_408n,
  ]);
  expect(Region.grow(Region.new(), 1n)).toBe(NO_ROOM);
});

test.each([
  ["Nat8", 255],
  ["Int8", -128],
  ["Nat16", 0xfffe],
  ["Int16", -2],
  ["Nat32", 0xffff_fffe],
  ["Int32", -2],
  ["Nat64", 2n ** 64n - 2n],
  ["Int64", -2n],
  ["Float", -1.5],
])("%s survives a page boundary", (type, value) => {
  const region = regionOf(2n);
  (Region as Untyped)[`store${type}`](region, PAGE - 1n, value);
  expect((Region as Untyped)[`load${type}`](region, PAGE - 1n)).toBe(value);
});

test("numbers are little-endian, and unwritten memory is zero", () => {
  const region = regionOf(2n);
  Region.storeNat32(region, PAGE - 4n, 0x04030201);
  expect([...Region.loadBlob(region, PAGE - 5n, 7n)]).toEqual([0, 1, 2, 3, 4, 0, 0]);
  expect(Region.loadNat64(region, PAGE)).toBe(0n);
});

test("access out of bounds traps with moc's words", () => {
  const region = regionOf(1n);
  expect(() => Region.storeBlob(region, PAGE, new Uint8Array())).toThrow(
    "Region error: offset out of bounds",
  );
  expect(() => Region.loadNat32(region, PAGE - 2n)).toThrow("Region error: range out of bounds");
  expect(() => Region.loadNat16(region, NO_ROOM)).toThrow("Region error: range overflow");
  expect(() => Region.loadBlob(region, 0n, 2n ** 70n)).toThrow("Blob size out of bounds");
  expect(StableMemory.grow(1n)).toBe(0n);
  expect(() => StableMemory.loadNat16(PAGE - 1n)).toThrow("StableMemory range out of bounds");
});

test("writes land as in one flat array, and a rollback undoes them", () => {
  const writes = fc.array(
    fc.tuple(fc.integer({ min: 65_400, max: 65_600 }), fc.uint8Array({ maxLength: 100, size: "max" })),
  );
  const property = fc.property(writes, writes, (kept, undone) => {
    const region = regionOf(2n);
    const model = new Uint8Array(400);
    for (const [offset, bytes] of kept) {
      Region.storeBlob(region, BigInt(offset), bytes);
      model.set(bytes, offset - 65_400);
    }
    beginRecording();
    for (const [offset, bytes] of undone) Region.storeBlob(region, BigInt(offset), bytes);
    Region.grow(region, 200n);
    const undoneId = Region.id(Region.new());
    rollBack();
    expect([Region.loadBlob(region, 65_400n, 400n), Region.size(region), Region.id(Region.new())]).toEqual([
      model,
      2n,
      undoneId,
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
