// Expected bytes, values and trap texts are those of compiled Motoko.
import { Principal } from "@icp-sdk/core/principal";
import { describe, expect, test } from "vitest";
import { decodeArguments } from "../../stdlib/candid/decode.js";
import { fromCandid, toCandid } from "../../stdlib/candid/index.js";
import { equal } from "../../stdlib/runtime/equal.js";
import { some } from "../../stdlib/runtime/option.js";
import { actorReference, methodReference } from "../../stdlib/runtime/reference.js";
import { Shape } from "../../stdlib/runtime/shape.js";

const { Nat, Int, Text, Blob, Unit, option, array, tuple, record, variant, lazy } = Shape;
const message = (hex: string) => new Uint8Array(Buffer.from(`4449444c${hex.replaceAll(" ", "")}`, "hex"));
const list: Shape = lazy(() => option(tuple(Nat, list)));
const subaccount = lazy(() => Blob);
const management = Principal.managementCanister();

describe("to_candid", () => {
  test.each<[string, unknown[], Shape[], string]>([
    ["nothing", [], [], "00 00"],
    ["() as null", [undefined], [Unit], "00 01 7f"],
    [
      "numbers at the edges of their groups",
      [2n ** 64n, -(2n ** 64n), 127n, 128n, -64n, -65n, 63n, 64n],
      [Nat, Int, Nat, Nat, Int, Int, Int, Int],
      "00 08 7d7c7d7d7c7c7c7c 80808080808080808002 8080808080808080807e 7f 8001 40 bf7f 3f c000",
    ],
    [
      "Float32, Char, a bare tag and an empty record",
      [1.5, "a", { tag: "a" }, {}],
      [Shape.Float32, Shape.Char, variant({ a: Unit }), record({})],
      "02 6b01617f 6c00 04 73790001 0000c03f 61000000 00",
    ],
    [
      "one entry for types spelled alike",
      [[1n], [2n]],
      [array(Nat), array(Nat)],
      "01 6d7d 02 0000 0101 0102",
    ],
    [
      "separate entries for Blob and [Nat8]",
      [Uint8Array.of(0x61), [1], Uint8Array.of(0x62)],
      [Blob, array(Shape.Nat8), Blob],
      "02 6d7b 6d7b 03 000100 0161 0101 0162",
    ],
    [
      "separate entries around an alias and its meaning",
      [{ a: null, b: null, c: null }],
      [record({ a: option(subaccount), b: option(Blob), c: option(subaccount) })],
      "04 6c03610162036301 6e02 6d7b 6e02 01 00 000000",
    ],
    ["a recursive type", [null, null], [list, list], "02 6e01 6c02007d0100 02 0000 0000"],
    [
      "escaped names, with entries by name and fields by id",
      [{ z: [1n], aa: 1n, _5_: 1n, if_: 2n }],
      [record({ z: array(Nat), aa: option(Nat), _5_: Nat, if_: Nat })],
      "03 6c04057d7a02e0a90101ddb7017d 6e7d 6d7d 01 00 01 0101 0101 02",
    ],
    [
      "an actor",
      [actorReference(management)],
      [
        Shape.actor({
          b_: Shape.update([array(Nat)], [option(Nat)]),
          a: Shape.query([], [Nat, Nat]),
          c: Shape.oneway([]),
        }),
      ],
      "06 690301610102625f02016305 6a00027d7d0101 6a0103010400 6d7d 6e7d 6a00000102 01 00 0100",
    ],
  ])("writes %s", (_, values, shapes, expected) => {
    expect(toCandid(values, shapes)).toEqual(message(expected));
  });

  test("names a built-in collection that it cannot write", () => {
    expect(() => toCandid([{}], [Shape.opaque("core/pure/Map", Nat)])).toThrow(
      "core/pure/Map has no Candid form",
    );
  });
});

