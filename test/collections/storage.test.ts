import { describe, expect, test } from "vitest";
import { compareBigints } from "../../stdlib/internal/natural-order.js";
import { storageNamed } from "../../stdlib/internal/storages.js";
import { valuesOf } from "../../stdlib/runtime/iter.js";
import { EQUAL_KEYS, NULLS } from "./support/domains.js";
import { exercise, expectSameTrace } from "./support/exercise.js";
import { membersOf, OPAQUE_COLLECTIONS } from "./support/signatures.js";
import { loadBuiltIns, World } from "./support/world.js";

const library = await loadBuiltIns();
const PureMap = library["pure/Map"];

function roundTrip(module: string, collection: unknown): unknown {
  const storage = storageNamed(`core/${module}`)!;
  const copy = storage.create();
  storage.fill(copy, storage.items(collection));
  return copy;
}

function replaceKept(world: World, module: string, replace: (collection: unknown) => unknown): void {
  world.kept = world.kept.map(({ kind, value }) => ({
    kind,
    value: kind.is === "container" && kind.module === module ? replace(value) : value,
  }));
}

/** Saved state holds a collection's content, not its spare room or the shape of its tree. */
const SHOWS_LAYOUT = /^(at|put|reader|append|addAll|insertAll|deleteAll)$/;

describe.each(OPAQUE_COLLECTIONS)("a restored %s", (module) => {
  test.each([
    [NULLS, 4],
    [EQUAL_KEYS, 40],
  ])("behaves as the saved one (%#)", (domain, scale) => {
    const members = membersOf(module).filter(
      ({ name, result }) =>
        !SHOWS_LAYOUT.test(name) && !(result.is === "container" && result.module === "Iter"),
    );
    const worlds = [new World(library, domain, scale, 2), new World(library, domain, scale, 2)];
    const [restored, original] = worlds;
    for (let step = 0; step < 80; step++) {
      replaceKept(restored, module, (value) => roundTrip(module, value));
      // Its size may count repeated keys, which saving forgets: see the test below.
      if (module === "pure/Map")
        replaceKept(original, module, (map) => PureMap.fromIter(PureMap.entries(map), domain.compare));
      for (const world of worlds) {
        world.hearsCallbacks = false;
        exercise(world, members);
      }
      expectSameTrace(restored, original);
    }
  });

  test("starts as an object of its own, so that it can hold itself", () => {
    const storage = storageNamed(`core/${module}`)!;
    const collection = storage.create();
    storage.fill(collection, [module.endsWith("Map") ? [0n, collection] : collection]);
    expect(storage.items(collection).flat().at(-1)).toBe(collection);
    expect(storage.items(storage.create())).toEqual([]);
  });
});

test.each([
  ["List", [2n, 3n, 1n]],
  ["Queue", [2n, 3n, 1n]],
  ["Stack", [1n, 3n, 2n]],
  ["PriorityQueue", [3n, 2n, 1n]],
  ["Set", [1n, 2n, 3n]],
  ["pure/Set", [1n, 2n, 3n]],
  ["pure/RealTimeQueue", [2n, 3n, 1n]],
])("the state format fixes the order of a %s's items", (module, items) => {
  const collection = library[module].fromIter(valuesOf([2n, 3n, 1n]), compareBigints);
  expect(storageNamed(`core/${module}`)!.items(collection)).toEqual(items);
});

test("a restored pure/Map counts each key once", () => {
  const map = PureMap.fromIter(
    valuesOf([
      [1n, "a"],
      [1n, "b"],
    ]),
    compareBigints,
  );
  const restored = roundTrip("pure/Map", map);
  expect([PureMap.size(map), PureMap.size(restored), PureMap.minEntry(restored)]).toEqual([
    2n,
    1n,
    [1n, "b"],
  ]);
});

test("an unknown collection has no storage", () => {
  expect(storageNamed("core/Bag")).toBeUndefined();
});
