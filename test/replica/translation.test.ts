import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
import Counter from "../../fixtures/actors/counter.js";
import Site from "../../fixtures/actors/site.js";
import { formatTypeScript } from "../../toolkit/build/format.js";
import { translatePrograms } from "../../toolkit/build/translate.js";
import { Workspace } from "../../toolkit/load/workspace.js";
import { nodeHost } from "../../toolkit/node-host.js";
import { builtPackage, execute, projectRoot } from "../support/cli.js";
import { translateMotoko } from "../support/motoko.js";
import { typeErrors } from "../support/typescript.js";
import { compileActor, SECOND, testReplica } from "./support.js";

const FIXTURES = join(projectRoot, "fixtures/actors");
const fixtures = (ending: string) => readdirSync(FIXTURES).filter((name) => name.endsWith(ending));
const read = (name: string) => readFileSync(join(FIXTURES, name), "utf8");

describe("the actor fixtures", () => {
  test("translate to the TypeScript beside them", async () => {
    const entries = fixtures(".mo").map((name) => ({ path: join(FIXTURES, name) }));
    const { files } = await translatePrograms(new Workspace(nodeHost(), {}).loadAll(entries), {
      root: FIXTURES,
      out: FIXTURES,
      format: async (code, path) => formatTypeScript(code, (await resolveConfig(path)) ?? {}),
    });
    expect(files).toHaveLength(fixtures(".mo").length);
    for (const { path, content } of files) await expect(content).toMatchFileSnapshot(join(FIXTURES, path));
  });

  test("run in a replica", async () => {
    const { replica } = testReplica();
    const [counter, site] = [await replica.install(Counter), await replica.install(Site)];
    await expect(counter.addTwice(60n)).rejects.toThrow("assertion failed");
    expect(await counter.read()).toEqual([60n, 1n]);
    await replica.advanceTime(120n * SECOND);
    expect([await site.visit(), await site.summary()]).toEqual([{ tag: "first" }, ["new", 11n, 2n]]);
  });

  test.each([
    ["script", 'over the limit\n(#paid(1), #refused("busy"))\n'],
    ["counter", "counter installed\n"],
  ])("%s runs under plain node", (name, stdout) => {
    const outdir = join(builtPackage(), "actors");
    buildSync({ entryPoints: fixtures(".ts").map((file) => join(FIXTURES, file)), outdir });
    expect(execute(process.execPath, [join(outdir, `${name}.js`)])).toMatchObject({ status: 0, stdout });
  });
});

test("emitted actors, and the handles to them, pass strict tsc", async () => {
  const importer = await translateMotoko(
    `import Ledger "canister:ledger"; import Lib "Vault"; import Principal "mo:core/Principal";
     persistent actor this {
       var last : ?Nat = null;
       public func go(vault : Lib.Vault) : async () {
         last := switch (await Ledger.last()) { case (?(n, _)) ?n; case null null };
         let settings = ?{ controllers = null; compute_allocation = null; memory_allocation = ?1; freezing_threshold = null };
         ignore await (system Lib.Vault)(#new { settings })(Principal.fromActor(this), 1);
         ignore await (system Lib.Vault)(#upgrade vault)(Principal.fromActor(Ledger), 2)
       }
     }`,
    {
      files: {
        "Vault.mo": read("Vault.mo"),
        "ledger.mo": `persistent actor { type Chain = ?(Nat, Chain); public func last() : async Chain { null } }`,
      },
      actorAliases: { ledger: "/project/ledger.mo" },
    },
  );
  const application = `import { Replica } from "mo2ts/replica";
    import Counter from "./counter.js";
    import Vault, { type Outcome } from "./Vault.js";
    const replica = new Replica();
    const counter = await replica.install(Counter);
    const done: Promise<void> = counter.reset();
    const vault = await replica.install(Vault, { arguments: [replica.principalOf(counter), 1n] });
    const outcome: Outcome = await replica.as("aaaaa-aa", vault).withdraw();
    await counter.add(1);`;
  const errors = typeErrors({
    ...Object.fromEntries(fixtures(".ts").map((name) => [name, read(name)])),
    ...Object.fromEntries(Object.entries(importer).map(([name, text]) => [`importer/${name}`, text])),
    "application.ts": application,
  });
  expect(errors).toEqual([expect.stringMatching(/^application.ts:9: .*'number' is not assignable/)]);
});

describe("write barriers", () => {
  const DECLARATIONS = `import Array "mo:core/Array";
    class Box() { var kept = 0; public func set() { kept := 1 } };
    func sum(items : [Nat]) : Nat { var total = 0; Array.forEach<Nat>(items, func(n) { total += n }); total };
    func mark(record : { var seen : Bool }) { record.seen := true };`;

  test("guard what outlives a message, and nothing else", async () => {
    const code = (await translateMotoko(`${DECLARATIONS} persistent actor {}`))["main.ts"];
    expect(code.match(/willChange\w+\(\)|willWrite\(.*\)/g)).toEqual([
      "willChangeKept()",
      'willWrite(record, "seen")',
    ]);
  });

  test("are absent from a program without actors", async () => {
    expect((await translateMotoko(DECLARATIONS))["main.ts"]).not.toMatch(/willChange|willWrite/);
  });

  test("come after an await on the right side", async () => {
    const { replica } = testReplica();
    const actor = await replica.install<Record<string, () => Promise<unknown>>, []>(
      await compileActor(`actor {
        let record = { var n = 0 };
        object box { public var n = 0; public func load() : async* () { n := await async 2 } };
        public func field() : async () { record.n := await async 1; assert false };
        public func variable() : async () { await* box.load(); assert false };
        public query func read() : async (Nat, Nat) { (record.n, box.n) }
      }`),
    );
    await expect(actor.field()).rejects.toThrow("assertion failed");
    await expect(actor.variable()).rejects.toThrow("assertion failed");
    expect(await actor.read()).toEqual([0n, 0n]);
  });
});

test("a shared function that is no actor's public member is refused", async () => {
  await expect(translateMotoko("persistent actor { shared func hidden() : async () {} }")).rejects.toThrow(
    "T0011",
  );
});
