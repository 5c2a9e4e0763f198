import { describe, test } from "vitest";
import { expectRollback } from "./support/properties.js";

const MODULES = [
  ..."Array Iter List Buffer Heap HashMap TrieMap Trie RBTree OrderedMap OrderedSet"
    .split(" ")
    .map((name) => `base/${name}`),
  "packages/xtended-collections/DynamicArray",
  "packages/xtended-collections/StableDynamicArray",
  "packages/stable-rbtree/StableRBTree",
];

describe("a rolled-back message leaves collections and iterators as they were", () => {
  test.each(MODULES)("%s", (path) => expectRollback(path));
  test("base/Stack", () => expectRollback("base/Stack", ({ receiver }) => receiver !== undefined));
});
