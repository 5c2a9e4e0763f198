import { describe, expect, test } from "vitest";
import { RBTree } from "../../stdlib/base/RBTree.js";
import { compareNumbers } from "../../stdlib/internal/natural-order.js";
import { seeded } from "../collections/support/world.js";
import { importMotoko, importUpstream } from "../support/motoko.js";
import { upstreamSources } from "../support/upstream.js";
import { expectAgreement } from "./support/properties.js";

const MODULES =
  "Array Iter List AssocList Deque Buffer Heap HashMap TrieMap Trie TrieSet RBTree OrderedMap OrderedSet";

describe("random calls give upstream's results, shapes, traps and callbacks", () => {
  test.each(MODULES.split(" "))("base/%s", async (module) => {
    await expectAgreement(`base/${module}`, await importUpstream("base", module));
  });

  test("base/Stack's class", async () => {
    await expectAgreement(
      "base/Stack",
      await importUpstream("base", "Stack"),
      ({ receiver }) => receiver !== undefined,
    );
  });

  test.each(["Array", "VarArray"])("the preview's %s", async (module) => {
    const upstream = await importUpstream("preview", module);
    await expectAgreement(`editions/core-preview/${module}`, upstream, ({ path }) => path[0] in upstream);
  });

  // The package is no development dependency, but it is base's Buffer under other names.
  test("DynamicArray", async () => {
    const { "Buffer.mo": buffer } = upstreamSources("base");
    const source = buffer
      .replaceAll("Buffer", "DynamicArray")
      .replaceAll("Malformed buffer", "Malformed dynamicArray")
      .replace(/import (\w+) "\1"/g, 'import $1 "mo:upstream-base/$1"');
    await expectAgreement(
      "packages/xtended-collections/DynamicArray",
      await importMotoko(source),
      ({ path }) => path[0] !== "buffer",
    );
  });
});

// Some cases of deletion arise only in trees that are larger and more worn than those above.
test("a red-black tree keeps upstream's shape through thousands of changes", async () => {
  const upstream = await importUpstream("base", "RBTree");
  const trees = [RBTree(compareNumbers), upstream.RBTree(compareNumbers)];
  const random = seeded(1);
  for (let step = 1; step <= 20_000; step++) {
    const [key, isPut] = [random(400), random(3) > 0];
    for (const tree of trees) {
      if (isPut) tree.put(key, step);
      else tree.delete(key);
    }
    if (step % 200 === 0) expect(JSON.stringify(trees[0].share())).toBe(JSON.stringify(trees[1].share()));
  }
});
