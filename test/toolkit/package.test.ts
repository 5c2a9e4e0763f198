// The package as users get it: packed, and installed in an empty folder outside the checkout.
// CI also supplies Chromium on the PATH and another Node in NODE_24; elsewhere those tests need not run.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { execute, projectRoot, temporaryFolder, writeFiles } from "../support/cli.js";

const LEDGER = `import Map "mo:core/Map";
import Text "mo:core/Text";
import Fees "mo:fees";

module {
  public func total(amounts : [(Text, Nat)]) : Nat {
    let balances = Map.fromIter<Text, Nat>(amounts.values(), Text.compare);
    var sum = Fees.flat;
    for (amount in Map.values(balances)) sum += amount;
    sum
  };

  public func withdraw(balance : Nat, amount : Nat) : Nat {
    assert amount <= balance;
    balance - amount
  };

  public func unused() : Nat {
    42
  };
}`;
const lineOf = (text: string) => LEDGER.split("\n").findIndex((line) => line.includes(text)) + 1;

const cwd = temporaryFolder({
  "package.json": '{ "type": "module", "private": true }',
  "mops.toml": '[dependencies]\ncore = "2.0.0"\nfees = "https://github.com/example/fees#v1"',
  ".mops/_github/fees#v1/src/lib.mo": "module { public let flat = 100 }",
  "src/ledger.mo": LEDGER,
  "src/main.mo": `import Debug "mo:core/Debug"; import Ledger "ledger";
    Debug.print(debug_show Ledger.total([("a", 1), ("b", 2)]))`,
  "src/counter.mo": `import Debug "mo:core/Debug";
    persistent actor Counter { var n = 0; public func next() : async Nat { n += 1; n } };
    Debug.print(debug_show (await Counter.next()))`,
});
const packed = temporaryFolder();
const tarball = () => join(packed, readdirSync(packed)[0]);
const tool = (name: string) => join(projectRoot, "node_modules/.bin", name);
const executable = join(cwd, "node_modules/.bin/mo2ts");
const env = { ...process.env, NO_COLOR: "1" };

/** Stdout of a command that must succeed. */
function succeed(command: string, argumentList: string[], folder = cwd): string {
  const { status, stdout, stderr } = execute(command, argumentList, { cwd: folder, env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function tsc(folder: string, include: string[], options: object): string {
  const strict = { strict: true, erasableSyntaxOnly: true, module: "nodenext", target: "es2023", types: [] };
  const compilerOptions = { ...strict, skipLibCheck: true, ...options };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ include, compilerOptions }) });
  return succeed(tool("tsc"), [], folder);
}

function borrow(folder: string, ...packages: string[]): void {
  for (const name of packages) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(projectRoot, "node_modules", name), link, "junction");
  }
}

beforeAll(() => {
  succeed("npm", ["pack", "--pack-destination", packed], projectRoot);
  succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", tarball()]);
  borrow(cwd, "vitest", "@vitest/coverage-v8");

  succeed(executable, ["build", "src", "--out", "generated", "--declarations"]);
  writeFiles(cwd, {
    "src/typed.ts": `import { run, type Diagnostic } from "mo2ts";
      import { total } from "./ledger.mo";
      type Exactly<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? never : true) : never;
      export const isBigint: Exactly<ReturnType<typeof total>, bigint> = true;
      export const diagnostics: readonly Diagnostic[] = (await run("1")).diagnostics;`,
  });
  const resolution = { allowArbitraryExtensions: true, rootDirs: ["src", "generated"] };
  tsc(cwd, ["src", "generated"], { ...resolution, rootDir: ".", outDir: "compiled" });
}, 300_000);

test("publint and attw find nothing", () => {
  expect(succeed(tool("publint"), ["run", tarball(), "--strict"])).toContain("All good");
  expect(succeed(tool("attw"), [tarball(), "--profile", "esm-only", "--no-definitely-typed"])).toContain(
    "mo2ts/vite",
  );
});

const node24 = process.env.NODE_24;
describe.each([process.execPath, ...(node24 ? [node24] : [])])("with %s", (node) => {
  test("run works, and so does the output of build and tsc", () => {
    const built = succeed(node, [executable, "build", "src/ledger.mo"]);
    expect(built).toBe(readFileSync(join(cwd, "generated/ledger.ts"), "utf8"));
    for (const [name, output] of [
      ["main", "103\n"],
      ["counter", "1\n"],
    ]) {
      expect(succeed(node, [executable, "run", `src/${name}.mo`])).toBe(output);
      expect(succeed(node, [`compiled/generated/${name}.js`])).toBe(output);
    }
  });

  test("test runs an example", () => {
    writeFiles(cwd, { "guide.md": "```motoko\n1 + 1 // => 2\n```\n" });
    expect(succeed(node, [executable, "test", "guide.md"])).toMatch(/^1 passed, 0 failed, 0 skipped$/m);
  });

  test("the loader imports Motoko, with its lines in stack traces", () => {
    writeFiles(cwd, {
      "app.js": `import { total, withdraw } from "./src/ledger.mo";
        console.log(String(total([["a", 1n]])));
        await import("./src/broken.mo").catch((error) => console.log(error.message.split(",")[0]));
        withdraw(1n, 2n);`,
      "src/broken.mo": 'let n : Nat = ""',
    });
    const { status, stdout, stderr } = execute(node, ["--import", "mo2ts/register", "app.js"], { cwd });
    expect([status, stdout]).toEqual([1, "101\nsrc/broken.mo:1.15-1.17: type error [M0050]\n"]);
    expect(stderr).toContain(`src/ledger.mo:${lineOf("assert")}:5)`);
  });

  test("the API runs deep recursion, and lets the process end", () => {
    const script = `import { run } from "mo2ts";
      const { output } = await run(\`import Debug "mo:core/Debug";
        func depth(n : Nat) : Nat = if (n == 0) 0 else 1 + depth(n - 1); Debug.print(debug_show depth(100_000))\`);
      process.stdout.write(output);`;
    expect(succeed(node, ["--input-type=module", "--eval", script])).toBe("100_000\n");
  });
});

