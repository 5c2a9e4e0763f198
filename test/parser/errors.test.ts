import { expect, test } from "vitest";
import { errorOf, sketchOf } from "./support.js";

test.each([
  ["a *;", "1.4", "expected an expression, but found `;`"],
  ["[a; b]", "1.3", "expected `,` or `]`, but found `;`"],
  ["a;;", "1.3", "expected a declaration, but found `;`"],
  ["(,)", "1.2", "expected an expression or `)`, but found `,`"],
  ["{ a with }", "1.10", "expected a field, but found `}`"],
  ["{ a.b }", "1.7", "expected `with` or `and` after the base of a record, but found `}`"],
  ["try a", "1.6", "expected `catch` or `finally`, but found the end of the file"],
  ["var a;", "1.6", "expected `=` or `:`, but found `;`"],
  ["break (a)", "1.7", "expected `;`, but found `(`"],
  ["persistent object {}", "1.12", "expected `actor`, but found the keyword `object`"],
  ["shared object {}", "1.15", "expected `class`, but found `{`"],
  ["type T = async A -> B", "1.18", "expected `;`, but found `->`"],
  ["f<system,>()", "1.10", "expected a type, but found `>`"],
  ["a == b == c", "1.8", "`==` cannot be chained after `==`"],
  ["a << b >> c", "1.8", "`>>` cannot be chained after `<<`"],
  ["[a, var b = c]", "1.5", "an array element cannot be a `var` declaration"],
  ["(with a) f.b", "1.10", "attributes in `(with …)` must be followed by a call, `async` or an actor"],
  ["(system a)", "1.9", "`system` must be followed by a class of a library, as in `(system Library.Class)`"],
])("%s", (text, place, message) => {
  expect(errorOf(text)).toMatchObject({ category: "syntax", code: "M0001", place, message });
});

test.each([
  ["func f() {}\nf()", "add `;` after the `}` on line 1"],
  ["switch a { case 1 {}\ncase 2 {} }", "add `;` after the `}` on line 1"],
  ["let a = 1\nlet b = 2", "add `;` at the end of line 1"],
  ["f(\ndo {\n)", "the `{` on line 2 is still open"],
  ["module {\n", "the `{` on line 1 is still open"],
  ["a }", "this `}` closes nothing"],
  ["if (a<b) c", "`<` compares only with spaces on both sides"],
  ["if (a>b) c", "`>` compares only with spaces on both sides, and `>>` shifts only after one"],
  ["let a : A<B>= c", "put a space between `>` and `=`"],
  ["let a : A<B > = c", "a `>` with spaces on both sides compares; remove the one before it"],
  ["a && b", "write `and`"],
  ["a++;", "add one with `+= 1`, and join texts with `#`"],
  ["if (!a) b", "negation is written `not`"],
  ["if a b; else c", "remove the `;` before `else`"],
  ["a = 1", "assign with `:=`, and compare with `==`"],
  [
    "func f() { a = 1 }",
    "assign with `:=`; for a record, add another pair of braces, since this `{` opens a block",
  ],
  ["let a = { let b = 1 }", "this `{` opens a record; a block here is written `do { … }`"],
  ["{ a = 1, b = 2 }", "inside braces the separator is `;`"],
  ["f(a with b = 1)", "a record is updated in braces: `{ base with field = value }`"],
  ["switch a { case #b 1 }", "put the pattern in parentheses"],
  ["let label = 1", "`label` is reserved, so it cannot be a name"],
  ['a; import B "b"', "imports come before all declarations"],
  ["f(“a”)", 'use straight double quotes: "'],
  ['f("a”)', 'a curly quote does not close it; use a straight one: "'],
])("%j gets a hint", (text, hint) => expect(errorOf(text).hint).toBe(hint));

test.each([
  ["let a : A", "M0257"],
  ["let a", "M0259"],
  ["module { public class () {} }", "M0158"],
])("%s is %s", (text, code) => expect(errorOf(text).code).toBe(code));

test("a failed parse leaves nothing behind for the next", () => {
  for (const text of ["f(a, [b, {", "let a", "a < b < c", '"']) {
    errorOf(text);
    expect(sketchOf("f a")).toBe("(call f a)");
  }
});
