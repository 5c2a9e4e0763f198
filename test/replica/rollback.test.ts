import fc from "fast-check";
import { expect, test } from "vitest";
import type { Untyped } from "../support/motoko.js";
import { compileActor, SECOND, testReplica } from "./support.js";

/** Each changes one kind of state, by the number `n`. */
const MUTATIONS = [
  "variable += n",
  "optional := if (n % 2 == 0) null else ?n",
  "record.field += n",
  "record.inner := { var field = n }",
  "record.inner.field *= 2",
  "array[n % 8] += n",
  "array.put(n % 8, n)",
  "VarArray.sortInPlace(array, Nat.compare)",
  "VarArray.reverseInPlace(array)",
  "counter.add n",
  "counter.exposed += n",
  "ignore closure n",
  "ignore cursor.next()",
  "ignore range.next()",
  "ignore letters.next()",
  "ignore listCursor.next()",
  "List.add(list, n)",
  "ignore List.removeLast list",
  "List.sortInPlace(list, Nat.compare)",
  "for (k in Nat.range(n, n + 20)) Map.add(map, Nat.compare, k * 7 % 300, n)",
  "for (k in Nat.range(n, n + 20)) Map.remove(map, Nat.compare, k)",
  "if (n % 8 == 0) Map.clear map",
  "Set.add(set, Nat.compare, n)",
  "Set.remove(set, Nat.compare, n)",
  "Queue.pushBack(queue, n)",
  "ignore Queue.popFront queue",
  "Stack.push(stack, n)",
  "ignore Stack.pop stack",
  "PriorityQueue.push(heap, Nat.compare, n)",
  "ignore PriorityQueue.pop(heap, Nat.compare)",
  "pure := PureMap.add(pure, Nat.compare, n, n)",
  "buffer.add n",
  "ignore buffer.removeLast()",
  "hashMap.put(debug_show n, n)",
  "hashMap.delete(debug_show n)",
  "trieMap.put(debug_show n, n)",
  "tree.put(n, n)",
  "ignore random.nat8()",
  "ignore Prim.regionGrow(region, 1)",
  "Prim.regionStoreNat64(region, Prim.natToNat64(n % 50), Prim.natToNat64 n)",
  "lastRegion := Prim.regionId(Prim.regionNew())",
  "ignore Prim.cyclesBurn<system> n",
  "lastTimer := Prim.setTimer<system>(1_000_000_000, false, func() : async () { fired := fired * 3 + n })",
  "Prim.cancelTimer lastTimer",
];