test("the library loads none of the compiler", async () => {
  const contents = ["core/Map", "base/Buffer", "runtime", "prim", "candid", "replica"]
    .map((name) => `import("mo2ts/${name}");`)
    .join("");
  const stdin = { contents, resolveDir: cwd };
  const { metafile } = await build({ stdin, bundle: true, write: false, metafile: true, format: "esm" });
  const folders = Object.keys(metafile.inputs).flatMap((path) => /mo2ts\/dist\/(\w+)/.exec(path)?.[1] ?? []);
  expect(new Set(folders)).toEqual(new Set(["stdlib"]));
});

test("the plugin lets vitest import Motoko, and report its lines and their coverage", () => {
  writeFiles(cwd, {
    "vitest.config.js": `import motoko from "mo2ts/vite";
      export default { plugins: [motoko()], test: { coverage: { include: ["src/ledger.mo"], reporter: ["lcovonly"] } } };`,
    "ledger.test.js": `import { expect, test } from "vitest";
      import { total, withdraw } from "./src/ledger.mo";
      test("total", () => expect(total([["a", 1n]])).toBe(101n));
      test("overdraft", () => withdraw(1n, 2n));`,
  });
  const flags = ["run", "--coverage", "--coverage.reportOnFailure"];
  const { stdout, stderr } = execute(tool("vitest"), flags, { cwd, env });
  expect(stdout + stderr).toContain("1 failed | 1 passed");
  expect(stderr).toContain(`src/ledger.mo:${lineOf("assert")}:5`);
  const coverage = readFileSync(join(cwd, "coverage/lcov.info"), "utf8").split("\n");
  const hits = { "var sum": 1, assert: 1, "42": 0 };
  expect(coverage).toEqual(
    expect.arrayContaining([
      "SF:src/ledger.mo",
      ...Object.entries(hits).map(([text, count]) => `DA:${lineOf(text)},${count}`),
    ]),
  );
});

describe("--standalone output, where mo2ts is not installed,", () => {
  const port = temporaryFolder({ "package.json": '{ "type": "module" }' });
  beforeAll(() => {
    const flags = ["--out", join(port, "src"), "--standalone", "--import-ending", "ts"];
    const { stderr } = execute(executable, ["build", "src/main.mo", ...flags], { cwd });
    expect(stderr).toBe("mo2ts: the output needs these npm packages: @icp-sdk/core\n");
    borrow(port, "@icp-sdk/core");
  });

  test("holds only the modules used, and compiles and runs", () => {
    const copied = readdirSync(join(port, "src/_mo2ts/core"));
    expect([copied.includes("Map.ts"), copied.includes("Set.ts")]).toEqual([true, false]);
    tsc(port, ["src"], { rewriteRelativeImportExtensions: true, rootDir: "src", outDir: "compiled" });
    expect(succeed(process.execPath, ["compiled/main.js"], port)).toBe("103\n");
  });

  test.runIf(node24 ?? process.env.CI)("runs on Node 24 as it is", () => {
    expect(succeed(node24!, ["src/main.ts"], port)).toBe("103\n");
  });
});

const executablePath = process.env.PATH?.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

test.runIf(executablePath ?? process.env.CI)("the API works in Chromium", async () => {
  const contents = `import { check, run, translate } from "mo2ts";
    const files = { "lib.mo": "module { public func twice(n : Nat) : Nat { assert n < 9; n * 2 } }" };
    const main = \`import Debug "mo:core/Debug"; import Principal "mo:core/Principal"; import L "lib";
      Debug.print(debug_show (L.twice(2), Principal.fromText("aaaaa-aa"))); L.twice(9)\`;
    globalThis.results = Promise.all([run(main, { files }), check("let n : Nat = true"), translate({ path: "lib.mo" }, { files })]);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    write: false,
    format: "esm",
  });
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ type: "module", content: outputFiles[0].text });
    const results = await page.waitForFunction("globalThis.results");
    expect(await results.jsonValue()).toMatchObject([
      {
        output: "(4, aaaaa-aa)\n",
        trap: { stack: [{ file: "lib.mo", functionName: "twice" }, { file: "input.mo" }] },
      },
      { ok: false, diagnostics: [{ severity: "error" }] },
      { ok: true, code: expect.stringContaining("export function twice(n: bigint): bigint {\n") },
    ]);
  } finally {
    await browser.close();
  }
});
