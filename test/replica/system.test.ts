import { describe, expect, test, vi } from "vitest";
import { Replica } from "../../stdlib/replica/index.js";
import type { Untyped } from "../support/motoko.js";
import { compileActor, deploy, SECOND } from "./support.js";

describe("timers", () => {
  const code = `actor {
    func note(name : Text) : () -> async () = func() : async () { Prim.debugPrint(name # debug_show (Prim.time() / 1_000_000_000)) };
    public func start(name : Text, seconds : Nat64, recurring : Bool) : async Nat {
      let id = Prim.setTimer<system>(seconds * 1_000_000_000, recurring, note name);
      assert name != "trap";
      id
    };
    public func cancel(id : Nat, fail : Bool) : async () { Prim.cancelTimer id; assert not fail }
  }`;

  test("advancing runs each at each of its times, and a jump runs each once", async () => {
    const { actor, replica, printed } = await deploy(code, { time: 0n });
    await actor.start("every", 2n, true);
    await actor.start("once", 3n, false);
    await replica.advanceTime(5n * SECOND);
    await replica.setTime(21n * SECOND);
    await replica.advanceTime(SECOND);
    expect(printed).toEqual(["every2", "once3", "every4", "every21", "every22"]);
  });

  test("setting and cancelling are undone by a trap", async () => {
    const { actor, replica, printed } = await deploy(code, { time: 0n });
    await expect(actor.start("trap", 1n, false)).rejects.toThrow();
    const [kept, cancelled] = [
      await actor.start("kept", 1n, false),
      await actor.start("cancelled", 1n, false),
    ];
    await expect(actor.cancel(kept, true)).rejects.toThrow();
    await actor.cancel(cancelled, false);
    await replica.advanceTime(SECOND);
    expect([kept, printed]).toEqual([1n, ["kept1"]]);
  });

  test("they wait in real time on the production host", async () => {
    const definition = await compileActor(code);
    vi.useFakeTimers({ now: 0 });
    try {
      const printed: string[] = [];
      const replica = new Replica({ print: (line) => printed.push(line) });
      const actor: Untyped = await replica.install(definition);
      await actor.start("every", 2n, true);
      await vi.advanceTimersByTimeAsync(5000);
      replica.close();
      await vi.advanceTimersByTimeAsync(5000);
      expect(printed).toEqual(["every2", "every4"]);
      await expect(replica.setTime(0n)).rejects.toThrow("testHost()");
    } finally {
      vi.useRealTimers();
    }
  });

  test("an actor's own timer function and its heartbeat run in rounds", async () => {
    const { replica, printed } = await deploy(
      `actor {
        system func timer(set : Nat64 -> ()) : async () { Prim.debugPrint "timer"; set(Prim.time() + 10) };
        system func heartbeat() : async () { Prim.debugPrint "beat" }
      }`,
      { time: 100n },
    );
    await replica.advanceTime(4n);
    await replica.advanceTime(6n);
    expect(printed).toEqual(["timer", "beat", "beat", "timer"]);
  });

  test("a call with a timeout fails when its deadline passes", async () => {
    const { actor, replica } = await deploy(`actor {
      public func go(slow : actor { f : () -> async () }) : async Text {
        try { await (with timeout = 5) slow.f(); "answered" } catch e { debug_show Prim.errorCode e }
      }
    }`);
    const slow = { f: () => new Promise(() => undefined) };
    replica.register("canister:slow", slow);
    const outcome = actor.go(slow);
    await replica.advanceTime(0n);
    await replica.advanceTime(5n * SECOND);
    expect(await outcome).toBe("#system_unknown");
  });
});

