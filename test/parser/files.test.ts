import { describe, expect, test } from "vitest";
import { decodeSource } from "../../parser/index.js";
import { sketchOf } from "./support.js";

const CLEAN = 'import A "a"; // é\nlet b = "two\nlines é 😀";\nif (b < c) {\n  d >> 1\n};\n';
const utf8 = (text: string) => Buffer.from(text);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("a file gives the same tree", () => {
  test.each([
    ["with a byte-order mark", utf8(`\ufeff${CLEAN}`)],
    ["as UTF-16LE", utf16(`\ufeff${CLEAN}`)],
    ["as UTF-16BE", utf16(`\ufeff${CLEAN}`).swap16()],
    ["as UTF-16LE without a mark", utf16(CLEAN)],
    ["as UTF-16BE without a mark", utf16(CLEAN).swap16()],
    ["with CRLF", utf8(CLEAN.replaceAll("\n", "\r\n"))],
    ["with CR", utf8(CLEAN.replaceAll("\n", "\r"))],
    ["with tabs", utf8(CLEAN.replace("  d ", "\td\t"))],
    ["without a final newline", utf8(CLEAN.trimEnd())],
    [
      "with non-breaking spaces",
      utf8(CLEAN.replace("b < c", "b\u00a0<\u202fc").replace("d >>", "d\u00a0>>")),
    ],
  ])("%s", (_, bytes) => {
    const { source, diagnostics } = decodeSource("a.mo", bytes);
    expect(diagnostics).toEqual([]);
    expect(source.text.startsWith("import")).toBe(true);
    expect(sketchOf(source.text)).toBe(sketchOf(CLEAN));
  });
});

test("an empty file is an empty program", () => {
  expect(sketchOf(decodeSource("a.mo", new Uint8Array()).source.text)).toBe("");
});

test.each([
  ["Latin-1", Buffer.from('a;\n"café"', "latin1"), "a.mo:2.5-2.6", "the byte 0xE9 is not valid UTF-8 here"],
  [
    "a stray byte after a real replacement character",
    Buffer.concat([utf8('\ufeff"é\ufffd'), Buffer.of(0x93)]),
    "a.mo:1.4-1.5",
    "the byte 0x93 is not valid UTF-8 here",
  ],
  ["half a UTF-16 pair", utf16('\ufeff"\ud800"'), "a.mo:1.2-1.3", "this file is not valid UTF-16 here"],
  ["UTF-32", Buffer.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0), "a.mo:1.1-1.1", "this file is encoded as UTF-32"],
])("%s is refused with its place", (_, bytes, place, message) => {
  const { source, diagnostics } = decodeSource("a.mo", bytes);
  expect(diagnostics.map((error) => [source.describe(error.span), error.message])).toEqual([
    [place, message],
  ]);
});
