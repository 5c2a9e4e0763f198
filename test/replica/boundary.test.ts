import { Principal } from "@icp-sdk/core/principal";
import { describe, expect, test } from "vitest";
import { toCandid } from "../../stdlib/candid/index.js";
import { MotokoError, type StandInCall } from "../../stdlib/replica/index.js";
import { Shape } from "../../stdlib/runtime/shape.js";
import { deploy } from "./support.js";

const ALICE = Principal.selfAuthenticating(Uint8Array.of(1));

describe("arguments from JavaScript", () => {
  const code = `actor {
    type List = ?(Nat, List);
    var calls = 0;
    var kept : { bytes : Blob; items : [Nat] } = { bytes = ""; items = [] };
    public func nat(_ : Nat) : async () { calls += 1 };
    public func byte(_ : Nat8) : async () { calls += 1 };
    public func text(_ : Text) : async () { calls += 1 };
    public func who(_ : Principal) : async () { calls += 1 };
    public func order(_ : { lines : [{ kind : { #a; #b : ?Char } }] }) : async () { calls += 1 };
    public func list(l : List) : async List { calls += 1; l };
    public func nested(o : ??Nat) : async Text { debug_show o };
    public func keep(value : { bytes : Blob; items : [Nat] }) : async () { kept := value };
    public query func read() : async { bytes : Blob; items : [Nat] } { kept };
    public query func count() : async Nat { calls }
  }`;
  const cycle: unknown[] = [1n];
  cycle.push([2n, [3n, cycle]]);

  test.each([
    ["nat", [1], "nat: argument 1: expected Nat (a bigint from 0), got the number 1"],
    ["nat", [-1n], "got the bigint -1"],
    ["nat", [], "nat: expected 1 argument, got 0"],
    ["byte", [256], "expected Nat8 (a whole number from 0 to 255), got the number 256"],
    ["text", ["\ud800"], "no lone surrogate"],
    ["who", ["aaaaa-aa"], "expected Principal"],
    ["order", [{}], "at .lines: expected an array, got undefined"],
    [
      "order",
      [{ lines: [{ kind: { tag: "c" } }] }],
      'at .lines[0].kind.tag: expected one of a, b, got the string "c"',
    ],
    ["order", [{ lines: [{ kind: { tag: "b", value: "xy" } }] }], "at .lines[0].kind.value: expected Char"],
    ["list", [cycle], "does not contain itself"],
  ])("%s refuses a wrong one by name (%#)", async (method, values, message) => {
    const { actor } = await deploy(code);
    const error = await actor[method](...values).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(message);
    expect(await actor.count()).toBe(0n);
  });

  test("are copied on the way in and out", async () => {
    const { actor } = await deploy(code);
    const value = { bytes: Buffer.of(1), items: [1n], extra: true };
    const kept = actor.keep(value);
    value.bytes[0] = 2;
    value.items.push(2n);
    await kept;
    const first = await actor.read();
    first.bytes[0] = 3;
    first.items.push(3n);
    expect(await actor.read()).toEqual({ bytes: Uint8Array.of(1), items: [1n] });
  });

  test("may be deeper than the stack", async () => {
    const { actor } = await deploy(code);
    let list = null;
    for (let index = 0n; index < 50_000n; index++) list = [index, list];
    let length = 0;
    for (let rest = await actor.list(list); rest !== null; rest = rest[1]) length++;
    expect(length).toBe(50_000);
  });

  test("keep the depth of nested options", async () => {
    const { actor } = await deploy(code);
    const { some } = await import("../../stdlib/runtime/option.js");
    const shown = [await actor.nested(null), await actor.nested(some(null)), await actor.nested(1n)];
    expect(shown).toEqual(["null", "?null", "?(?1)"]);
  });
});