const ACTOR = `
  import List "mo:core/List"; import Map "mo:core/Map"; import Nat "mo:core/Nat"; import Set "mo:core/Set";
  import Queue "mo:core/Queue"; import Stack "mo:core/Stack"; import PriorityQueue "mo:core/PriorityQueue";
  import PureMap "mo:core/pure/Map"; import VarArray "mo:core/VarArray"; import Iter "mo:core/Iter";
  import Random "mo:core/Random"; import Buffer "mo:base/Buffer"; import HashMap "mo:base/HashMap";
  import TrieMap "mo:base/TrieMap"; import RBTree "mo:base/RBTree"; import Text "mo:base/Text";
  actor {
    class Counter() {
      var hidden = 0;
      public var exposed = 0;
      public func add(n : Nat) { hidden += n; exposed += 1 };
      public func read() : Nat { hidden }
    };
    func accumulator() : Nat -> Nat { var sum = 0; func(n : Nat) : Nat { sum += n; sum } };

    var variable = 0; var optional : ?Nat = null; var received = 0;
    var fired = 0; var lastTimer = 0; var lastRegion = 0;
    let record = { var field = 0; var inner = { var field = 1 } };
    let array = [var 5, 3, 8, 1, 9, 2, 7, 4];
    let counter = Counter();
    let closure = accumulator();
    let cursor = array.values();
    let range = Nat.range(0, 1000);
    let letters = "abcdefghij".chars();
    let listCursor = List.values(List.fromArray<Nat>([1, 2, 3, 4, 5, 6]));
    let list = List.empty<Nat>();
    let map = Map.empty<Nat, Nat>();
    let set = Set.empty<Nat>();
    let queue = Queue.empty<Nat>();
    let stack = Stack.empty<Nat>();
    let heap = PriorityQueue.empty<Nat>();
    var pure = PureMap.empty<Nat, Nat>();
    let buffer = Buffer.Buffer<Nat>(1);
    let hashMap = HashMap.HashMap<Text, Nat>(1, Text.equal, Text.hash);
    let trieMap = TrieMap.TrieMap<Text, Nat>(Text.equal, Text.hash);
    let tree = RBTree.RBTree<Nat, Nat>(Nat.compare);
    let random = Random.seed(1);
    let region = Prim.regionNew();
    ignore Prim.regionGrow(region, 1);

    public func receive(n : Nat) : () { received := received * 3 + n };

    public func run(steps : [(Nat, Nat)], trapAt : ?Nat) : async () {
      for (index in steps.keys()) {
        let (kind, n) = steps[index];
        switch kind {
          ${MUTATIONS.map((mutation, kind) => `case ${kind} { ${mutation} };`).join("\n")}
          case ${MUTATIONS.length} receive n;
          case _ await async {}
        };
        assert trapAt != ?index
      }
    };

    public query func read() : async Text {
      debug_show (
        (variable, optional, received, fired, lastTimer, lastRegion, record, array),
        (counter.read(), counter.exposed, closure 0),
        (cursor.next(), range.next(), letters.next(), listCursor.next(), random.nat8()),
        (List.toArray list, Iter.toArray(Map.entries map), Map.size map, Iter.toArray(Set.values set)),
        (Iter.toArray(Queue.values queue), Iter.toArray(Stack.values stack), Iter.toArray(PureMap.entries pure)),
        Iter.toArray<Nat>({ next = func() : ?Nat = PriorityQueue.pop(heap, Nat.compare) }),
        (Buffer.toArray buffer, buffer.capacity(), Iter.toArray(hashMap.entries()), hashMap.size()),
        (Iter.toArray(trieMap.entries()), trieMap.size(), Iter.toArray(tree.entries())),
        (Prim.regionSize region, Prim.regionLoadBlob(region, 0, 64), Prim.cyclesBalance()),
      )
    }
  }`;

/** After the mutations come a one-way call and a commit. */
const AWAIT = BigInt(MUTATIONS.length + 1);

test("a trap at any point leaves the state of an actor that never ran the undone steps", async () => {
  const definition = await compileActor(ACTOR);
  const step = fc.tuple(
    fc.noBias(fc.bigInt({ min: 0n, max: AWAIT })),
    fc.noBias(fc.bigInt({ min: 0n, max: 99n })),
  );
  const message = fc.record({
    steps: fc.array(step, { minLength: 1, maxLength: 40, size: "max" }),
    trapAt: fc.option(fc.nat(), { freq: 3 }),
  });
  const property = fc.asyncProperty(fc.array(message, { maxLength: 12, size: "max" }), async (messages) => {
    const replicas = [testReplica().replica, testReplica().replica];
    const [trapping, control]: Untyped[] = await Promise.all(
      replicas.map((replica) => replica.install(definition)),
    );
    for (const { steps, trapAt } of messages) {
      if (trapAt === null) {
        await Promise.all([trapping.run(steps, null), control.run(steps, null)]);
      } else {
        const last = trapAt % steps.length;
        const committed = steps.slice(0, last + 1).findLastIndex(([kind]) => kind === AWAIT) + 1;
        await expect(trapping.run(steps, BigInt(last))).rejects.toThrow("assertion failed");
        await control.run(steps.slice(0, committed), null);
      }
      await Promise.all(replicas.map((replica) => replica.advanceTime(SECOND / 2n)));
      expect(await trapping.read()).toBe(await control.read());
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 80 });
});

test("rewriting two slots a million times is undone, across a compaction of the journal", async () => {
  const { replica } = testReplica();
  const actor: Untyped = await replica.install(
    await compileActor(`actor {
      let cells = [var 1, 2];
      public func churn() : async () { var n = 0; while (n < 1_200_000) { cells[n % 2] := n; n += 1 }; assert false };
      public query func read() : async (Nat, Nat) { (cells[0], cells[1]) }
    }`),
  );
  await expect(actor.churn()).rejects.toThrow("assertion failed");
  expect(await actor.read()).toEqual([1n, 2n]);
});
