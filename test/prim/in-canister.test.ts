import { expect, test } from "vitest";
import { deploy, SECOND } from "../replica/support.js";

test("the library reaches the replica for randomness, raw calls, cycles, timers and the clock", async () => {
  const code = `
    import Cycles "mo:core/Cycles";
    import Debug "mo:core/Debug";
    import IC "mo:core/InternetComputer";
    import Principal "mo:core/Principal";
    import Random "mo:core/Random";
    import Time "mo:core/Time";
    import Timer "mo:core/Timer";
    actor self {
      let state = Random.emptyState();
      public func draw() : async (Nat, Int, Nat) {
        let roll = await* Random.cryptoFromState(state).natRange(7, 9);
        (roll, await Random.intRange(-3, -2), state.bytes.size() - state.index)
      };
      public func double(n : Nat) : async Nat { 2 * n };
      public func viaRaw() : async ?Nat { from_candid (await IC.call(Principal.fromActor self, "double", to_candid (21))) };
      public func keep() : async Nat { Cycles.accept<system> 3 };
      public func pay() : async (Nat, Nat) { (await (with cycles = 10) keep(), Cycles.refunded()) };
      public func remind() : async () {
        ignore Timer.setTimer<system>(#seconds 2, func() : async () { Debug.print(debug_show (Time.now() / 1_000_000_000)) })
      };
    }`;
  const { actor, replica, printed } = await deploy(code, { time: 0n });
  expect(await actor.draw()).toEqual([expect.toBeOneOf([7n, 8n]), -3n, 24n]);
  expect(await actor.viaRaw()).toBe(42n);
  expect(await actor.pay()).toEqual([3n, 7n]);
  await actor.remind();
  await replica.advanceTime(5n * SECOND);
  expect(printed).toEqual(["+2"]);
});
