// `mo2ts call`, in this process.
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { runCommandLine } from "../../cli/command-line.js";
import { reportFailure } from "../../cli/terminal.js";
import { readMocFlags } from "../../toolkit/project/moc-flags.js";
import { projectRoot, temporaryFolder, writeFiles } from "../support/cli.js";
import { COUNTER } from "./support.js";

const written = vi.hoisted(() => ["", "", ""]);
vi.mock("../../toolkit/run/descriptor.js", async (original) => ({
  ...(await original()),
  writeAll: (descriptor: number, text: string) => Boolean((written[descriptor] += text)),
}));
vi.stubEnv("NO_COLOR", "1");

function project(code: string, files = {}) {
  const folder = temporaryFolder({ "main.mo": code, ...files });
  const path = join(folder, "main.state");
  async function once(...argumentList: string[]) {
    written.fill("");
    const directory = vi.spyOn(process, "cwd").mockReturnValue(folder);
    const { options, rest } = readMocFlags(["call", "main.mo", ...argumentList]);
    const status = await runCommandLine({ arguments: rest, options }).catch(reportFailure);
    directory.mockRestore();
    return { status, stdout: written[1], stderr: written[2].replaceAll(`${folder}/`, "") };
  }
  const call = (...argumentList: string[]) => once(...argumentList, "--state", path);
  async function reply(...argumentList: string[]) {
    const { status, stdout, stderr } = await call(...argumentList);
    expect(status, stderr).toBe(0);
    return stdout.trimEnd();
  }
  return { folder, path, once, call, reply, edit: (next: string) => writeFiles(folder, { "main.mo": next }) };
}

