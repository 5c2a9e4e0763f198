import { afterEach, describe, expect, test } from "vitest";
import * as List from "../../stdlib/core/List.js";
import * as Map from "../../stdlib/core/Map.js";
import { compareBigints } from "../../stdlib/internal/natural-order.js";
import { beginRecording, commit, rollBack } from "../../stdlib/runtime/journal.js";
import { EQUAL_KEYS, INTEGERS, NULLS, type Domain } from "./support/domains.js";
import { exercise, expectSameTrace } from "./support/exercise.js";
import { membersOf, MODULES, type Member } from "./support/signatures.js";
import { loadBuiltIns, seeded, World } from "./support/world.js";

const library = await loadBuiltIns();

afterEach(commit);

/** Runs random steps in a message that is rolled back. */
function disturb(world: World, members: Member[], seed: number): void {
  const { random, kept } = world;
  world.random = seeded(seed);
  beginRecording();
  for (let left = world.random(5); left >= 0; left--) exercise(world, members);
  rollBack();
  Object.assign(world, { random, kept, trace: [] });
}

function expectNoEffect(members: Member[], domain: Domain, scale: number, steps: number): void {
  const disturbed = new World(library, domain, scale, 1);
  const undisturbed = new World(library, domain, scale, 1);
  for (let step = 0; step < steps; step++) {
    disturb(disturbed, members, step);
    beginRecording();
    exercise(disturbed, members);
    commit();
    exercise(undisturbed, members);
    expectSameTrace(disturbed, undisturbed);
  }
}

describe.each(MODULES)("rolled-back messages leave no mark on %s or its iterators", (module) => {
  test("when small", () => expectNoEffect(membersOf(module), NULLS, 4, 300));
  test("when larger", () => expectNoEffect(membersOf(module), EQUAL_KEYS, 50, 40));
});

test("rolled-back messages leave no mark on a Map three levels deep", () => {
  const members = membersOf("Map").filter(({ name }) => ["add", "remove", "entries"].includes(name));
  expectNoEffect(members, INTEGERS, 700, 12);
});

describe("a write that is rolled back costs what it writes", () => {
  /** Counts the reads of an array's elements. */
  function watched<T>(array: T[], reads: { count: number }): T[] {
    return new Proxy(array, {
      get(target, key) {
        if (typeof key === "string" && /^\d/.test(key)) reads.count++;
        return Reflect.get(target, key);
      },
    });
  }

  test("in a List", () => {
    const list = List.repeat(1n, 10_000n);
    const reads = { count: 0 };
    list.items = watched(list.items, reads);
    beginRecording();
    List.put(list, 5n, 2n);
    List.add(list, 3n);
    List.removeLast(list);
    List.truncate(list, 9_998n);
    List.clear(list);
    rollBack();
    expect(reads.count).toBeLessThan(10);
    expect(List.toArray(list)).toEqual(Array(10_000).fill(1n));
  });

  test("in a Map", () => {
    const map = Map.empty<bigint, bigint>();
    for (let key = 0n; key < 20_000n; key++) Map.add(map, compareBigints, key, key);
    const reads = { count: 0 };
    const watch = (node: typeof map.root) => {
      node.values = watched(node.values, reads);
      node.children?.forEach(watch);
    };
    watch(map.root);
    beginRecording();
    Map.add(map, compareBigints, -1n, 0n);
    Map.remove(map, compareBigints, 7_000n);
    Map.clear(map);
    rollBack();
    expect(reads.count).toBeLessThan(200);
    expect([Map.size(map), Map.minEntry(map), Map.get(map, compareBigints, 7_000n)]).toEqual([
      20_000n,
      [0n, 0n],
      7_000n,
    ]);
  });
});
