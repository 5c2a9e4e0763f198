import { describe, expect, test } from "vitest";
import { sortInPlace } from "../../stdlib/base/Array.js";
import { compareNumbers } from "../../stdlib/internal/natural-order.js";
import { beginRecording, rollBack } from "../../stdlib/runtime/journal.js";
import { expectRollback } from "./support/properties.js";

const MUTABLE = [
  ...["Buffer", "Heap", "HashMap", "TrieMap", "RBTree", "Iter"].map((name) => `base/${name}`),
  "packages/xtended-collections/DynamicArray",
  "packages/xtended-collections/StableDynamicArray",
];

/** The only state in these is that of their iterators. */
const IMMUTABLE = [
  ...["Array", "List", "Trie", "OrderedMap", "OrderedSet"].map((name) => `base/${name}`),
  "packages/stable-rbtree/StableRBTree",
];
const ITERATORS = /^(iter|toIter|slice|keys|(vals|entries)(Rev)?)$/;

describe("a rolled-back message leaves everything as it was", () => {
  test.each(MUTABLE)("%s", (path) => expectRollback(path));
  test.each(IMMUTABLE)("%s's iterators", (path) =>
    expectRollback(path, ({ path }) => ITERATORS.test(path[0])),
  );
  test("base/Stack", () => expectRollback("base/Stack", ({ receiver }) => receiver !== undefined));

  test("an array that was sorted in place", () => {
    const array = [3, 1, 2];
    beginRecording();
    sortInPlace(array, compareNumbers);
    expect(array).toEqual([1, 2, 3]);
    rollBack();
    expect(array).toEqual([3, 1, 2]);
  });
});
