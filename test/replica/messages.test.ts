import { describe, expect, test } from "vitest";
import { deploy } from "./support.js";

/** What `body` prints as an update method, beside the declarations `members`. */
async function printedByMethod(members: string, body: string) {
  const { actor, printed } = await deploy(
    `actor Self { let print = Prim.debugPrint; ${members}; public func go() : async () { ${body} } }`,
  );
  await actor.go();
  return printed;
}

describe("message order", () => {
  test("calls and async blocks are queued, and run in the order they were sent", async () => {
    const printed = await printedByMethod(
      `public func say(t : Text) : async () { print t }; public func tell(t : Text) : () { print t }`,
      `let a = say "a"; tell "b"; let c = async { print "c" }; print "sent"; await c; print "end"; await a`,
    );
    expect(printed).toEqual(["sent", "a", "b", "c", "end"]);
  });

  test("await* runs at once, and again each time", async () => {
    const printed = await printedByMethod(
      `func step() : async* () { print "step" }`,
      `let queued = async { print "queued" }; let c = step(); await* c; await* c; await queued`,
    );
    expect(printed).toEqual(["step", "step", "queued"]);
  });

  test("await yields even on a finished future, and await? does not", async () => {
    const printed = await printedByMethod(
      `public func tell(t : Text) : () { print t }`,
      `let f = async {}; await f; tell "1"; await? f; print "2"; await f; print "3"`,
    );
    expect(printed).toEqual(["2", "1", "3"]);
  });

  test("calls from outside interleave at awaits", async () => {
    const { actor } = await deploy(`actor {
      var n = 0;
      public func racy() : async Nat { let seen = n; await async {}; n := seen + 1; n }
    }`);
    expect(await Promise.all([actor.racy(), actor.racy()])).toEqual([1n, 1n]);
  });

  test("two replicas run side by side without sharing a journal", async () => {
    const code = `actor {
      var n = 0;
      func add() : async* () { n += 1 };
      public func run(fail : Bool) : async () { await* add(); await* add(); assert not fail };
      public query func read() : async Nat { n }
    }`;
    const [one, two] = [await deploy(code), await deploy(code)];
    await Promise.allSettled([
      one.actor.run(true),
      two.actor.run(false),
      one.actor.run(false),
      two.actor.run(true),
    ]);
    expect([await one.actor.read(), await two.actor.read()]).toEqual([2n, 2n]);
  });

  test("an endless exchange of messages keeps no caller waiting", async () => {
    const { actor, replica } = await deploy(`actor {
      var n = 0;
      public func spin() : () { n += 1; spin() };
      public query func read() : async Nat { n }
    }`);
    await actor.spin();
    expect(await actor.read()).toBeGreaterThan(1000n);
    replica.close();
    await expect(actor.read()).rejects.toThrow("the replica is closed");
  });
});

describe("commit points", () => {
  const code = `actor {
    var n = 0;
    public func bump() : () { n += 100 };
    public func trapAfterAwait() : async () { n += 1; await async {}; n += 10; bump(); assert false };
    public func throws() : async () { n += 1; throw Prim.error "no" };
    public func catches() : async () { try { n += 1; assert false } catch _ { Prim.debugPrint "caught" } };
    public query func scribble() : async Nat { n += 1; n };
    public func askQuery() : async Nat { ignore await scribble(); n };
    public query func read() : async Nat { n }
  }`;

  test("a trap undoes what followed the last await, messages included", async () => {
    const { actor } = await deploy(code);
    await expect(actor.trapAfterAwait()).rejects.toMatchObject({ code: { tag: "canister_error" } });
    expect(await actor.read()).toBe(1n);
  });

  test("a throw commits", async () => {
    const { actor } = await deploy(code);
    await expect(actor.throws()).rejects.toMatchObject({ message: "no", code: { tag: "canister_reject" } });
    expect(await actor.read()).toBe(1n);
  });

  test("a message cannot catch its own trap", async () => {
    const { actor, printed } = await deploy(code);
    await expect(actor.catches()).rejects.toThrow("assertion failed");
    expect([printed, await actor.read()]).toEqual([[], 0n]);
  });

  test("a query changes nothing, whoever calls it", async () => {
    const { actor } = await deploy(code);
    expect([await actor.scribble(), await actor.askQuery(), await actor.read()]).toEqual([1n, 0n, 0n]);
  });
});

