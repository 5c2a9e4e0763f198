import { expect, test } from "vitest";
import * as Arrays from "../../stdlib/core/Array.js";
import * as Iter from "../../stdlib/core/Iter.js";
import * as List from "../../stdlib/core/List.js";
import * as PureList from "../../stdlib/core/pure/List.js";
import * as VarArray from "../../stdlib/core/VarArray.js";
import { allocate } from "../../stdlib/internal/collections/allocate.js";

const HUGE = [2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n];
const same = (x: string, y: string) => x === y;

test.each(HUGE)("an index of %s + 1 does not wrap around", (huge) => {
  const index = huge + 1n;
  const items = ["a", "b", "c"];
  expect(List.get(List.fromArray(items), index)).toBeNull();
  expect(PureList.get(PureList.fromArray(items), index)).toBeNull();
  expect(Arrays.nextIndexOf(items, same, "b", index)).toBeNull();
  expect(Arrays.sliceToArray(items, -index, index)).toEqual(items);
  expect(Iter.toArray(Iter.take(Arrays.values(items), index))).toEqual(items);
  const message = index >= 2n ** 64n ? "losing precision" : "Array index out of bounds";
  expect(() => List.at(List.fromArray(items), index)).toThrow(message);
  expect(() => List.put(List.fromArray(items), index, "d")).toThrow(message);
});

test.each(HUGE)("an array of %s elements traps instead of ending the process", (size) => {
  expect(() => VarArray.repeat(0, size)).toThrow("Cannot grow memory");
  expect(() => Arrays.tabulate(size, String)).toThrow("Cannot grow memory");
  expect(() => List.addRepeat(List.empty<number>(), 0, size)).toThrow("Cannot grow memory");
});

test("an array that is allocated in pieces has the length asked for", () => {
  expect(allocate(2 ** 25 + 7).length).toBe(2 ** 25 + 7);
});

test("appending a List to itself traps and leaves it as it was", () => {
  const list = List.fromArray([1, 2]);
  expect(() => List.append(list, list)).toThrow("Array index out of bounds");
  expect(List.toArray(list)).toEqual([1, 2]);
});

test("toBlob copies the bytes", () => {
  const bytes = [0, 255];
  const blob = VarArray.toBlob(bytes);
  bytes[0] = 1;
  expect([blob, Arrays.toBlob(bytes)]).toEqual([Uint8Array.of(0, 255), Uint8Array.of(1, 255)]);
});
