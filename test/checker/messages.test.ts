import { expect, test } from "vitest";
import { checkMotoko } from "../support/motoko.js";
import { upstreamSources } from "../support/upstream.js";

const errorsOf = (program: string) => checkMotoko(program).filter(({ severity }) => severity === "error");

test("independent errors are all reported, and none follows from another", () => {
  const errors = errorsOf(`let a = missing + 1;
    ignore a.field(func x = x, a[0]) # "text";
    func f(n : Natural) : Nat { n.size() + 1 };
    func g() : Text { 1 };`);
  expect(errors.map(({ code, start }) => [code, start.line])).toEqual([
    ["M0057", 1],
    ["M0029", 3],
    ["M0050", 4],
  ]);
});

test("a mismatch names both types and the part that differs", () => {
  const [{ rendered }] = errorsOf("func f(r : { id : Nat; tags : [Int] }) : { id : Nat; tags : [Nat] } = r");
  expect(rendered).toContain("expected: {id : Nat; tags : [Nat]}");
  expect(rendered).toContain("found:    {id : Nat; tags : [Int]}");
  expect(rendered).toContain("Int is not a subtype of Nat");
});

test.each([
  ["let counter = 1; ignore countr", "`counter`"],
  ["let r = { balance = 1 }; ignore r.balanse", "`balance`"],
  ["module Shapes { public type Circle = {} }; let c : Circle = {}", "`Shapes.Circle`"],
  ["func f() : Nat = 1; f(); ()", "`ignore`"],
  ["let n = 1; let o : ?Nat = n", "`?`"],
  ["let x = 1; x := 2", "`var`"],
  ["for (x in [1]) {}", ".values()"],
])("%s gets a hint with %s", (program, hint) => {
  expect(errorsOf(program)[0].hint).toContain(hint);
});

// The reference finds this by running out of steps, which needs a larger stack than tests have.
test("a type that recurses at a method's type parameter is refused", () => {
  expect(errorsOf("type Box<A> = { map : <B>(A -> B) -> Box<B> }").map(({ code }) => code)).toEqual([
    "M0200",
  ]);
});

test("a subtraction warns only where Nat was inferred", () => {
  const warnings = checkMotoko("let n = 1;\nlet a = n - 1;\nlet b : Nat = n - 1;\nlet c : Int = n - 2");
  expect(warnings.map(({ code, start }) => [code, start.line])).toEqual([["M0155", 2]]);
});

test.each(["core", "base"] as const)("all of upstream's %s checks", (name) => {
  const imports = Object.keys(upstreamSources(name)).map(
    (file) => `import _ "mo:upstream-${name}/${file.replace(/\.mo$/, "")}";`,
  );
  expect(imports.length).toBeGreaterThan(40);
  expect(errorsOf(imports.join("\n"))).toEqual([]);
});

test("a flood of unknown names is reported whole, and only its start is searched for near names", () => {
  const errors = errorsOf(`let counter = 1; ${"ignore countr;".repeat(150)}`);
  expect([errors.length, errors.filter(({ hint }) => hint).length]).toEqual([150, 100]);
});
