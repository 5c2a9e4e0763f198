import { expect, test } from "vitest";
import { printedBy } from "../support/motoko.js";

const PROGRAM = `
import Debug "mo:core/Debug";
import Nat "mo:core/Nat";
import Map "mo:core/pure/Map";
import Set "mo:core/pure/Set";

var map = Map.singleton<Nat, ?Text>(7, null);
var set = Set.singleton<Nat>(7);
var seed = 1;
for (step in Nat.range(0, 300)) {
  seed := seed * 48_271 % 65_537;
  let key = seed % 40;
  let (lastMap, lastSet) = (map, set);
  if (seed % 7 < 4) {
    map := Map.add(map, Nat.compare, key, ?"value");
    set := Set.add(set, Nat.compare, key);
  } else {
    map := Map.take(map, Nat.compare, key).0;
    set := Set.remove(set, Nat.compare, key);
  };
  let common = Set.intersection(set, lastSet, Nat.compare);
  Debug.print(debug_show (map == lastMap, [set] != [lastSet], common == set, map, ?common));
};`;

test("== and debug_show see the same pure maps and sets as in upstream's source", async () => {
  const lines = await printedBy(PROGRAM);
  expect(lines).toEqual(await printedBy(PROGRAM, { fromSource: true }));
  expect(new Set(lines.map((line) => line.slice(0, 5)))).toEqual(new Set(["(true", "(fals"]));
});