describe("errors", () => {
  test("each failure has its code, and leaves a message as a plain reject", async () => {
    const printed = await printedByMethod(
      `public func traps() : async () { Prim.trap "t" };
       public func passes() : async () { await traps() };
       func deep(n : Nat) : Nat { 1 + deep(n + 1) };
       func report(e : Prim.Types.Error) { print(debug_show Prim.errorCode e) }`,
      `try await traps() catch e report e;
       try await passes() catch e report e;
       try ignore await async deep 0 catch e report e;
       try await (actor "2vxsx-fae" : actor { f : () -> async () }).f() catch e report e;
       try await (actor (debug_show Prim.principalOfActor Self) : actor { f : () -> async () }).f() catch e report e`,
    );
    expect(printed).toEqual([
      "#canister_error",
      "#canister_reject",
      "#canister_error",
      "#destination_invalid",
      "#canister_error",
    ]);
  });

  test("a trap that nobody awaits is reported, and a handled one is not", async () => {
    const { actor, unhandled } = await deploy(`actor {
      public func oneWay() : () { Prim.trap "one way" };
      public func go() : async () {
        oneWay();
        ignore async { Prim.trap "ignored"; () };
        let late = async { Prim.trap "handled"; () };
        await async {};
        try await late catch _ {}
      }
    }`);
    await actor.go();
    expect(unhandled.map((error) => (error.cause as Error).message)).toEqual(["one way", "ignored"]);
  });
});

describe("finally", () => {
  const code = `actor {
    var locked = false;
    var n = 0;
    let print = Prim.debugPrint;
    public func afterAwait() : async () {
      try { locked := true; await async {}; n += 1; ignore 1 / (n - n : Nat) }
      finally { print("cleanup " # debug_show n); locked := false }
    };
    public func beforeAwait() : async () { try { assert false } finally { print "cleanup" } };
    public func inHandler() : async () {
      try { await async { throw Prim.error ""; () } } catch _ { assert false } finally { print "cleanup" }
    };
    public func afterLeaving() : async () { try { await async {} } finally { print "cleanup" }; assert false };
    public func local() : async () {
      var step = 0;
      try { step := 1; await async {}; step := 2; assert false } finally { print(debug_show step) }
    };
    public query func isLocked() : async Bool { locked }
  }`;

  test.each([
    ["afterAwait", ["cleanup 0"]],
    ["beforeAwait", []],
    ["inHandler", ["cleanup"]],
    ["afterLeaving", ["cleanup", "cleanup"]],
    ["local", ["1"]],
  ])("on a trap in %s, it runs as compiled", async (method, expected) => {
    const { actor, printed } = await deploy(code);
    await expect(actor[method]()).rejects.toMatchObject({ code: { tag: "canister_error" } });
    expect([printed, await actor.isLocked()]).toEqual([expected, false]);
  });

  test("it runs on return, break and throw, innermost first", async () => {
    const printed = await printedByMethod(
      `func f() : async* Nat { try { try { return 1 } finally { print "a" } } finally { print "b" } }`,
      `ignore await* f();
       label out { try { break out } finally { print "c" } };
       try { try { throw Prim.error "e" } finally { print "d" } } catch e { print(Prim.errorMessage e) }`,
    );
    expect(printed).toEqual(["a", "b", "c", "d", "e"]);
  });
});

describe("composite queries", () => {
  const code = `actor {
    var n = 0;
    public func add() : async () { n += 1000 };
    public query func peek() : async Nat { n };
    public composite query func total() : async [Nat] {
      Prim.debugPrint "start";
      n += 1;
      let first = await peek();
      Prim.debugPrint "middle";
      n += 1;
      [first, await peek(), n]
    }
  }`;

  test("one keeps its own changes, shows them to nobody, and prints once", async () => {
    const { actor, printed } = await deploy(code);
    expect([await actor.total(), await actor.peek()]).toEqual([[0n, 0n, 2n], 0n]);
    expect(printed).toEqual(["start", "middle"]);
  });

  test("an update that arrives meanwhile waits for it", async () => {
    const { actor } = await deploy(code);
    const [total] = await Promise.all([actor.total(), actor.add()]);
    expect([total, await actor.peek()]).toEqual([[0n, 0n, 2n], 1000n]);
  });
});

test("a value with a then method is not taken for a promise", async () => {
  const { actor, replica } = await deploy(`actor Self {
    public func then() : async Nat { 7 };
    public func me() : async actor { then : () -> async Nat } { Self };
    public func go() : async Text {
      let other = await me();
      let record = await async ({ then = other.then });
      debug_show { then = await record.then() }
    }
  }`);
  expect(await actor.go()).toBe("{then = 7}");
  expect([...(await replica.call(actor, "then", Uint8Array.of(68, 73, 68, 76, 0, 0)))].at(-1)).toBe(7);
});

test("a reference whose type differs from the callee's converts as Candid does", async () => {
  const printed = await printedByMethod(
    `public func f(r : { a : Int; b : ?Text }) : async ({ a : Int; b : ?Text }) { r }`,
    `let view = Prim.actorOfPrincipal<actor { f : { a : Nat } -> async { a : Int; c : ?Nat } }>(Prim.principalOfActor Self);
     print(debug_show (await view.f { a = 1 }))`,
  );
  expect(printed).toEqual(["{a = +1; c = null}"]);
});
