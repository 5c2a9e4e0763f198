// What a comparison with the upstream source in the development dependencies cannot show.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as Base64 from "../../stdlib/core/Base64.js";
import * as Blob from "../../stdlib/core/Blob.js";
import * as Int from "../../stdlib/core/Int.js";
import * as Int8 from "../../stdlib/core/Int8.js";
import * as Nat from "../../stdlib/core/Nat.js";
import * as Nat8 from "../../stdlib/core/Nat8.js";
import * as Text from "../../stdlib/core/Text.js";
import { iterate, type Iter } from "../../stdlib/runtime/iter.js";
import { beginRecording, rollBack } from "../../stdlib/runtime/journal.js";

describe("Base64.decode", () => {
  test("undoes encode", () => {
    const property = fc.property(fc.uint8Array(), (bytes) => {
      expect(Base64.decode(Base64.encode(bytes))).toEqual(bytes);
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    ["", ""],
    ["====", ""],
    ["Zg", "f"],
    ["Zh", "f"],
    ["=Z=m=8", "fo"],
    ["Zm9vY", "foo"],
  ])("reads %j as %j, whatever its padding and spare bits", (text, decoded) => {
    expect(Base64.decode(text)).toEqual(new TextEncoder().encode(decoded));
  });

  test.each(["Zm 9v", "Zm9v\n", "Zm-_", "Zm9é"])("refuses %j", (text) => {
    expect(Base64.decode(text)).toBeNull();
  });
});

test("Blob.get gives null past the end, where Blob.at traps", () => {
  const blob = Uint8Array.of(0, 7);
  expect([0n, 1n, 2n, 2n ** 64n].map((index) => Blob.get(blob, index))).toEqual([0, 7, null, null]);
  expect(Blob.at(blob, 1n)).toBe(7);
  expect(() => Blob.at(blob, 2n)).toThrow("Blob index out of bounds");
});

test("allValues ends with the type's largest value", () => {
  expect([...iterate(Nat8.allValues())]).toEqual(Array.from({ length: 256 }, (_, index) => index));
  expect([...iterate(Int8.allValues())]).toEqual(Array.from({ length: 256 }, (_, index) => index - 128));
});

test.each<[string, () => Iter<unknown>, unknown]>([
  ["Nat.range", () => Nat.range(1n, 4n), 2n],
  ["Nat.allValues", () => Nat.allValues(), 1n],
  ["Int.rangeBy", () => Int.rangeBy(0n, -5n, -2n), -2n],
  ["Nat8.rangeInclusive", () => Nat8.rangeInclusive(253, 255), 254],
  ["Text.split", () => Text.split("a,b,c", { tag: "char", value: "," }), "b"],
])("a trap rewinds %s", (_, create, second) => {
  const { next } = create();
  next();
  beginRecording();
  for (let count = 0; count < 3; count++) next();
  rollBack();
  expect(next()).toBe(second);
});
