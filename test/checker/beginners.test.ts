// Typical first mistakes. Each gives one error, which says how to go on.
import { expect, test } from "vitest";
import { checkMotoko } from "../support/motoko.js";

const MAP = 'import Map "mo:core/Map"; let m = Map.empty<Nat, Nat>();';

test.each([
  ['let n = 5; let t : Text = "n is " # n', "`Nat.toText`"],
  ["let c = 'a'; let t : Text = c", "double quotes"],
  ["let n = 1; if (n) {}", "compare it"],
  ["var n = 1; if (n = 1) {}", "compare with `==`"],
  ["let a = [1]; let n = a.length", "`size()`"],
  ["let a = [1]; let n : Nat = a.size", "call it"],
  ["func f(n : Nat) { n + 1 }", "declares its type"],
  ["func f(n : Nat) : Nat { if (n > 0) { return 1 } }", "has no `else`"],
  ["func f(a : Nat, b : Nat) {}; f(1)", "2 needed, 1 given"],
  ["func f(a : Nat) {}; f(1, 2, 3)", "1 needed, 3 given"],
  ["let n : ?Nat = null; let m = n + 1", "may be null"],
  ["let o = ?{ a = 1 }; let a = o.a", "may be null"],
  ["let b : Nat8 = 1; let n : Nat = b", "never convert"],
  ["var items = []; items := [1]", "needs an annotation"],
  ["let pair = (1, 2); let a = pair[0]", "`.0`"],
  ['let c = "abc"[0]', "`.chars()`"],
  ['let s : String = "a"', "`Text`"],
  ['print("a")', "`Debug.print`"],
  ["class C() {}; let c = new C()", "without `new`"],
  ["let r = { name = 1 }; ignore r.nmae", "`name`"],
  ["let n = 5; let t = n.toText()", 'import Nat "mo:core/Nat"'],
  ["let a = [1]; let b = a.reverse()", 'import Array "mo:core/Array"'],
  [`${MAP} m.add(1, 2)`, 'import Nat "mo:core/Nat"'],
  [`${MAP} let root = m.root`, "`--package core FOLDER`"],
  [`${MAP} let { root } = m`, "is opaque"],
  ["actor { public func get() : Nat { 1 } }", "`async T`"],
  ["const x = 1", "with `let`"],
  ["for (var i = 0; i < 3; i += 1) {}", "Nat.range"],
  ["for (x of [1]) {}", "item in items"],
  ["switch (1) { case 1: {} }", "case (pattern) result"],
  ['let r = { name : "a" }', "`name = value`"],
  ["func f() -> Nat { 1 }", "follows `:`"],
  ["let n = true ? 1 : 2", "if (condition)"],
  ['import Map from "mo:core/Map"', "import Name"],
])("%s is told %s", (program, advice) => {
  const errors = checkMotoko(program).filter(({ severity }) => severity === "error");
  expect(errors.map(({ message, hint }) => `${message}; ${hint}`)).toEqual([expect.stringContaining(advice)]);
});
