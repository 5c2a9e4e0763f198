// What the emitter must hand to these operations. Expected lines are those of compiled Motoko.
import { expect, test } from "vitest";
import { printedBy } from "../support/motoko.js";

test("debug_show and == see the tree inside a pure map or set", async () => {
  const lines = await printedBy(`
    import Debug "mo:core/Debug";
    import Nat "mo:core/Nat";
    import Map "mo:core/pure/Map";
    import Set "mo:core/pure/Set";
    let map = Map.fromIter<Nat, Text>([(1, "a"), (2, "b")].values(), Nat.compare);
    let set = Set.fromIter<Nat>([2, 1].values(), Nat.compare);
    Debug.print(debug_show (?map));
    Debug.print(debug_show (#a set));
    Debug.print(debug_show (
      map == Map.add(map, Nat.compare, 2, "b"),
      map == Map.add(map, Nat.compare, 2, "c"),
      set == Set.fromIter<Nat>([1, 2].values(), Nat.compare),
    ));`);
  expect(lines).toEqual([
    '?{root = #black(#leaf, 1, "a", #red(#leaf, 2, "b", #leaf)); size = 2}',
    "#a({root = #black(#red(#leaf, 1, #leaf), 2, #leaf); size = 2})",
    "(true, false, false)",
  ]);
});

test("an alias keeps its own entry in Candid's type table", async () => {
  const [line] = await printedBy(`
    import Prim "mo:⛔";
    type Subaccount = Blob;
    let record = { a = null : ?Subaccount; b = null : ?Blob; c = null : ?Subaccount };
    Prim.debugPrint(debug_show (to_candid (record)));`);
  expect(line.replaceAll("\\", "")).toBe('"4449444C046C036101620363016E026D7B6E020100000000"');
});

test("a power is rounded as compiled Motoko rounds it", async () => {
  const lines = await printedBy(`
    import Prim "mo:⛔";
    Prim.debugPrint(Prim.floatToFormattedText(1009.3745827102473 ** 8.871456293351782, 15, 1));
    Prim.debugPrint(debug_show (Prim.floatToFloat32(6.824717998504639) ** 6));`);
  expect(lines).toEqual(["4.470120745488711e26", "101043.468750"]);
});