describe("from_candid", () => {
  test.each<[string, unknown, Shape, Shape, unknown]>([
    ["a Nat as an Int", 200n, Nat, Int, 200n],
    ["no Int as a Nat", 1n, Int, Nat, null],
    ["a value as an option", 1n, Nat, option(Nat), 1n],
    ["a mismatch as an absent option", "a", Text, option(Nat), some(null)],
    [
      "a record with other fields",
      { a: [1n], b: 2n },
      record({ a: array(Nat), b: Nat }),
      record({ b: Nat, c: option(Nat) }),
      { b: 2n, c: null },
    ],
    ["no record that lacks a field", {}, record({}), record({ a: Unit }), null],
    ["a tuple as a record", [1n, 2n], tuple(Nat, Nat), record({ _1_: Nat }), { _1_: 2n }],
    ["no unknown tag", { tag: "b" }, variant({ a: Unit, b: Unit }), variant({ a: Unit }), null],
    [
      "a known tag of a wider variant",
      { tag: "a" },
      variant({ a: Unit, b: Unit }),
      variant({ a: Unit }),
      { tag: "a" },
    ],
    ["an empty vector at any element type", [], array(Text), array(Nat), []],
    ["no empty vector of another type as a Blob", [], array(Text), Blob, null],
  ])("reads %s", (_, value, written, wanted, expected) => {
    expect(fromCandid(toCandid([value], [written]), [wanted])).toEqual(expected);
  });

  test("skips extra arguments and fills in optional ones", () => {
    const sent = toCandid([1n, "a"], [Nat, Text]);
    expect([
      fromCandid(sent, []),
      fromCandid(sent, [Nat]),
      fromCandid(sent, [Nat, Text, option(Nat)]),
      fromCandid(sent, [Nat, Text, Nat]),
    ]).toEqual([undefined, 1n, [1n, "a", null], null]);
  });

  test("takes a reference only at a supertype", () => {
    const actual = Shape.query([Int], [Nat]);
    const sent = toCandid([methodReference(management, "m", actual)], [actual]);
    const wanted = [
      Shape.query([Nat, Text], [Int, option(Text)]),
      Shape.update([Int], [Nat]),
      Shape.query([Text], [Nat]),
      Shape.query([], [Nat]),
    ];
    expect(wanted.map((shape) => fromCandid(sent, [shape]) !== null)).toEqual([true, false, false, false]);
  });

  test("makes a field of any name an own one", () => {
    const shape = record({ ["__proto__"]: record({}) });
    expect(Object.keys(fromCandid<object>(toCandid([{ ["__proto__"]: {} }], [shape]), [shape])!)).toEqual([
      "__proto__",
    ]);
  });

  test("copies a Blob out of its message", () => {
    const sent = Buffer.from(toCandid([Uint8Array.of(1)], [Blob]));
    const blob = fromCandid(sent, [Blob]);
    sent.fill(0);
    expect(blob).toEqual(Uint8Array.of(1));
  });

  test("reads and skips a list deeper than the call stack", () => {
    let long: unknown = null;
    for (let count = 0; count < 100_000; count++) long = [1000n, long];
    const sent = toCandid([long], [list]);
    expect(equal(fromCandid(sent, [list]), long, list)).toBe(true);
    expect(fromCandid(sent, [])).toBeUndefined();
  });

  const endless: Shape = lazy(() => record({ _0_: endless }));

  test.each<[string, string, Shape]>([
    ["left-over bytes", "00 01 7d 01 01", Nat],
    ["too many types", "7f 00", Nat],
    ["primitive type in type table", "01 7d 00", Nat],
    ["invalid type argument", "00 01 00", Nat],
    ["variant or record tag out of order", "01 6c02 017d 007d 00", Nat],
    ["variant index out of bounds", "01 6b01617f 01 00 01", variant({ a: Unit })],
    ["byte tag not 0 or 1", "00 01 7e 02", Shape.Bool],
    ["string is not UTF-8", "00 01 71 01 ff", Text],
    ["out of bounds read", "01 6d7b 01 00 ffffffff0f", Blob],
    ["principal too long", "00 01 68 01 1e", Shape.Principal],
    ["codepoint out of range", "00 01 79 00d80000", Shape.Char],
    ["exceeded value limit", "01 6d7f 01 00 ffffffff0f", array(Shape.Null)],
    ["exceeded value limit", "02 6d01 6d7f 01 00 03 e807 e807 e807", Shape.Any],
    ["circular record read", "01 6c010000 01 00", endless],
    ["recursive record", "01 6c010000 01 00", Shape.Any],
    ["too deeply nested record", "02 6c010001 6c010000 01 00", Shape.Any],
  ])("traps with %s", (reason, hex, shape) => {
    expect(() => fromCandid(message(hex), [shape])).toThrow(reason);
  });

  test("traps without the magic bytes", () => {
    expect(() => fromCandid(new Uint8Array(), [])).toThrow("IDL error: empty input");
    expect(() => fromCandid(new Uint8Array(6), [])).toThrow("IDL error: missing magic bytes");
  });
});

test.each<[string, Shape[]]>([
  ["unexpected IDL type when parsing {#a; #b : [Nat]}", [variant({ a: Unit, b: array(Nat) })]],
  ["did not find field b in record", [record({ b: Nat })]],
  ["too few arguments", [Shape.Any, Nat]],
])("a call's arguments that do not fit trap with %s", (reason, shapes) => {
  expect(() => decodeArguments(toCandid([{ a: 1n }], [record({ a: Nat })]), shapes)).toThrow(
    `IDL error: ${reason}`,
  );
});
