import { spawn } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import {
  builtPackage,
  executablePath,
  execute,
  mo2ts,
  projectRoot,
  temporaryFolder,
  writeFiles,
} from "../support/cli.js";
import { block, resultsOf } from "./support.js";

const MOPS_TESTS = `import Debug "mo:core/Debug";
  func test(name : Text, body : () -> ()) {
    Debug.print("mops:1:start " # name);
    body();
    Debug.print("mops:1:end " # name);
  };
  test("sums", func() {
    test("small", func() { assert 1 + 1 == 2 });
    Debug.print("mops:1:skip huge");
    test("wrong", func() { Debug.print("working"); assert 2 + 2 == 5 });
  });`;

const MIXED = { "a.md": `# <One> & two\n${block("1 // => 1")}${block("1 // => 2")}${block("", "ignore")}` };

test("a test file's mops lines become named tests", () => {
  const results = resultsOf({ "sums.test.mo": MOPS_TESTS, "plain.test.mo": "assert true; 1 // => 2" });
  expect(results.map(({ name, status }) => [name, status])).toEqual([
    ["plain.test.mo", "passed"],
    ["sums.test.mo › sums › small", "passed"],
    ["sums.test.mo › sums › huge", "skipped"],
    ["sums.test.mo › sums › wrong", "failed"],
  ]);
  expect(results[3].failure).toMatch(/^sums.test.mo:10\.\d+.*\n.*left: {2}4\n.*right: 5/);
  expect(results[3].output).toEqual(["working"]);
});

test("test files are found by the names that mops looks for", () => {
  const names = ["Sums.Test.mo", "contest/lib.mo", "tests/helper.mo", "tests/lib.mo"];
  const results = resultsOf(Object.fromEntries(names.map((name) => [name, "assert true"])));
  expect(results.map(({ name }) => name)).toEqual(["Sums.Test.mo", "tests/lib.mo"]);
});

test("a test file's actor has its runTests called", () => {
  const [{ failure }] = resultsOf({
    "a.test.mo": "actor { public func runTests() : async () { assert false } }",
  });
  expect(failure).toContain("assertion failed");
});

test("the text report is plain in a pipe, and ends in the totals", () => {
  const { status, stdout, stderr } = mo2ts(["test"], { cwd: temporaryFolder(MIXED) });
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(/^ok {3}a.md:2 <One> & two\nFAIL a.md:5 .*\nskip a.md:8 /);
  expect(stdout).toContain("6 | 1 // => 2");
  expect(stdout.endsWith("\n1 passed, 1 failed, 1 skipped\n")).toBe(true);
});

test("the JUnit report escapes names", () => {
  const { stdout } = mo2ts(["test", "--reporter", "junit"], { cwd: temporaryFolder(MIXED) });
  expect(stdout).toContain('<testsuites tests="3" failures="1" errors="0" skipped="1">');
  expect(stdout).toContain('name="a.md:2 &#60;One&#62; &#38; two"');
});

test("--filter picks tests by name", () => {
  expect(resultsOf(MIXED, "--filter", "a.md:2").map(({ line }) => line)).toEqual([2]);
});

test("standard input is tested too", () => {
  expect(mo2ts(["test", "-"], { input: block("1 // => 1") }).stdout).toContain("1 passed");
  expect(mo2ts(["test", "-"], { input: "assert false" }).status).toBe(1);
});

test.each([
  [[], "no test found"],
  [["missing.md"], "does not exist"],
  [["*.mdx"], "matches no file"],
  [["notes.md", "--timeout", "soon"], "--timeout"],
])("test %j is an error", (argumentList, message) => {
  const { status, stderr } = mo2ts(["test", ...argumentList], {
    cwd: temporaryFolder({ "notes.md": "# Notes" }),
  });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test("--watch tests again after a change", async () => {
  const cwd = temporaryFolder({ "a.md": block("1 // => 2") });
  const child = spawn(process.execPath, [executablePath(), "test", "--watch"], { cwd });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  try {
    await vi.waitFor(() => expect(output).toContain("watching"), 60_000);
    expect(output).toContain("0 passed, 1 failed");
    writeFiles(cwd, { "a.md": block("2 // => 2") });
    await vi.waitFor(() => expect(output).toContain("1 passed, 0 failed"), 60_000);
  } finally {
    child.kill();
  }
});

test("vitest runs the same examples", () => {
  const cwd = temporaryFolder({
    ...MIXED,
    "node_modules/.keep": "",
    "motoko.test.mjs": `import { findTests } from "mo2ts/testing";
      import { test } from "vitest";
      for (const { name, skipped, run } of await findTests(".")) test.skipIf(skipped)(name, run, 60_000);`,
  });
  symlinkSync(builtPackage(), join(cwd, "node_modules/mo2ts"), "junction");
  symlinkSync(join(projectRoot, "node_modules/vitest"), join(cwd, "node_modules/vitest"), "junction");
  const vitest = join(projectRoot, "node_modules/vitest/vitest.mjs");
  const report = JSON.parse(execute(process.execPath, [vitest, "run", "--reporter", "json"], { cwd }).stdout);
  expect(report).toMatchObject({ numPassedTests: 1, numFailedTests: 1, numPendingTests: 1 });
  expect(report.testResults[0].assertionResults[1].failureMessages[0]).toContain("stated: 2");
});
