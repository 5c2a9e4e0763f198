import { expect, test } from "vitest";
import { importMotoko } from "../support/motoko.js";

const flags = await importMotoko(`import VarArray "mo:core/VarArray"; import Base "mo:base/Array"; module {
  public func hidden(size : Nat, index : Nat) : Text {
    let seen = VarArray.repeat<Bool>(false, size);
    let unseen = Base.init<Bool>(size, true);
    seen[index] := not seen[index];
    unseen.put(0, seen.get(1));
    for (i in seen.keys()) if (seen[i] == true) unseen[i] := seen[0] and unseen[i];
    var text = "";
    for (i in unseen.keys()) text #= debug_show unseen[i];
    text # debug_show (seen[index], ?seen[0], seen.size());
  };
  public func given() : [var Bool] { let seen = VarArray.repeat<Bool>(false, 2); seen[0] := true; seen };
  public func shown() : Text { let seen = VarArray.repeat<Bool>(true, 1); debug_show seen };
  public func tabulated() : Bool { let seen = VarArray.tabulate<Bool>(1, func _ = true); seen[0] };
}`);

test("an array that is only indexed is held as bytes, and still gives booleans", () => {
  expect(String(flags.hidden).match(/packedFlags/g)).toHaveLength(2);
  expect(flags.hidden(3n, 2n)).toBe("falsetruefalse(true, ?false, 3)");
});

test("it traps as an array does", () => {
  for (const index of [3n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n])
    expect(() => flags.hidden(3n, index)).toThrow("Array index out of bounds");
  expect(() => flags.hidden(0n, 0n)).toThrow("Array index out of bounds");
  expect(() => flags.hidden(2n ** 32n, 0n)).toThrow("Cannot grow memory");
});

test("any other array stays one of booleans", () => {
  expect([flags.given(), flags.shown(), flags.tabulated()]).toEqual([[true, false], "[var true]", true]);
});
