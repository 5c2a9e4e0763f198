import { describe, expect, test } from "vitest";
import * as RealTimeQueue from "../../stdlib/core/pure/RealTimeQueue.js";
import { toVarArray } from "../../stdlib/internal/collections/iter-consumers.js";
import { compareBigints } from "../../stdlib/internal/natural-order.js";
import { valuesOf } from "../../stdlib/runtime/iter.js";
import { INTEGERS } from "./support/domains.js";
import { membersOf, MODULES, type Kind } from "./support/signatures.js";
import { loadBuiltIns, seeded } from "./support/world.js";

const library = await loadBuiltIns();
/** More calls than the stack holds. */
const SIZE = 15_000;
const items = Array.from({ length: SIZE }, (_, index) => BigInt(index));

describe.each(MODULES)("%s does not recurse by size", (module) => {
  const elements = module.endsWith("Map") ? items.map((item) => [item, item]) : items;

  /** The argument that makes a member go through everything. */
  function exhaustive(kind: Kind): unknown {
    switch (kind.is) {
      case "container": {
        const content = kind.element.is === "container" ? [exhaustive(kind.element)] : elements;
        if (kind.module.endsWith("Array")) return [...content];
        if (kind.module === "Iter") return valuesOf(content);
        return library[kind.module].fromIter(valuesOf(content), compareBigints);
      }
      case "function": {
        if (kind.result.is === "Order") return INTEGERS.compare;
        const result = kind.result.is === "container" ? library.Iter.empty() : exhaustive(kind.result);
        return () => result;
      }
      case "Result":
        return { tag: "ok", value: 0n };
      case "Bool":
        return true;
      case "Text":
        return "";
      default:
        return BigInt(SIZE - 1);
    }
  }

  test("in any member that takes a callback or gives a collection", () => {
    const members = membersOf(module).filter(
      ({ name, parameters, result }) =>
        name !== "toBlob" && (result.is === "container" || parameters.some(({ is }) => is === "function")),
    );
    for (const { name, parameters } of members) {
      expect(() => library[module][name](...parameters.map(exhaustive)), name).not.toThrow();
    }
  });
});

test("a RealTimeQueue follows a bounded number of links in each operation", () => {
  type Link = { tail: Link } | null | (() => Link);
  const watched = new WeakSet<object>();
  let reads = 0;
  function watch(start: Link): void {
    for (let cell = start; cell !== null && typeof cell !== "function"; cell = cell.tail) {
      if (watched.has(cell)) continue;
      watched.add(cell);
      let { tail } = cell;
      Object.defineProperty(cell, "tail", {
        get: () => (reads++, tail),
        set: (computed) => (tail = computed),
      });
    }
  }

  const random = seeded(3);
  const model: number[] = [];
  let queue = RealTimeQueue.empty<number>();
  let most = 0;
  for (let step = 0; step < 1600; step++) {
    reads = 0;
    if (model.length === 0 || random(10) < (step < 800 ? 9 : 1)) {
      queue = RealTimeQueue.pushBack(queue, step);
      model.push(step);
    } else {
      const [first, rest] = RealTimeQueue.popFront(queue)!;
      expect(first).toBe(model.shift());
      queue = rest;
    }
    most = Math.max(most, reads);
    [queue.front.cells, queue.back.cells].forEach(watch);
  }
  expect(toVarArray(RealTimeQueue.values(queue))).toEqual(model);
  expect(most).toBeGreaterThan(0);
  expect(most).toBeLessThan(80);
});
