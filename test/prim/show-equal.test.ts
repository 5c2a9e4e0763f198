// Expected texts are those of compiled Motoko.
import { Principal } from "@icp-sdk/core/principal";
import { describe, expect, test } from "vitest";
import { equal } from "../../stdlib/runtime/equal.js";
import { some } from "../../stdlib/runtime/option.js";
import { actorReference, methodReference } from "../../stdlib/runtime/reference.js";
import { Shape } from "../../stdlib/runtime/shape.js";
import { show } from "../../stdlib/runtime/show.js";
import { Weak } from "../../stdlib/runtime/weak.js";

const { Nat, Int, Float, Unit, option, variant, tuple, record, array } = Shape;
const list: Shape = Shape.lazy(() => option(tuple(Nat, list)));
const tagged = (value?: unknown) => ({ tag: "a", value });

function listOf(length: number, last: bigint) {
  let result: unknown = [last, null];
  for (let count = 1; count < length; count++) result = [0n, result];
  return result;
}

describe("debug_show", () => {
  test.each<[string, unknown, Shape]>([
    ["1_000", 1000n, Nat],
    ["123_456_789", 123456789, Shape.Nat32],
    ["-1_000", -1000, Shape.Int16],
    ["0", 0n, Shape.Int64],
    ["?(-1)", -1n, option(Int)],
    ["?(+1)", 1n, option(Int)],
    ["?0", 0n, option(Int)],
    ["?(#a)", tagged(), option(variant({ a: Unit }))],
    ["?(?1)", 1n, option(option(Nat))],
    ["?null", some(null), option(option(Nat))],
    ["?(?null)", some(some(null)), option(option(Shape.Null))],
    ["?()", undefined, option(Unit)],
    ["?(1, 2)", [1n, 2n], option(tuple(Nat, Nat))],
    ["?1.500000", 1.5, option(Float)],
    ["?(-0.000000)", -0, option(Float)],
    ["?(-inf)", -Infinity, option(Float)],
    ["?NaN", NaN, option(Float)],
    ["#a(#a)", tagged(tagged()), variant({ a: variant({ a: Unit }) })],
    ["#a(1, 2)", tagged([1n, 2n]), variant({ a: tuple(Nat, Nat) })],
    ["#a({x = 1})", tagged({ x: 1n }), variant({ a: record({ x: Nat }) })],
    ["#a(null)", tagged(null), variant({ a: option(Nat) })],
    ["(\"a\"b\n\", ''')", ['a"b\n', "'"], tuple(Shape.Text, Shape.Char)],
    ['"\\00\\FF"', Uint8Array.of(0, 255), Shape.Blob],
    ["[[var], [var 1, 2]]", [[], [1n, 2n]], array(Shape.varArray(Nat))],
    ["{}", { hidden: 1n }, record({})],
    [
      "{a = true; then = 1; x = +1}",
      { x: 1, a: true, then$: 1n },
      record({ x: { var: Shape.Int8 }, a: Shape.Bool, then$: Nat }),
    ],
    ["?2vxsx-fae", Principal.anonymous(), option(Shape.Principal)],
    ["weak ?[1]", new Weak([1n]), Shape.weak(array(Nat))],
  ])("prints %s", (expected, value, shape) => {
    expect(show(value, shape)).toBe(expected);
  });

  test("prints a list deeper than the call stack", () => {
    expect(show(listOf(100_000, 7n), list)).toBe(`${"?(0, ".repeat(99_999)}?(7, null${")".repeat(100_000)}`);
  });

  test("traps on a value that contains itself, but not on one that is shared", () => {
    const nest: Shape = Shape.lazy(() => Shape.varArray(nest));
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(() => show(cycle, nest)).toThrow("stack overflow");
    const twice: unknown[] = [];
    expect(show([twice, twice], nest)).toBe("[var [var], [var]]");
  });
});

describe("==", () => {
  const [first, second] = [Principal.fromHex("01"), Principal.fromHex("02")];
  const method = Shape.update([]);

  test.each<[string, Shape, unknown, unknown, unknown]>([
    ["floats", array(Float), [0], [-0], [1]],
    ["blobs", Shape.Blob, Uint8Array.of(1), Uint8Array.of(1), Uint8Array.of(1, 0)],
    ["principals", Shape.Principal, first, Principal.fromHex("01"), second],
    ["nested options", option(option(Nat)), some(null), some(null), null],
    ["records with unseen fields", record({ x: Nat }), { x: 1n, y: 1n }, { x: 1n, y: 2n }, { x: 2n, y: 1n }],
    ["fields of type Any", tuple(Shape.Any, Nat), [1n, 1n], ["other", 1n], [1n, 2n]],
    ["bare tags", variant({ a: Unit, b: Unit }), { tag: "a" }, tagged(undefined), { tag: "b" }],
    ["arrays", array(Nat), [1n], [1n], [1n, 2n]],
    ["actors", Shape.actor({}), actorReference(first), actorReference(first), actorReference(second)],
    [
      "shared functions",
      method,
      ...(["m", "m", "n"].map((name) => methodReference(first, name, method)) as [unknown, unknown, unknown]),
    ],
    ["lists deeper than the call stack", list, listOf(100_000, 1n), listOf(100_000, 1n), listOf(100_000, 2n)],
  ])("compares %s", (_, shape, value, same, other) => {
    expect([equal(value, other, shape), equal(value, same, shape), equal(other, value, shape)]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("finds a value that holds NaN unequal to itself", () => {
    const value = [NaN];
    expect(equal(value, value, array(Float))).toBe(false);
  });

  test("forgets the parts that a failed comparison had put off", () => {
    expect(equal([listOf(1000, 1n), 1n], [listOf(1000, 2n), 2n], tuple(list, Nat))).toBe(false);
    expect(equal(1n, 1n, Nat)).toBe(true);
  });
});
