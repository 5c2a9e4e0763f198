import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareNumbers } from "../../stdlib/internal/natural-order.js";
import * as Tree from "../../stdlib/packages/stable-rbtree/StableRBTree.js";
import * as DynamicArray from "../../stdlib/packages/xtended-collections/DynamicArray.js";
import * as Stable from "../../stdlib/packages/xtended-collections/StableDynamicArray.js";
import { iterate } from "../../stdlib/runtime/iter.js";
import { Nested } from "../../stdlib/runtime/option.js";
import { importUpstream } from "../support/motoko.js";

const RUNS = { seed: 1, numRuns: 150 };
const key = fc.nat(40);
const same = (x: unknown, y: unknown) => x === y;
const treeOf = (keys: number[]) =>
  keys.reduce((tree, key) => Tree.put(tree, compareNumbers, key, `v${key}`), Tree.init<number, string>());
const entriesOf = (tree: Tree.Tree<number, string>) => [...iterate(Tree.entries(tree))];

/** A tree with deleted nodes, and its live entries in order. */
const worn = fc
  .tuple(fc.array(key, { maxLength: 40, size: "max" }), fc.array(key))
  .map(([added, deleted]) => ({
    tree: deleted.reduce((tree, key) => Tree.delete(tree, compareNumbers, key), treeOf(added)),
    live: [...new Set(added)]
      .filter((key) => !deleted.includes(key))
      .sort((x, y) => x - y)
      .map((key) => [key, `v${key}`] as const),
  }));

describe("StableRBTree", () => {
  test("grows the same shapes as base's RBTree", async () => {
    const { RBTree } = await importUpstream("base", "RBTree");
    const property = fc.property(fc.array(key, { size: "medium" }), (keys) => {
      const expected = RBTree(compareNumbers);
      for (const key of keys) expected.put(key, `v${key}`);
      expect(treeOf(keys)).toEqual(expected.share());
    });
    fc.assert(property, RUNS);
  });

  test("finds, counts, updates and splits only live entries", () => {
    const property = fc.property(worn, key, ({ tree, live }, key) => {
      const value = new Map(live).get(key) ?? null;
      expect(entriesOf(tree)).toEqual(live);
      expect([...iterate(Tree.entriesRev(tree))]).toEqual(live.toReversed());
      expect(Tree.size(tree)).toBe(BigInt(live.length));
      expect(Tree.remove(tree, compareNumbers, key)[0]).toBe(value);
      const [previous, updated] = Tree.update(tree, compareNumbers, key, (old) => `${old}!`);
      expect([previous, Tree.get(updated, compareNumbers, key)]).toEqual([value, `${value}!`]);
      expect(Tree.split(tree, compareNumbers)!.flatMap(entriesOf)).toEqual(live);
    });
    fc.assert(property, RUNS);
  });

  test("scans a page between two bounds in either direction", () => {
    const direction = fc.constantFrom("fwd", "bwd");
    const property = fc.property(
      worn,
      key,
      key,
      direction,
      fc.nat(8),
      ({ tree, live }, lower, upper, tag, limit) => {
        const within = live.filter(([key]) => key >= lower && key <= upper);
        if (tag === "bwd") within.reverse();
        const count = lower === upper ? 1 : limit;
        expect(Tree.scanLimit(tree, compareNumbers, lower, upper, { tag }, BigInt(limit))).toEqual({
          results: within.slice(0, count),
          nextKey: within[count]?.[0] ?? null,
        });
      },
    );
    fc.assert(property, RUNS);
  });

  test("follows the library's code where its documentation says otherwise", () => {
    const tree = Tree.delete(treeOf([1, 2, 3]), compareNumbers, 3);
    expect(Tree.equalIncludeDeleted(treeOf([1, 2, 3]), treeOf([1, 2, 3]), same, same)).toBe(true);
    expect(Tree.equalIncludeDeleted(tree, tree, same, same)).toBe(false);
    expect(Tree.equalIgnoreDeleted(tree, treeOf([2, 1]), same, same)).toBe(true);
    expect(Tree.equalIgnoreDeleted(tree, treeOf([1]), same, same)).toBe(false);
    const lopsided = Tree.bal({ tag: "B" }, Tree.init(), [0, "v0"], treeOf([1, 2, 3]));
    expect(() => Tree.split(lopsided, compareNumbers)).toThrow("invalid and unbalanced Red-Black Tree");
  });
});

describe("xtended-collections", () => {
  test("a DynamicArray's writer adds to it", () => {
    const array = DynamicArray.fromArray([1]);
    const { write } = array.buffer();
    write(2);
    expect(DynamicArray.toArray(array)).toEqual([1, 2]);
  });

  test("a StableDynamicArray is a record of options", () => {
    const array = Stable.initPresized<number | null>(1n);
    for (const element of [1, null, 3, 4]) Stable.add(array, element);
    expect(array).toEqual({ initCapacity: 1n, count: 4n, elems: [1, Nested.ofDepth(1), 3, 4, null] });
    expect(Stable.prefix(array, 1n)).toEqual({ initCapacity: 2n, count: 1n, elems: [1, null] });
  });

  test("a StableDynamicArray changes as a DynamicArray does", () => {
    const index = fc.bigInt(0n, 6n);
    const change = fc.oneof(
      fc.tuple(fc.constant("add"), key),
      fc.tuple(fc.constantFrom("insert", "put"), index, key),
      fc.tuple(fc.constantFrom("get", "getOpt", "remove", "reserve"), index),
      fc.tuple(fc.constantFrom("removeLast", "clear", "size")),
      fc.constant(["sort", compareNumbers]),
      fc.constant(["filterEntries", (index: bigint) => index % 2n === 0n]),
    );
    const outcome = (action: () => unknown) => {
      try {
        return action();
      } catch (trap) {
        return trap;
      }
    };
    const property = fc.property(fc.array(key), fc.array(change, { size: "medium" }), (start, changes) => {
      const [record, object] = [Stable.fromArray(start), DynamicArray.fromArray(start)];
      for (const [name, ...values] of changes) {
        expect(outcome(() => Stable[name](record, ...values))).toEqual(
          outcome(() => object[name](...values)),
        );
        expect([Stable.toArray(record), Stable.capacity(record)]).toEqual([
          DynamicArray.toArray(object),
          object.capacity(),
        ]);
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 40 });
  });
});
