import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { StateError } from "../../stdlib/replica/index.js";
import type { TestOptions, Untyped } from "../support/motoko.js";
import { compileActor, deploy, testReplica } from "./support.js";

const saved = (name: string) => readFileSync(new URL(`saved/${name}`, import.meta.url));

/** The actor after `fill`, saved and then restored in another replica. */
async function restarted(code: string, options?: TestOptions): Promise<Untyped> {
  const { actor, replica, definition } = await deploy(code, options);
  await actor.fill();
  return testReplica().replica.install(definition, { state: await replica.save(actor) });
}

describe("every stable type", () => {
  const code = saved("every-type.mo").toString();
  const expected = saved("every-type.txt").toString().trimEnd();

  test("comes back from a save", async () => {
    expect(await (await restarted(code)).read()).toBe(expected);
  });

  test("is saved as the same bytes after a restart", async () => {
    const { actor, replica, definition } = await deploy(code);
    await actor.fill();
    const state = await replica.save(actor);
    const next = testReplica().replica;
    expect(await next.save(await next.install(definition, { state }))).toEqual(state);
  });

  test("comes back from a file of format version 1", async () => {
    const state = saved("every-type.v1.state");
    const actor: Untyped = await testReplica().replica.install(await compileActor(code), { state });
    expect(await actor.read()).toBe(expected);
  });
});

test("sharing and cycles are kept, also of one record seen at several types", async () => {
  const actor = await restarted(`import Map "mo:core/Map"; import Nat "mo:core/Nat";
    persistent actor {
      type Node = { var next : ?Node; children : Map.Map<Nat, Node>; var mark : Nat };
      var hidden : { var n : Nat; inner : Any } = { var n = 0; inner = 0 };
      var narrow : { var n : Nat; inner : { a : Nat } } = { var n = 0; inner = { a = 0 } };
      var wide : { var n : Nat; inner : { b : Nat } } = { var n = 0; inner = { b = 0 } };
      var hiddenAgain = hidden;
      let cells = [var 0];
      var pair = ([var 0], [var 0]);
      let node : Node = { var next = null; children = Map.empty(); var mark = 0 };
      public func fill() : async () {
        let record = { var n = 1; inner = { a = 2; b = 3 } };
        hidden := record; narrow := record; wide := record; hiddenAgain := record;
        pair := (cells, cells);
        node.next := ?node;
        Map.add(node.children, Nat.compare, 1, node)
      };
      public func poke() : async Text {
        hidden.n += 1; cells[0] := 5; node.mark := 6;
        debug_show (narrow.n, wide.n, narrow.inner.a, wide.inner.b, pair,
          do ? { (node.next!.mark, Map.get(node.children, Nat.compare, 1)!.mark) })
      }
    }`);
  expect(await actor.poke()).toBe("(2, 2, 2, 3, ([var 5], [var 5]), ?(6, 6))");
});

test("neither a deep value nor a much shared one is too large", async () => {
  const actor = await restarted(`persistent actor {
    type List = ?(Nat, List);
    type Tree = { #leaf; #fork : (Tree, Tree) };
    var list : List = null;
    var tree : Tree = #leaf;
    public func fill() : async () {
      var n = 0;
      while (n < 50_000) { list := ?(n, list); if (n < 200) tree := #fork(tree, tree); n += 1 }
    };
    func length(l : List, n : Nat) : Nat = switch l { case null n; case (?(_, rest)) length(rest, n + 1) };
    func depth(t : Tree) : Nat = switch t { case (#leaf) 0; case (#fork(_, right)) 1 + depth right };
    public query func read() : async (Nat, Nat) { (length(list, 0), depth tree) }
  }`);
  expect(await actor.read()).toEqual([50_000n, 200n]);
});

test("saving runs preupgrade for the saved state alone", async () => {
  const { actor, replica, definition } = await deploy(`actor {
    var live = 0;
    stable var parked = 0;
    system func preupgrade() { parked := live; live := 0 };
    system func postupgrade() { live := parked };
    public func add() : async Nat { live += 1; live }
  }`);
  await actor.add();
  const restored: Untyped = await testReplica().replica.install(definition, {
    state: await replica.save(actor),
  });
  expect([await actor.add(), await restored.add()]).toEqual([2n, 2n]);
});

test("the canisters that an actor created are saved with it", async () => {
  const files = {
    "Bucket.mo": `persistent actor class Bucket(step : Nat) { var n = 0; public func add() : async Nat { n += step; n } }`,
  };
  const actor = await restarted(
    `import Lib "Bucket";
     persistent actor {
       var bucket : ?Lib.Bucket = null;
       public func fill() : async () { let made = await Lib.Bucket 5; ignore await made.add(); bucket := ?made };
       public func add() : async Nat { let ?old = bucket else return 0; assert (await Lib.Bucket 1) != old; await old.add() }
     }`,
    { files },
  );
  expect(await actor.add()).toBe(10n);
});

test("an actor class keeps its arguments and its installer unless it is given others", async () => {
  const definition = await compileActor(`shared ({ caller }) persistent actor class C(name : Text) {
    public query func read() : async Text { name # " " # debug_show caller }
  }`);
  const { replica } = testReplica();
  await expect(replica.install(definition)).rejects.toThrow("C: expected 1 argument, got 0");
  const state = await replica.save(
    await replica.install(definition, { arguments: ["a"], caller: "aaaaa-aa" }),
  );
  const same: Untyped = await testReplica().replica.install(definition, { state });
  const other: Untyped = await testReplica().replica.install(definition, { state, arguments: ["b"] });
  expect([await same.read(), await other.read()]).toEqual(["a aaaaa-aa", "b aaaaa-aa"]);
});

describe("state that cannot be used is refused, and leaves nothing behind", () => {
  const code = `persistent actor { var n = 1; public query func read() : async Nat { n } }`;

  test("with any byte changed, or cut short at any length", async () => {
    const { actor, replica, definition } = await deploy(code);
    const state = await replica.save(actor);
    const fresh = testReplica().replica;
    for (let index = 0; index < state.length; index++) {
      const changed = state.with(index, state[index] ^ 1);
      await expect(fresh.install(definition, { state: changed })).rejects.toThrow(StateError);
      await expect(fresh.install(definition, { state: state.subarray(0, index) })).rejects.toThrow(
        StateError,
      );
    }
    await expect(fresh.install(definition, { state })).resolves.toBeDefined();
  });

  test("from a newer release", async () => {
    const { actor, replica, definition } = await deploy(code);
    const body = (await replica.save(actor)).subarray(0, -32).with("mo2ts state\n".length, 2);
    const state = Buffer.concat([body, createHash("sha256").update(body).digest()]);
    await expect(testReplica().replica.install(definition, { state })).rejects.toThrow("format version 2");
  });

  test("of another type", async () => {
    const { actor, replica, definition } = await deploy(code);
    const state = await replica.save(actor);
    const fresh = testReplica().replica;
    const other = await compileActor(`persistent actor { var n = "" }`);
    await expect(fresh.install(other, { state })).rejects.toThrow("n would change from Nat to Text");
    expect(fresh.principalOf(await fresh.install(definition, { state }))).toEqual(replica.principalOf(actor));
  });
});
