// Programs far larger than real ones, through the command line. Work that grew with the square would not finish.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mo2ts, temporaryFolder } from "../support/cli.js";
import { checkMotoko } from "../support/motoko.js";

const repeated = (count: number, make: (index: number) => string, separator = "") =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const LIST = `${"?(1, ".repeat(1000)}null${")".repeat(1000)}`;

/** Blocks, each with what `debug_show` gives for it. */
const DEEP: [block: string, shown: string][] = [
  [`let x = 1; x${" + x".repeat(5000)}`, "5_001"],
  [`var x : Nat8 = 0; x${" - x".repeat(5000)}`, "0"],
  [`var x = 1999; ${repeated(2000, (n) => `if (x == ${n}) ${n * 2} else `)} 0`, "3_998"],
  [`var x = 1999; switch x { ${repeated(2000, (n) => `case ${n} ${n * 2};`)} case _ 0 }`, "3_998"],
  [`type List = ?(Nat, List); let list : List = ${LIST}; list == list`, "true"],
  [`let list = ${LIST}; (debug_show list).size()`, "6_004"],
];

function programOf(blocks: readonly string[]): string {
  const prints = blocks.map((block) => `Prim.debugPrint(debug_show (do { ${block} }));`);
  return ['import Prim "mo:⛔";', ...prints].join("\n");
}

const outputOf = (program: string) => mo2ts(["run", "-"], { input: program });
const printing = (...lines: string[]) => ({ status: 0, stdout: `${lines.join("\n")}\n`, stderr: "" });

test("long chains and deep nesting run and build", () => {
  const program = programOf(DEEP.map(([block]) => block));
  expect(outputOf(program)).toEqual(printing(...DEEP.map(([, shown]) => shown)));
  const cwd = temporaryFolder({ "deep.mo": program });
  expect(mo2ts(["build", "deep.mo", "--out", "out"], { cwd }).status).toBe(0);
  const { length } = readFileSync(join(cwd, "out/deep.ts"), "utf8");
  expect(length / program.length).toSatisfy((growth) => growth > 1 && growth < 10);
});

test("an array literal has 200,000 elements", () => {
  const block = `let array = [${repeated(200_000, String, ", ")}]; (array.size(), array[199_999])`;
  expect(outputOf(programOf([block]))).toEqual(printing("(200_000, 199_999)"));
});

test("a program has 100,000 lines", () => {
  const step = (n: number) =>
    `\n// Step ${n}.\nfunc f${n}(\nx : Nat\n) : Nat {\nx + 1\n};\n\nlet v${n + 1} =\nf${n}(v${n});\n`;
  expect(outputOf(programOf([`let v0 = 0; ${repeated(10_000, step)} v10000`]))).toEqual(printing("10_000"));
});

test("a list of 100,000 is built by recursion, compared and shown", () => {
  const block = `type List = ?(Nat, List);
    func list(n : Nat, last : Nat) : List = if (n == 1) ?(last, null) else ?(1, list(n - 1, last));
    let long = list(100_000, 1);
    (long == list(100_000, 1), long == list(100_000, 2), (debug_show long).size())`;
  expect(outputOf(programOf([block]))).toEqual(printing("(true, false, 600_004)"));
});

test("an example recurses 100,000 deep, and endless recursion fails only its own example", () => {
  const example = (n: number) =>
    `\`\`\`motoko\nfunc depth(n : Int) : Nat = if (n == 0) 0 else 1 + depth(n - 1);\nassert depth(${n}) == 100_000\n\`\`\`\n`;
  const cwd = temporaryFolder({ "a.md": example(-1) + example(100_000) });
  const { stdout } = mo2ts(["test", "a.md", "--reporter", "json", "--timeout", "100"], { cwd });
  expect(JSON.parse(stdout).tests).toMatchObject([
    { status: "failed", failure: expect.stringContaining("trap: stack overflow") },
    { status: "passed" },
  ]);
});

test("an error on a line of a megabyte, and nesting past the limit, get short reports", () => {
  const cwd = temporaryFolder({
    "long.mo": `let t = "${"a".repeat(500_000)}"; let n : Nat = t; // ${"b".repeat(500_000)}`,
    "nested.mo": "(".repeat(50_000),
  });
  const { status, stderr } = mo2ts(["check", "."], { cwd });
  expect([status, stderr.match(/\[\w\d{4}\]/g)]).toEqual([2, ["[M0096]", "[T0002]"]]);
  expect(stderr.length).toBeLessThan(1000);
});

test("a type that doubles with each declaration is refused", () => {
  const program = `let a0 = 1; ${repeated(60, (n) => `let a${n + 1} = { x = a${n}; y = [a${n}] };`)} ignore a60 == a60`;
  expect(checkMotoko(program).map(({ code }) => code)).toEqual(["T0004"]);
});
