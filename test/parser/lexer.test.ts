import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorOf, expressionOf, programOf } from "./support.js";

const literalOf = (text: string) => expressionOf(text).literal;

describe("numbers", () => {
  test.each([
    ["1_000", 1000n],
    ["0xfF_fF", 65535n],
    ["18446744073709551617", 2n ** 64n + 1n],
    ["1.", 1],
    ["1_0.2_5e1", 102.5],
    ["1.e-1", 0.1],
    ["2E3", 2000],
    ["0x1.8p1", 3],
    ["0xA.", 10],
    ["0x1p-1074", 5e-324],
    ["0x1p-1075", 0],
    ["0x1.00000000000001p-1075", 5e-324],
    ["0x1.00000000000008p0", 1],
    ["0x1.00000000000018p0", 1 + 2 ** -51],
    ["0x0p99999", 0],
  ])("%s", (raw, value) => {
    expect(literalOf(raw)).toEqual({ kind: typeof value === "bigint" ? "nat" : "float", value, raw });
  });

  test("every double survives hexadecimal notation", () => {
    const doubles = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
    const roundTrips = fc.property(
      doubles,
      (value) => literalOf(`0x${value.toString(16)}p0`).value === value,
    );
    fc.assert(roundTrips, { seed: 1 });
  });
});

describe("texts and characters", () => {
  test.each([
    [String.raw`"a\n\r\t\\\'\""`, "a\n\r\t\\'\""],
    [String.raw`"\u{1F_600}é"`, "😀é"],
    ['"a\nb"', "a\nb"],
    ['"// /* “”"', "// /* “”"],
    ['"\u00a0\ufeff"', "\u00a0\ufeff"],
  ])("%j", (text, value) => expect(literalOf(text)).toEqual({ kind: "text", value }));

  test("byte escapes give bytes, and a value when those are UTF-8", () => {
    const withMark = literalOf(String.raw`"\ef\bb\bfé"`);
    expect(withMark).toEqual({
      kind: "text",
      value: "\ufeffé",
      bytes: Uint8Array.of(239, 187, 191, 195, 169),
    });
    expect(literalOf(String.raw`"\ffa"`)).toEqual({
      kind: "text",
      value: undefined,
      bytes: Uint8Array.of(255, 97),
    });
  });

  test.each([
    ["'😀'", "😀"],
    ["'''", "'"],
    [String.raw`'\''`, "'"],
    [String.raw`'\\'`, "\\"],
    [String.raw`'\c3\a9'`, "é"],
    ["'\r\n'", "\n"],
  ])("%j", (text, value) => expect(literalOf(text)).toEqual({ kind: "char", value }));
});

test("comments nest, and are kept in order", () => {
  const { comments, declarations } = programOf("/// doc\r\n/* a /* b */\r\n*/ x //c\r/** d */ /**/");
  expect(declarations).toHaveLength(1);
  expect(comments.map(({ style, isDoc, text }) => [style, isDoc, text])).toEqual([
    ["line", true, " doc"],
    ["block", false, " a /* b */\n"],
    ["line", false, "c"],
    ["block", true, " d "],
    ["block", false, ""],
  ]);
});

test.each([
  ['a; "b', "1.4", "never closed"],
  ["a; /* /* */", "1.4", "never closed"],
  [String.raw`"ab\q"`, "1.4", "`q` is no escape"],
  [String.raw`"\u{d800}"`, "1.2", "no Unicode character"],
  [String.raw`"\u{110000}"`, "1.2", "no Unicode character"],
  ['"a\tb"', "1.3", "a tab"],
  ['"\ud800"', "1.2", "unpaired surrogate"],
  ["'ab'", "1.1", "exactly one character"],
  ["''", "1.1", "one character"],
  [String.raw`'\ff'`, "1.1", "not UTF-8"],
  [`'"'`, "1.1", "must be escaped"],
  ["1e400", "1.1", "too large"],
  ["f(“a”)", "1.3", "curly quote"],
  ["a\u200bb", "1.2", "invisible character U+200B"],
  ["let é = 1", "1.5", "`é`"],
  ["@a", "1.1", "`@`"],
])("%j is a lexical error", (text, place, phrase) => {
  expect(errorOf(text)).toMatchObject({ code: "M0002", place, message: expect.stringContaining(phrase) });
});

test("the first fault is reported, whether lexical or grammatical", () => {
  expect(errorOf("a +;\n“b”")).toMatchObject({ code: "M0001", place: "1.4" });
  expect(errorOf("“b”\na +;")).toMatchObject({ code: "M0002", place: "1.1" });
});
