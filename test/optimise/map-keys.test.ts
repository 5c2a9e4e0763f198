// Map searches bigint keys by a copy of them as numbers, which must follow every change and rollback.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Int from "../../stdlib/core/Int.js";
import * as Map from "../../stdlib/core/Map.js";
import { beginRecording, commit, rollBack } from "../../stdlib/runtime/journal.js";

const KEYS = [0n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n].flatMap((edge) =>
  Array.from({ length: 60 }, (_, index) => BigInt(index - 30)).flatMap((offset) => [
    edge + offset,
    offset - edge,
  ]),
);

test("keys around the edges of a number stay apart, through rollbacks too", () => {
  const change = fc.tuple(fc.constantFrom(...KEYS), fc.boolean());
  const message = fc.tuple(fc.array(fc.noBias(change), { minLength: 60, maxLength: 300 }), fc.boolean());
  const property = fc.property(fc.array(message, { minLength: 8 }), (messages) => {
    const map = Map.empty<bigint, bigint>();
    let kept = new Set<bigint>();
    for (const [changes, isUndone] of messages) {
      const keys = new Set(kept);
      beginRecording();
      for (const [key, isAdded] of changes) {
        if (isAdded) Map.add(map, Int.compare, key, key);
        else Map.remove(map, Int.compare, key);
        keys[isAdded ? "add" : "delete"](key);
      }
      if (isUndone) rollBack();
      else commit();
      if (!isUndone) kept = keys;
      expect(KEYS.map((key) => Map.get(map, Int.compare, key))).toEqual(
        KEYS.map((key) => (kept.has(key) ? key : null)),
      );
    }
  });
  fc.assert(property, { seed: 8, numRuns: 25 });
});
