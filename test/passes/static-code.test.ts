import { expect, test } from "vitest";
import { verdictOf } from "./support.js";

const inModule = (member: string) =>
  verdictOf(`func f() : Nat = 1; let base = { x = 1 };\nmodule M { ${member} }`).filter((code) =>
    /^M00/.test(code),
  );

test.each([
  "let a = (-1, +1.5, -(1), ?#tag([base.x]), (1, 2).0 : Int)",
  "let a = { base with y = 2 }",
  "let (a, { x }, _) = (1, base, 2)",
  "let a = (do { let b = 1; b }) |> _",
  'let a = actor "aaaaa-aa" : actor {}',
  "let a = object { public let b = 1 }",
  "func g() : Nat = f() + 1; class C() { var a : Nat = f() }",
])("%s is static", (member) => expect(inModule(member)).toEqual([]));

test.each([
  "let a = f()",
  "let a = 1 + 2",
  "let a = - -1",
  "let a : Nat8 = ^1",
  'let a = "a" # "b"',
  "let a = not true",
  "let a = [1][0]",
  "let a = [var 1]",
  "let a = { var b = 1 }",
  "let a = if true 1 else 2",
  "let a = object { var b = 1 }",
  "var a = 1",
  "module N { let a = f() }",
  "func g() { module N { let a = f() } }",
])("%s is not", (member) => expect(inModule(member)).toEqual(["M0014:2"]));

test.each(["let ?a = ?1", "let (a, 1) = (1, 1)", "let (a or a) = 1"])("%s could fail to match", (member) => {
  expect(inModule(member)).toEqual(["M0015:2"]);
});

test("a migration is static", () => {
  const code =
    "func same<T>(x : T) : T = x; func keep(x : {}) : {} = x;\n(with migration = same(keep)) actor {}";
  expect(verdictOf(code)).toEqual(["M0014:2"]);
});

test("in an imported file it comes before type errors, and in a program after them", () => {
  const module = "module {\nlet a : Text = 1;\nlet b = 1 + 2 }";
  expect(verdictOf('import L "library"', { files: { "library.mo": module } })).toEqual(["M0014:3"]);
  expect(verdictOf(module)).toEqual(["M0050:2"]);
});