describe("callers", () => {
  const code = `actor {
    public shared query ({ caller }) func whoami() : async Principal { caller };
    public shared ({ caller }) func set(n : Nat) : async Principal { ignore n; caller };
    public func viaSelf() : async Principal { await set 13 };
    system func inspect({ arg : Blob; msg : { #whoami : Any; #set : () -> Nat; #viaSelf : Any } }) : Bool {
      switch msg { case (#set n) n() != 13 and arg.size() < 12; case _ true }
    }
  }`;

  test("a handle calls as the principal it was made for", async () => {
    const { actor, replica } = await deploy(code);
    expect((await actor.whoami()).isAnonymous()).toBe(true);
    expect(await replica.as(ALICE.toText(), actor).whoami()).toEqual(ALICE);
    expect(() => replica.as("nonsense", actor)).toThrow('caller: "nonsense" is not a principal');
  });

  test("inspect sees calls from outside, and no others", async () => {
    const { actor, replica } = await deploy(code);
    await actor.set(1n);
    await expect(actor.set(13n)).rejects.toThrow("refused message");
    await expect(actor.set(2n ** 64n)).rejects.toThrow("refused message");
    expect(await actor.viaSelf()).toEqual(replica.principalOf(actor));
  });

  test("a raw call takes and gives Candid", async () => {
    const { actor, replica } = await deploy(code);
    const reply = await replica.call(actor, "set", toCandid([1n], [Shape.Nat]), { caller: ALICE });
    expect(reply).toEqual(toCandid([ALICE], [Shape.Principal]));
    await expect(replica.call(actor, "set", Uint8Array.of(1))).rejects.toThrow("IDL error");
    await expect(replica.call(actor, "set", reply, { query: true })).rejects.toThrow("no query method 'set'");
  });
});

describe("stand-ins", () => {
  const code = `actor {
    type Ledger = actor { pay : Nat -> async Nat };
    public func pay(ledger : Ledger, amount : Nat) : async Text {
      try {
        let paid = await (with cycles = 10) ledger.pay amount;
        debug_show (paid, Prim.cyclesRefunded())
      } catch e { debug_show Prim.errorCode e # " " # Prim.errorMessage e }
    };
    public func sign() : async Blob {
      await (actor "aaaaa-aa" : actor { sign_with_ecdsa : Text -> async Blob }).sign_with_ecdsa "m"
    };
    public func random() : async Blob { await (actor "aaaaa-aa" : actor { raw_rand : () -> async Blob }).raw_rand() }
  }`;

  test("one answers in its own time, learns its caller and may keep cycles", async () => {
    const { actor, replica } = await deploy(code);
    const callers: Principal[] = [];
    const ledger = {
      async pay(amount: bigint, call: StandInCall) {
        await new Promise((resolve) => setTimeout(resolve, 1));
        callers.push(call.caller);
        return amount + call.acceptCycles(3n);
      },
    };
    replica.register("ryjl3-tyaaa-aaaaa-aaaba-cai", ledger);
    expect(await actor.pay(ledger, 1n)).toBe("(4, 7)");
    expect(callers).toEqual([replica.principalOf(actor)]);
  });

  test.each([
    [() => 1, /^#canister_error pay of the stand-in .* result 1: expected Nat/],
    [() => Promise.reject(new MotokoError("no funds")), /^#canister_reject no funds$/],
    [undefined, /has no method 'pay'/],
  ])("its failure is a reject (%#)", async (pay, expected) => {
    const { actor, replica } = await deploy(code);
    const ledger = { pay };
    replica.register("canister:ledger", ledger);
    expect(await actor.pay(ledger, 1n)).toMatch(expected);
  });

  test("one supplies what the management canister lacks, and leaves it the rest", async () => {
    const { actor, replica } = await deploy(code);
    await expect(actor.sign()).rejects.toThrow('replica.register("aaaaa-aa", { sign_with_ecdsa');
    replica.register("aaaaa-aa", { sign_with_ecdsa: (text: string) => new TextEncoder().encode(text) });
    expect(await actor.sign()).toEqual(Uint8Array.of(109));
    expect(await actor.random()).toHaveLength(32);
  });

  test("randomness follows from the seed", async () => {
    const draw = async (seed: number) => (await deploy(code, { seed })).actor.random();
    expect(await draw(1)).toEqual(await draw(1));
    expect(await draw(1)).not.toEqual(await draw(2));
  });
});
