import { describe, expect, test } from "vitest";
import * as Prim from "../../stdlib/prim/index.js";
import type { Untyped } from "../support/motoko.js";

const TYPES = ["Nat", "Int"].flatMap((sign) => ["", 8, 16, 32, 64].map((width) => `${sign}${width}`));
const EDGES = [0, 7, 8, 15, 16, 31, 32, 63, 64, 70].flatMap((bit) =>
  [-1n, 0n, 1n].flatMap((offset) => [(1n << BigInt(bit)) + offset, -(1n << BigInt(bit)) + offset]),
);

const widthOf = (type: string) => Number(type.slice(3));
const held = (type: string, value: bigint) => ([0, 64].includes(widthOf(type)) ? value : Number(value));
const valuesOf = (type: string) => EDGES.filter((value) => wrap(type, value) === value);

function wrap(type: string, value: bigint) {
  if (type === "Nat") return value < 0n ? -value : value;
  if (type === "Int") return value;
  return type.startsWith("Nat") ? BigInt.asUintN(widthOf(type), value) : BigInt.asIntN(widthOf(type), value);
}

describe("integers", () => {
  const conversions = Object.keys(Prim).filter((name) => /^(nat|int)\d*To(Nat|Int)/.test(name));

  test("each conversion keeps the value, wraps or traps", () => {
    expect(conversions).toHaveLength(44);
    for (const name of conversions) {
      const [from, to] = name
        .replace(/^./, (first) => first.toUpperCase())
        .replace("Wrap", "")
        .split("To");
      const wraps = name.endsWith("Wrap") || widthOf(from) === widthOf(to);
      for (const value of valuesOf(from)) {
        const convert = () => (Prim as Untyped)[name](held(from, value));
        if (wraps || wrap(to, value) === value) expect(convert(), name).toBe(held(to, wrap(to, value)));
        else expect(convert, name).toThrow("losing precision");
      }
    }
  });

  test.each(TYPES.filter(widthOf))("bit operations on %s agree with its binary digits", (type) => {
    const width = widthOf(type);
    const call = (name: string, ...values: bigint[]) =>
      (Prim as Untyped)[name + type](...values.map((value) => held(type, value)));
    for (const value of valuesOf(type)) {
      const digits = BigInt.asUintN(width, value).toString(2).padStart(width, "0");
      const counts = [digits.replaceAll("0", ""), /^0*/.exec(digits)![0], /0*$/.exec(digits)![0]];
      expect(["popcnt", "clz", "ctz"].map((name) => call(name, value))).toEqual(
        counts.map(({ length }) => held(type, BigInt(length))),
      );
      expect(call("btst", value, BigInt(2 * width - 1))).toBe(digits[0] === "1");
      if (width > 8)
        expect(call("explode", value)).toEqual(digits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2)));
    }
  });
});

describe("characters and bytes", () => {
  test("a character keeps its case where the mapping is longer, and text does not", () => {
    expect([..."ßŉǅᾳa𐐨"].map(Prim.charToUpper).join("")).toBe("ßŉǄᾳA𐐀");
    expect([..."İΣ"].map(Prim.charToLower).join("")).toBe("İσ");
    expect([Prim.textUppercase("ßŉ"), Prim.textLowercase("ΑΣ Σ İ")]).toEqual(["SSʼN", "ας σ i̇"]);
  });

  test("classes are Unicode's, not JavaScript's", () => {
    expect([..."\u0085\ufeff"].map(Prim.charIsWhitespace)).toEqual([true, false]);
    expect([Prim.charIsAlphabetic("Ⅷ"), Prim.charIsLowercase("ª"), Prim.charIsUppercase("ǅ")]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([0xd800, 0xdfff, 0x110000])("%d is no character", (codePoint) => {
    expect(() => Prim.nat32ToChar(codePoint)).toThrow("codepoint out of range");
  });

  test("UTF-8 keeps a byte order mark, and refuses surrogates and overlong forms", () => {
    for (const text of ["", "\ufeffa", "aé😀", "x".repeat(100)]) {
      expect(Prim.encodeUtf8(text)).toEqual(new Uint8Array(Buffer.from(text)));
      expect(Prim.decodeUtf8(Prim.encodeUtf8(text))).toBe(text);
    }
    expect([Uint8Array.of(0xed, 0xa0, 0x80), Uint8Array.of(0xc0, 0x80)].map(Prim.decodeUtf8)).toEqual([
      null,
      null,
    ]);
  });

  test("a blob's hash is its CRC-32", () => {
    expect(["123456789", ""].map(Prim.encodeUtf8).map(Prim.hashBlob)).toEqual([3_421_780_262, 0]);
  });
});

test.each([
  [null, "null"],
  [true, "`true`"],
  [undefined, "non-reference"],
  [1n, "non-reference"],
  [2n ** 62n, "Int"],
  [1.5, "Float"],
])("there is no weak reference to %s", (target, description) => {
  expect(() => Prim.allocWeakRef(target)).toThrow(`weak reference of ${description}`);
});