describe("arguments and replies", () => {
  const { once } = project(
    `import Debug "mo:core/Debug"; import Queue "mo:core/pure/RealTimeQueue"; import Units "units";
    persistent actor Echo {
      type Order = { id : Nat8; price : Float; memo : ?Blob; side : { #buy; #sell : Int } };
      public func order(order : Order) : async Order { order };
      public func two(a : Int, b : Text) : async (Int, Text) { (a, b) };
      public func pair(pair : (Nat, Nat)) : async Nat { pair.0 + pair.1 };
      public func then(list : [Nat]) : async [Nat] { list };
      public func owner(who : Principal) : async Principal { who };
      public query ({ caller }) func whoami() : async Principal { caller };
      public func noisy() : async () { Debug.print("noise") };
      public func references(peer : actor {}) : async (actor {}, shared () -> async (), [Any], Queue.Queue<Nat>) {
        (peer, noisy, [1], Queue.singleton(7));
      };
    }`,
    { "units.mo": "module { public let dozen = 12 }" },
  );

  test.each([
    [
      'order({ id = 255; price = 2; memo = ?"\\00a"; side = #sell(3) })',
      '{id = 255; memo = ?"\\00\\61"; price = 2.000000; side = #sell(+3)}',
    ],
    ['two(2 ** 70, "a" # "é")', '(+1_180_591_620_717_411_303_424, "aé")'],
    ['two((-1, "`${x}`"))', '(-1, "`${x}`")'],
    ["pair(1, 2)", "3"],
    ["pair((1, Units.dozen))", "13"],
    ["then(Array.tabulate<Nat>(3, func i = i * i).reverse())", "[4, 1, 0]"],
    ['owner(Principal.fromText("aaaaa-aa"))', "aaaaa-aa"],
    ["whoami", "2vxsx-fae"],
    [
      'references(actor "aaaaa-aa")',
      '(actor "aaaaa-aa", (actor "rwlgt-iiaaa-aaaaa-aaaaa-cai").noisy, [_], [7])',
    ],
  ])("%s", async (text, reply) => {
    expect(await once(text)).toEqual({ status: 0, stdout: `${reply}\n`, stderr: "" });
  });

  test("--caller is the caller", async () => {
    expect((await once("whoami()", "--caller", "aaaaa-aa")).stdout).toBe("aaaaa-aa\n");
  });

  test("Debug.print stays out of stdout", async () => {
    expect(await once("noisy()")).toEqual({ status: 0, stdout: "()\n", stderr: "noise\n" });
  });

  test.each([
    [
      ["ordr()"],
      /^call:1\.1-1\.5: .*Echo has no public method `ordr`.*its methods: order, two.*mean `order`/s,
    ],
    [["two(1)"], /two takes 2 arguments, not 1.*expected: two\(a : Int, b : Text\)/s],
    [["two(1, 2)"], /^call:1\.8-1\.9: type error.*expected: Text/s],
    [["order({ id = 256; price = 0; memo = null; side = #buy })"], /^call:1\.14-1\.17: .*Nat8's range/],
    [["order({ id = 1; price = 0; side = #buy })"], /memo/],
    [['owner("aaaaa-aa")'], /hint: write a principal as Principal\.fromText/],
    [['owner(principal "aaaaa-aa")'], /hint: write a principal as Principal\.fromText/],
    [["two(1"], /^call:1\.6-1\.6: syntax error/],
    [["noisy(); noisy()"], /expected one call of a method/],
    [[""], /expected one call of a method/],
    [["then(await [])"], /`await` cannot be used here/],
    [["then(return)"], /cannot `return`/],
    [["noisy()", "--caller", "alice"], /--caller: "alice" is not a principal/],
    [["noisy()", "--init", "1"], /^--init:1\.1-1\.2: .*Echo takes 0 arguments, not 1/],
  ])("%j is refused", async (argumentList, message) => {
    expect(await once(...argumentList)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test("a trap in an argument names its place", async () => {
    const { status, stderr } = await once("pair(1, 1 / 0)");
    expect([status, stderr.split("\n")[0]]).toEqual([1, "call:1.9-1.14: trap: divide by zero"]);
  });
});

test.each([
  ["actor { public func f() : async Nat { true } }", "main.mo:1.39-1.43: type error"],
  ["module {}", "main.mo does not end in an actor or an actor class"],
  ["await async {}; actor { public func f() : async () {} }", "main.mo is a script"],
])("the file %s is refused", async (code, message) => {
  const { call, folder } = project(code);
  expect(await call("f()")).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(readdirSync(folder)).toEqual(["main.mo"]);
});

describe("--state", () => {
  test("keeps stable state, which is lost without it", async () => {
    const { once, reply, folder } = project(COUNTER);
    expect([await reply("add(2)"), await reply("add(3)")]).toEqual(["2", "5"]);
    expect((await once("add(1)")).stdout).toBe("1\n");
    expect(readdirSync(folder)).toEqual(["main.mo", "main.state"]);
  });

  test("each start is an upgrade", async () => {
    const { reply } = project(`actor {
      stable var log = "";
      system func preupgrade() { log #= "<" };
      system func postupgrade() { log #= ">" };
      public query func read() : async Text { log };
    }`);
    expect([await reply("read"), await reply("read"), await reply("read")]).toEqual(['""', '"<>"', '"<><>"']);
  });

  const FAILING = `import Error "mo:core/Error"; import Timer "mo:core/Timer";
    persistent actor {
      var count = 0;
      public query func read() : async Nat { count += 1_000; count - 1_000 };
      public func trap() : async () { count += 1; assert false };
      public func late() : async () { count += 1; await async {}; count += 10; assert false };
      public func reject() : async () { count += 1; throw Error.reject("no\\1b[0m") };
      public func oneWay(succeeds : Bool) : () { count += 1; await async {}; count += 10; assert succeeds };
      public func after(seconds : Nat) : async () {
        ignore Timer.setTimer<system>(#seconds seconds, func() : async () { count += 1 });
      };
    }`;

  test.each([
    ["trap()", 1, "", /^main\.mo:5\.\d+-5\.\d+: trap: assertion failed/, "0"],
    ["late()", 1, "", /^main\.mo:6\.\d+-6\.\d+: trap: assertion failed/, "1"],
    ["reject()", 1, "", /^reject \(#canister_reject\): no\\u\{1b\}\[0m\n$/, "1"],
    ["oneWay(true)", 0, "()\n", /^$/, "11"],
    ["oneWay(false)", 1, "()\n", /^main\.mo:8\.\d+-8\.\d+: trap: assertion failed/, "1"],
    ["after(0)", 0, "()\n", /^$/, "1"],
    ["after(3600)", 0, "()\n", /^$/, "0"],
  ])("keeps what %s committed", async (text, status, stdout, stderr, count) => {
    const { call, reply } = project(FAILING);
    expect(await call(text, "--hide-warnings")).toEqual({
      status,
      stdout,
      stderr: expect.stringMatching(stderr),
    });
    expect(await reply("read()")).toBe(count);
  });

  test.each(["read()", "trap()"])("%s changes nothing, so the file is not written", async (text) => {
    const { call, reply, path } = project(FAILING);
    await reply("oneWay(true)");
    const before = statSync(path, { bigint: true });
    await call(text);
    expect(statSync(path, { bigint: true })).toMatchObject({ ino: before.ino, mtimeNs: before.mtimeNs });
  });

  test("a trap while starting or saving keeps the old state", async () => {
    const hooked = (hook: string) =>
      COUNTER.replace("var ballast", `system func ${hook}() { assert false }; $&`);
    const { call, reply, edit } = project(COUNTER);
    await reply("add(1)");
    for (const hook of ["postupgrade", "preupgrade"]) {
      edit(hooked(hook));
      const stderr = expect.stringMatching(`at ${hook} [^]*nothing was saved to main.state`);
      expect(await call("add(1)")).toEqual({ status: 1, stdout: "", stderr });
    }
    edit(COUNTER);
    expect(await reply("read()")).toBe("1");
  });

  test("an actor class takes --init, and keeps its arguments and its installer", async () => {
    const { call, reply, path } =
      project(`shared ({ caller }) persistent actor class Token(name : Text, fee : Nat8) {
      let firstName = name;
      public query func read() : async (Text, Text, Nat8, Principal) { (firstName, name, fee, caller) };
    }`);
    const stderr = "mo2ts: give the arguments of Token(name : Text, fee : Nat8) with --init\n";
    expect(await call("read()")).toEqual({ status: 2, stdout: "", stderr });
    expect((await call("read()", "--init", '"a", -1')).status).toBe(2);
    expect(existsSync(path)).toBe(false);
    expect(await reply("read()", "--init", '"a", 1', "--caller", "aaaaa-aa")).toBe('("a", "a", 1, aaaaa-aa)');
    expect(await reply("read()", "--caller", "2vxsx-fae")).toBe('("a", "a", 1, aaaaa-aa)');
    expect(await reply("read()", "--init", '("b", 2)')).toBe('("a", "b", 2, aaaaa-aa)');
    expect(await reply("read()")).toBe('("a", "b", 2, aaaaa-aa)');
  });

  test("--init takes a bare record", async () => {
    const { reply } = project("actor class C(c : { n : Int }) { public func n() : async Int { c.n } }");
    expect(await reply("n()", "--init", "{ n = 1 }")).toBe("+1");
  });

  test("a migration runs once, and the actor then restarts", async () => {
    const { reply, edit } = project(COUNTER);
    await reply("add(4)");
    edit(`(with migration = func(old : { count : Nat; ballast : Text }) : { total : Int } = { total = -old.count })
      persistent actor { var total : Int = 0; public func read() : async Int { total } }`);
    expect([await reply("read()"), await reply("read()")]).toEqual(["-4", "-4"]);
  });

  test("another program's state is refused and left as it is", async () => {
    const { call, reply, edit, path } = project(COUNTER);
    await reply("add(1)");
    const saved = readFileSync(path);
    edit('persistent actor Notes { var count = "a"; public func f() : async () {} }');
    const message =
      /^mo2ts: main\.state: .* does not fit Notes: count would change from Nat to Text; .*ballast/;
    expect(await call("f()")).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(readFileSync(path)).toEqual(saved);
  });

  test.each<[string, (state: Buffer) => Buffer, string]>([
    ["truncated", (state) => state.subarray(0, -1), "corrupt or truncated"],
    ["corrupt", (state) => state.fill(state.at(-35)! ^ 1, state.length - 35, state.length - 34), "corrupt"],
    ["newer", (state) => state.fill(200, 12, 13), "format version 200"],
    ["empty", () => Buffer.alloc(0), "the file is empty"],
    ["foreign", () => Buffer.from(COUNTER), "not state that mo2ts has saved"],
  ])("a file that is %s is refused and left as it is", async (_, damage, message) => {
    const { call, reply, path, folder } = project(COUNTER);
    await reply("add(1)");
    const damaged = damage(readFileSync(path));
    writeFileSync(path, damaged);
    const stderr = expect.stringMatching(`^mo2ts: main.state: .*${message}`);
    expect(await call("add(1)")).toEqual({ status: 2, stdout: "", stderr });
    expect([readFileSync(path), readdirSync(folder)]).toEqual([damaged, ["main.mo", "main.state"]]);
  });

  test("a file of format version 1 opens, and again once it is saved anew", async () => {
    const saved = (name: string) => join(projectRoot, "test/replica/saved", name);
    const { reply, path } = project(readFileSync(saved("every-type.mo"), "utf8"));
    copyFileSync(saved("every-type.v1.state"), path);
    const lines = readFileSync(saved("every-type.txt"), "utf8").trimEnd();
    expect(await reply("read()")).toBe(`"${lines}"`);
    // Reading makes a region, whose id is on the fifth line.
    const withoutRegions = (text: string) => text.split("\n").toSpliced(4, 1);
    expect(withoutRegions(await reply("read()"))).toEqual(withoutRegions(`"${lines}"`));
  });
});

describe("warnings about what does not survive", () => {
  const files = {
    "Tally.mo": "mixin () { transient var tally = 0 }",
    "Child.mo": "actor class Child() { var inner = 0 }",
  };
  const actorWith = (members: string, imports = "") =>
    project(`${imports} actor { ${members}; public func f() : async () {} }`, files);

  test.each([
    ["var a = 0; stable var b = 0; let c = [var 1]; let d = ?{ var x = 1 }", "", "`a`, `c`, `d`"],
    ["let map = Map.empty<Nat, Nat>()", 'import Map "mo:core/Map";', "`map`"],
    ["let buffer = Buffer.Buffer<Nat>(0)", 'import Buffer "mo:base/Buffer";', "`buffer`"],
    ["include Tally()", 'import Tally "Tally";', "`tally`"],
    ["let n = 0", 'import Child "Child";', "`inner`"],
    [
      "var a = 0; var b = 0; stable var c = 0; func copy() { c := a }; system func preupgrade() { copy() }",
      "",
      "`b`",
    ],
  ])("%s", async (members, imports, names) => {
    const { status, stderr } = await actorWith(members, imports).call("f()");
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining(`[T0201], the transient state in ${names} will`),
    ]);
  });

  test.each([
    ["let n = 0", 'import Timer "mo:core/Timer";'],
    ["system func heartbeat() : async () {}", ""],
  ])("timers: %s %s", async (members, imports) => {
    expect((await actorWith(members, imports).call("f()")).stderr).toContain(
      "[T0202], timers and heartbeats stop",
    );
  });

  test("constants, functions, actors and stateless objects get none", async () => {
    const { call } = actorWith(
      `type List = ?(Nat, List); let list : List = null; let twice = func(n : [var Nat]) : Nat = 2;
      let peer = actor "aaaaa-aa" : actor { f : () -> () }; let maps = OrderedMap.Make<Nat>(Nat.compare); class C() { var x = 0 }`,
      'import OrderedMap "mo:base/OrderedMap"; import Nat "mo:base/Nat";',
    );
    expect(await call("f()")).toEqual({ status: 0, stdout: "()\n", stderr: "" });
  });

  test("they need --state, and -A hides them", async () => {
    const { once, call } = actorWith("var a = 0");
    expect([(await once("f()")).stderr, (await call("f()", "-A", "T0201")).stderr]).toEqual(["", ""]);
  });
});
