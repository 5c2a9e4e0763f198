// What core 2.6.1 corrected, which the release in the development dependencies cannot vouch for.
import { expect, test } from "vitest";
import * as Iter from "../../stdlib/core/Iter.js";
import * as List from "../../stdlib/core/List.js";
import * as PureQueue from "../../stdlib/core/pure/Queue.js";
import { seeded } from "./support/world.js";

test("a List's slices clamp their bounds, and are empty when the bounds cross", () => {
  const items = ["a", "b", "c", "d", "e"];
  const list = List.fromArray(items);
  for (let from = -7; from <= 7; from++) {
    for (let to = -7; to <= 7; to++) {
      const bounds = [BigInt(from), BigInt(to)] as const;
      expect(List.sliceToArray(list, ...bounds)).toEqual(items.slice(from, to));
      expect(List.sliceToVarArray(list, ...bounds)).toEqual(items.slice(from, to));
      expect(Iter.toArray(List.range(list, ...bounds))).toEqual(items.slice(from, to));
    }
  }
});

test("List.get gives null from the size on, whatever room is left", () => {
  const list = List.fromArray(["a", "b", "c", "d"]);
  List.removeLast(list);
  expect([0n, 2n, 3n, 4n, 99n].map((index) => List.get(list, index))).toEqual(["a", "c", null, null, null]);
});

test("a pure/Queue can be peeked at both ends after any pushes and pops", () => {
  const random = seeded(4);
  const model: number[] = [];
  let queue = PureQueue.empty<number>();
  for (let step = 0; step < 1000; step++) {
    const isAtFront = random(2) === 0;
    if (random(2) === 0) {
      queue = (isAtFront ? PureQueue.pushFront : PureQueue.pushBack)(queue, step);
      model.splice(isAtFront ? 0 : model.length, 0, step);
    } else if (isAtFront) {
      const popped = PureQueue.popFront(queue);
      expect(popped?.[0]).toBe(model.shift());
      queue = popped?.[1] ?? queue;
    } else {
      const popped = PureQueue.popBack(queue);
      expect(popped?.[1]).toBe(model.pop());
      queue = popped?.[0] ?? queue;
    }
    expect([PureQueue.peekFront(queue), PureQueue.peekBack(queue)]).toEqual([
      model[0] ?? null,
      model.at(-1) ?? null,
    ]);
    expect(PureQueue.size(queue)).toBe(BigInt(model.length));
  }
});