describe("actor classes", () => {
  const files = {
    "Bank.mo": `import Prim "mo:⛔";
      shared ({ caller = owner }) persistent actor class Bank(limit : Nat) {
        var deposits = 0;
        public func deposit(fail : Bool) : async () { deposits += Prim.cyclesAccept<system> limit; assert not fail };
        public query func read() : async (Nat, Nat, Principal) { (deposits, Prim.cyclesBalance(), owner) }
      }`,
  };
  const code = `import Lib "Bank";
    actor {
      public func open() : async Lib.Bank { await (with cycles = 1000) Lib.Bank 30 };
      public func pay(bank : Lib.Bank, fail : Bool) : async Nat {
        try { await (with cycles = 100) bank.deposit fail; Prim.cyclesRefunded() } catch _ 0
      };
      public func upgrade(bank : Lib.Bank) : async () { ignore await (system Lib.Bank)(#upgrade bank)(1) };
      public func reinstall(bank : Lib.Bank) : async () { ignore await (system Lib.Bank)(#reinstall bank)(1) };
      type Id = { canister_id : Principal };
      let ic = actor "aaaaa-aa" : actor {
        stop_canister : Id -> async ();
        delete_canister : Id -> async ();
        canister_status : Id -> async { status : { #running; #stopping; #stopped }; cycles : Nat }
      };
      public func stop(canister_id : Principal) : async Text {
        await ic.stop_canister { canister_id };
        debug_show (await ic.canister_status { canister_id })
      };
      public func delete(canister_id : Principal) : async () { await ic.delete_canister { canister_id } }
    }`;

  test("cycles move with calls, and come back unless they are accepted and committed", async () => {
    const { actor, replica } = await deploy(code, { files });
    const before = replica.cyclesOf(actor);
    const bank = await actor.open();
    expect([await actor.pay(bank, false), await actor.pay(bank, true)]).toEqual([70n, 0n]);
    expect(await bank.read()).toEqual([30n, 1030n, replica.principalOf(actor)]);
    expect(before - replica.cyclesOf(actor)).toBe(1030n);
  });

  test("the system constructor upgrades and reinstalls", async () => {
    const { actor } = await deploy(code, { files });
    const bank = await actor.open();
    await actor.pay(bank, false);
    await actor.upgrade(bank);
    await actor.pay(bank, false);
    expect((await bank.read())[0]).toBe(31n);
    await actor.reinstall(bank);
    expect((await bank.read())[0]).toBe(0n);
  });

  test("a controller can stop and delete a canister, and nobody else can", async () => {
    const { actor, replica, definition } = await deploy(code, { files });
    const bank = await actor.open();
    const id = replica.principalOf(bank);
    const stranger: Untyped = await replica.install(definition);
    await expect(stranger.stop(id)).rejects.toThrow("Only the controllers");
    await expect(actor.delete(id)).rejects.toThrow("must be stopped");
    expect(await actor.stop(id)).toBe("{cycles = 1_000; status = #stopped}");
    await expect(bank.read()).rejects.toThrow("is stopped");
    await actor.delete(id);
    await expect(bank.read()).rejects.toMatchObject({ code: { tag: "destination_invalid" } });
  });
});

test("a mixin's variables are the including actor's: rolled back, and kept by an upgrade", async () => {
  const files = {
    "Count.mo": `mixin (start : Nat) { var count = start; public func add() : async Nat { count += 1; count } }`,
    "Twice.mo": `import Count "Count";
      mixin () { include Count(10); public func twice() : async Nat { ignore await add(); await add() } }`,
  };
  const { actor, replica, definition } = await deploy(
    `import Twice "Twice";
     persistent actor { include Twice(); public func set(n : Nat) : async () { count := n; assert n > 0 } }`,
    { files },
  );
  expect(await actor.twice()).toBe(12n);
  await expect(actor.set(0n)).rejects.toThrow();
  await replica.upgrade(actor, definition);
  expect(await actor.add()).toBe(13n);
});

test("a query gets a certificate that holds the certified data", async () => {
  const { actor } = await deploy(`actor {
    public func set(data : Blob) : async ?Blob { Prim.setCertifiedData data; Prim.getCertificate() };
    public query func get() : async ?Blob { Prim.getCertificate() }
  }`);
  const { Cbor, lookup_path } = await import("@icp-sdk/core/agent");
  expect(await actor.set(Uint8Array.of(7))).toBeNull();
  await expect(actor.set(new Uint8Array(33))).rejects.toThrow("at most 32 bytes");
  const { tree } = Cbor.decode<Untyped>(await actor.get());
  const canister = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1, 1);
  expect(lookup_path(["canister", canister, "certified_data"], tree)).toMatchObject({
    value: Uint8Array.of(7),
  });
});

test("a canister: import finds whoever has that alias in the running replica", async () => {
  const files = {
    "ledger.mo": `persistent actor { public type Chain = ?(Nat, Chain); public func last() : async Chain { ?(1, null) } }`,
  };
  const options = { files, actorAliases: { ledger: "/project/ledger.mo" } };
  const code = `import Ledger "canister:ledger";
    persistent actor { public func go() : async Text { debug_show (await Ledger.last()) } }`;
  const { actor, replica } = await deploy(code, options);
  await expect(actor.go()).rejects.toThrow("nothing is installed or registered as canister:ledger");
  await replica.install(await compileActor(files["ledger.mo"]), { alias: "ledger" });
  expect(await actor.go()).toBe("?(1, null)");
  replica.register("canister:ledger", { last: () => null });
  expect(await actor.go()).toBe("null");
});
