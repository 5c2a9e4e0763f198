import { describe, expect, test } from "vitest";
import { StateError } from "../../stdlib/replica/index.js";
import type { Untyped } from "../support/motoko.js";
import { compileActor, deploy, testReplica } from "./support.js";

test("stable variables outlive an upgrade, and the hooks run on either side of it", async () => {
  const { actor, replica, definition, printed } = await deploy(`persistent actor {
    var kept = do { Prim.debugPrint "init"; 0 };
    transient var lost = 0;
    public func add() : async (Nat, Nat) { kept += 1; lost += 1; (kept, lost) };
    system func preupgrade() { Prim.debugPrint("pre " # debug_show lost); kept += 10 };
    system func postupgrade() { Prim.debugPrint("post " # debug_show lost) }
  }`);
  await actor.add();
  await replica.upgrade(actor, definition);
  expect(await actor.add()).toEqual([12n, 1n]);
  expect(printed).toEqual(["init", "pre 1", "post 0"]);
});

test("a trapping upgrade leaves the old actor and its state", async () => {
  const { actor, replica } = await deploy(`persistent actor {
    var n = 1;
    let cells = [var 1];
    public query func read() : async (Nat, Nat) { (n, cells[0]) };
    system func preupgrade() { n += 1 }
  }`);
  const broken = await compileActor(`persistent actor {
    var n = 0; let cells = [var 0]; cells[0] := 5; system func postupgrade() { assert n == 0 }
  }`);
  await expect(replica.upgrade(actor, broken)).rejects.toThrow("assertion failed");
  expect(await actor.read()).toEqual([1n, 1n]);
});

describe("stable compatibility", () => {
  const declaring = (type: string, value: string) =>
    `persistent actor { type L<T> = ?(T, L<T>); var x : ${type} = ${value} }`;
  const upgradeTo = async (from: string, value: string, to: string) => {
    const { actor, replica } = await deploy(declaring(from, value));
    await replica.upgrade(actor, await compileActor(declaring(to, `Prim.trap "initialized again"`)));
  };

  test.each([
    ["Nat", "1", "Int"],
    ["Null", "null", "?Text"],
    ["{ #a }", "#a", "{ #a; #b : Nat }"],
    ["L<Nat>", "null", "L<Int>"],
    ["[(Nat, { var a : Nat })]", "[]", "[(Int, { var a : Nat })]"],
  ])("%s may become the type in case %#", async (from, value, to) => {
    await expect(upgradeTo(from, value, to)).resolves.toBeUndefined();
  });

  test.each([
    ["Int", "1", "Nat", "x would change from Int to Nat"],
    ["Nat", "1", "Any", "x would change from Nat to Any"],
    ["Nat", "1", "?Nat", "x would change from Nat to an option"],
    ["{ a : Nat; b : Nat }", "{ a = 1; b = 1 }", "{ a : Nat }", "x would lose the field b"],
    ["{ a : Nat }", "{ a = 1 }", "{ a : Nat; b : ?Nat }", "x would gain the field b"],
    ["{ #a; #b }", "#a", "{ #a }", "x would lose the tag #b"],
    ["[var Nat]", "[var]", "[var Int]", "x[_] is mutable"],
    ["{ var a : Nat }", "{ var a = 1 }", "{ a : Nat }", "x.a would stop being var"],
  ])("%s may not become the type in case %#", async (from, value, to, message) => {
    const refusal = upgradeTo(from, value, to);
    await expect(refusal).rejects.toThrow(StateError);
    await expect(refusal).rejects.toThrow(message);
  });

  test("a variable cannot be dropped without a migration", async () => {
    const { actor, replica } = await deploy(declaring("Nat", "1"));
    const next = await compileActor("persistent actor { var y = 0 }");
    await expect(replica.upgrade(actor, next)).rejects.toThrow("the stable variable x would be discarded");
  });
});

describe("migration", () => {
  const before = `persistent actor { var count = 5; var same = "old"; var reset = 1 }`;
  const after = `(with migration = func(old : { count : Nat; reset : Nat }) : { total : Text } = { total = debug_show old.count })
    persistent actor {
      var total = "fresh"; var same = "fresh"; var reset = 0;
      public query func read() : async (Text, Text, Nat) { (total, same, reset) }
    }`;

  test("it consumes and produces variables, and leaves the others", async () => {
    const { actor, replica } = await deploy(before);
    const next = await compileActor(after);
    const upgraded: Untyped = await replica.upgrade(actor, next);
    expect(await upgraded.read()).toEqual(["5", "old", 0n]);
    await expect(replica.upgrade(actor, next)).rejects.toThrow(
      "the migration needs the stable variable count",
    );
  });

  test("it is ignored by a fresh installation", async () => {
    expect(await (await deploy(after)).actor.read()).toEqual(["fresh", "fresh", 0n]);
  });

  test("it applies to saved state once", async () => {
    const { actor, replica } = await deploy(before);
    const next = await compileActor(after);
    let state = await replica.save(actor);
    for (let start = 0; start < 2; start++) {
      const restarted = testReplica().replica;
      const restored: Untyped = await restarted.install(next, { state });
      expect(await restored.read()).toEqual(["5", "old", 0n]);
      state = await restarted.save(restored);
    }
  });
});
