import { describe, expect, test } from "vitest";
import * as Arrays from "../../stdlib/base/Array.js";
import * as AssocList from "../../stdlib/base/AssocList.js";
import * as Buffer from "../../stdlib/base/Buffer.js";
import * as Deque from "../../stdlib/base/Deque.js";
import * as HashMap from "../../stdlib/base/HashMap.js";
import * as Heap from "../../stdlib/base/Heap.js";
import * as Iter from "../../stdlib/base/Iter.js";
import * as List from "../../stdlib/base/List.js";
import * as Text from "../../stdlib/base/Text.js";
import * as Trie from "../../stdlib/base/Trie.js";
import * as TrieMap from "../../stdlib/base/TrieMap.js";
import { compareNumbers } from "../../stdlib/internal/natural-order.js";
import { importUpstream } from "../support/motoko.js";

const same = (x: unknown, y: unknown) => x === y;

describe("long inputs do not deepen the stack", () => {
  const COUNT = 50_000;
  const numbers = Array.from({ length: COUNT }, (_, index) => index);
  const pairs = numbers.map((key) => [key, key] as const);

  test("lists", () => {
    const list = List.fromArray(pairs);
    const [shorter, previous] = AssocList.replace(list, COUNT - 1, same, null);
    expect([List.size(shorter), previous]).toEqual([BigInt(COUNT - 1), COUNT - 1]);
    expect(AssocList.fold(list, 0, (_key, _value, count) => count + 1)).toBe(COUNT);
    expect(List.size(AssocList.disj(list, null, same, (value) => value))).toBe(BigInt(COUNT));
    expect(List.size(List.merge(list, list, (x, y) => x[0] <= y[0]))).toBe(BigInt(2 * COUNT));
    const deque = numbers.reduce((rest, item) => Deque.pushBack(rest, item), Deque.empty<number>());
    expect(Deque.popFront(deque)![0]).toBe(0);
  });

  test("heaps and builds", () => {
    expect(Heap.fromIter(Iter.fromArray(numbers.toReversed()), compareNumbers).removeMin()).toBe(0);
    const build = numbers.reduce<Trie.Build_Build<number, number>>(
      (rest, key) => Trie.Build.seq(rest, { tag: "put", value: [key, null, key] }),
      { tag: "skip" },
    );
    expect(Trie.Build.toArray(build, (key) => key).at(-1)).toBe(COUNT - 1);
    expect(Trie.Build.nth(build, 0n)).toEqual([0, null, 0]);
  });

  test("a hash table that is nearly all empty buckets", () => {
    const map = HashMap.HashMap<number, number>(BigInt(COUNT), same, (key) => key);
    map.put(COUNT - 1, 1);
    expect(Iter.toArray(map.keys())).toEqual([COUNT - 1]);
  });
});

test("indices beyond 32 bits are out of bounds, not wrapped", () => {
  const huge = 2n ** 64n;
  const buffer = Buffer.fromArray([1, 2]);
  expect(buffer.getOpt(huge)).toBeNull();
  expect(() => buffer.get(huge)).toThrow("Array index out of bounds");
  expect(() => Buffer.subBuffer(buffer, 0n, huge)).toThrow("Buffer index out of bounds in subBuffer");
  expect(() => Arrays.subArray([1], huge, 0n)).toThrow("Array.subArray");
  expect([Arrays.take([1, 2], huge), Arrays.take([1, 2], -huge)]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("Buffer's functions call the methods of an object that the program made", () => {
  const buffer = Buffer.fromArray([1, 2, 2]);
  const doubled = { ...buffer, get: (index: bigint) => 2 * buffer.get(index) };
  expect(Buffer.toArray(doubled)).toEqual([2, 4, 4]);
  Buffer.removeDuplicates(doubled, compareNumbers);
  expect([Buffer.toArray(buffer), buffer.capacity()]).toEqual([[2, 4], 2n]);
});

test.each([
  ["HashMap", (module: typeof HashMap) => module.HashMap<string, number>(0n, Text.equal, Text.hash), HashMap],
  ["TrieMap", (module: typeof TrieMap) => module.TrieMap<string, number>(Text.equal, Text.hash), TrieMap],
])("a %s with the library's hash can change under its iterator", async (name, create, builtIn) => {
  const visits = (module: never) => {
    const map = create(module);
    for (let index = 0; index < 300; index++) map.put(`key ${index}`, index);
    const seen = Iter.map(map.entries(), ([key, value]) => {
      if (value % 3 === 0) map.delete(`key ${value + 1}`);
      else if (value > 0) map.put(`${key}!`, -value);
      return key;
    });
    return [Iter.toArray(seen), Iter.toArray(map.entries())];
  };
  expect(visits(builtIn as never)).toEqual(visits((await importUpstream("base", name)) as never));
});
