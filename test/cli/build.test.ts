import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { executablePath, mo2ts, temporaryFolder, writeFiles } from "../support/cli.js";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
const constant = (value: number) => `module { public let value = ${value} }`;

test("the output repeats the layout and keeps every import inside --out", () => {
  const cwd = temporaryFolder({
    "app/src/main.mo": `import A "sub/a#1"; import U "../../up"; import P "mo:p";
      module { public func sum() : Nat = A.value + U.value + P.value }`,
    "app/src/sub/a#1.mo": constant(1),
    "up.mo": constant(2),
    "p/lib.mo": constant(3),
  });
  const before = filesIn(cwd);
  const result = mo2ts(["build", "app/src", "--out", "out", "--package", "p", "p", "--import-ending", "ts"], {
    cwd,
  });
  expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
  const modules = ["_packages/p/lib.ts", "_parent/_parent/up.ts", "sub/a_1.ts"];
  const written = [".mo2ts-build.json", "main.ts", ...modules].map((path) => `out/${path}`);
  expect(filesIn(cwd)).toEqual([...before, ...written].sort());
  for (const module of modules) expect(read(cwd, "out/main.ts")).toContain(`from "./${module}"`);
});

test("without --out, one file goes to stdout", () => {
  const cwd = temporaryFolder({ "a.mo": constant(1) });
  const { status, stdout } = mo2ts(["build", "-"], {
    cwd,
    input: 'import A "a"; module { public let copy = A.value }',
  });
  expect([status, filesIn(cwd)]).toEqual([0, ["a.mo"]]);
  expect(stdout).toMatch(/from "\.\/a\.js";[^]*export const copy/);
});

test("an error in one file, or two files with one output name, write nothing", () => {
  const cwd = temporaryFolder({ "a_.mo": constant(1), "a#.mo": constant(2), "bad.mo": "let = 1" });
  expect(mo2ts(["build", "a_.mo", "bad.mo", "--out", "out"], { cwd }).status).toBe(2);
  expect(mo2ts(["build", "a*.mo", "--out", "out"], { cwd }).stderr).toContain("both a#.mo and a_.mo");
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("only generated and unedited files are overwritten", () => {
  const cwd = temporaryFolder({ "a.mo": constant(1), "b.mo": constant(1), "out/b.ts": "mine" });
  const build = (...flags: string[]) => mo2ts(["build", "a.mo", "b.mo", "--out", "out", ...flags], { cwd });
  expect(build()).toMatchObject({ status: 2, stderr: expect.stringContaining("b.ts was not generated") });
  expect(filesIn(join(cwd, "out"))).toEqual(["b.ts"]);
  expect(build("--force").status).toBe(0);

  writeFiles(cwd, { "a.mo": constant(2), "out/a.ts": read(cwd, "out/a.ts").replaceAll("\n", "\r\n") });
  expect(build().status).toBe(0);
  expect(read(cwd, "out/a.ts")).toContain("2n");

  writeFiles(cwd, { "a.mo": constant(3), "out/b.ts": "edited" });
  expect(build()).toMatchObject({ status: 2, stderr: expect.stringContaining("b.ts was edited") });
  expect([read(cwd, "out/a.ts").includes("2n"), read(cwd, "out/b.ts")]).toEqual([true, "edited"]);
});

test("a linked folder does not lead a write out of --out", () => {
  const cwd = temporaryFolder({ "src/sub/a.mo": constant(1), "out/keep": "", "elsewhere/keep": "" });
  symlinkSync(join(cwd, "elsewhere"), join(cwd, "out/sub"));
  expect(mo2ts(["build", "src", "--out", "out", "--force"], { cwd }).status).toBe(2);
  expect(filesIn(join(cwd, "elsewhere"))).toEqual(["keep"]);
});

test("the source map is right under the project's prettier settings, and the build is repeatable", () => {
  const cwd = temporaryFolder({
    ".prettierrc": '{ "semi": false, "useTabs": true, "printWidth": 20 }',
    "src/a.mo": `module {
      public func first(a : Nat, b : Nat, c : Nat) : Nat = a + b + c;
      public func second(n : Nat) {
        assert n > 0;
        ignore first(n, n, n)
      }
    }`,
  });
  for (const out of ["one", "two"]) mo2ts(["build", "src", "--out", out, "--source-map"], { cwd });
  const code = read(cwd, "one/a.ts");
  expect(code).toMatch(/^\tassert\(.*[^;]$/m);
  for (const file of filesIn(join(cwd, "one"))) expect(read(cwd, "two", file)).toBe(read(cwd, "one", file));

  const map = new TraceMap(read(cwd, "one/a.ts.map"));
  const originOf = (start: string) => {
    const line = code.split("\n").findIndex((text) => text.startsWith(`\t${start}(`)) + 1;
    return originalPositionFor(map, { line, column: 1 });
  };
  expect(originOf("assert")).toMatchObject({ source: "../src/a.mo", line: 4, column: 8 });
  expect(originOf("first")).toMatchObject({ line: 5 });
});

test.each(['{ "semi": "no" }', '{ "semi":'])("the prettier settings %s are refused", (settings) => {
  const cwd = temporaryFolder({ ".prettierrc": settings, "a.mo": constant(1), "b.mo": constant(2) });
  const stderr = expect.stringMatching(/^mo2ts: (in|cannot read) the prettier settings.*\n$/);
  expect(mo2ts(["build", ".", "--out", "out"], { cwd })).toEqual({ status: 2, stdout: "", stderr });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("--watch follows edits, errors, missing imports and new files", async () => {
  const cwd = temporaryFolder({ "src/a.mo": constant(1) });
  const child = spawn(process.execPath, [executablePath(), "build", "src", "--out", "out", "--watch"], {
    cwd,
  });
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  const eventually = (get: () => string) => expect.poll(get, { timeout: 60_000 });
  try {
    await eventually(() => read(cwd, "out/a.ts")).toContain("1n");
    writeFiles(cwd, { "src/a.mo": 'import L "../later/l"; module { public let value = L.value }' });
    await eventually(() => stderr).toContain("M0009");
    writeFiles(cwd, { "later/l.mo": constant(2) });
    await eventually(() => read(cwd, "out/_parent/later/l.ts")).toContain("2n");
    rmSync(join(cwd, "src/a.mo"));
    writeFiles(cwd, { "src/new/b.mo": constant(3) });
    await eventually(() => read(cwd, "out/new/b.ts")).toContain("3n");
  } finally {
    child.kill();
  }
});
