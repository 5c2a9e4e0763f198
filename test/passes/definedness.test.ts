import { describe, expect, test } from "vitest";
import { checkMotoko, runMotoko } from "../support/motoko.js";
import { verdictOf } from "./support.js";

const READER = "(func() : Nat = late)";
const beforeLate = (statement: string) => verdictOf(`${statement};\nlet late = 1;`);

describe("a function may mention a later name", () => {
  test.each([
    `let a = ?${READER}`,
    `let a = { f = ${READER} }.f`,
    `let a = if true ${READER} else ${READER}`,
    `ignore ${READER}`,
    `let a = ${READER} |> 1`,
    "let a = do { func f() : Nat = late }",
    "let a = object { public func f() : Nat = late }",
    "func f() : Nat = late; let g = func() : Nat = f()",
    "class C() { public func f() : Nat = late }",
    "module M { public func twice(self : Nat) : Nat = 2; public func f() : Nat = late }; let a = (1).twice()",
  ])("%s", (statement) => expect(beforeLate(statement)).toEqual([]));
});

describe("unless it may run first", () => {
  test.each([
    "let a : Nat = late",
    `let a = ${READER}()`,
    `func keep(f : () -> Nat) {}; keep ${READER}`,
    `let a = ${READER} |> _`,
    `let a = label l : (() -> Nat) { break l ${READER} }`,
    "func f() : Nat = late; let g = f",
    "func f() : Nat = late; func g() : Nat = f(); let a = g()",
    `let a = { f = ${READER} }; let b = a`,
    `let a = do { let f = ${READER}; f }`,
    "let a = object { func f() : Nat = late; public let g = f }",
    "class C() { public func f() : Nat = late }; let a = C()",
    "func get() : Nat = late; func f(get : (implicit : () -> Nat)) {}; f()",
  ])("%s", (statement) => expect(beforeLate(statement)).toEqual(["M0016:1"]));
});

test.each([
  ["actor A { let self : actor {} = A }", []],
  ["actor class C() = self { let other = self }", []],
  ["let A : actor {} = actor { let self = A }", ["M0016:1"]],
  ["class C() = self {\nlet other : {} = self }", ["M0016:2"]],
  ["class C() = self { public func get() : {} = self }", []],
  ["module M { public let a : Nat = 1; public let b : Nat = M.a }", ["M0016:1"]],
])("only an actor can name itself while it is built: %s", (code, verdict) => {
  expect(verdictOf(code)).toEqual(verdict);
});

test("each early use is reported once, with the path to the missing name", () => {
  const errors = checkMotoko(
    "func f() : Nat = late;\nlet a = f();\nlet b = a;\nlet c : Nat = c;\nlet late = 1",
  );
  expect(errors.map(({ start, message }) => [start.line, message])).toEqual([
    [2, "this uses `f`, which may need `late`, and that is not defined yet"],
    [4, "this needs `c`, which is still being defined"],
  ]);
});

test("a long chain of functions is followed to its end", () => {
  const chain = Array.from({ length: 2000 }, (_, index) => `func f${index}() : Nat = f${index + 1}();`);
  expect(beforeLate(`${chain.join(" ")} func f2000() : Nat = late; let a = f0()`)).toEqual(["M0016:1"]);
});

test("a mixin's name that is used before its `include` passes, as with moc, and traps", async () => {
  const files = { "part.mo": "mixin () { transient let late = [1] }" };
  const program =
    'import Part "part"; persistent actor { transient let early : [Nat] = late; include Part() }';
  expect((await runMotoko(program, { files })).trap?.message).toMatch(/is used before it is defined$/);
});
