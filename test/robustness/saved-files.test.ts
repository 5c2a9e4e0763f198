// A project as editors and web pages leave it gives the same results as a clean one.
import { expect, test } from "vitest";
import { block, failuresOf, resultsOf } from "../testing/support.js";

const PROJECT = {
  "mops.toml": '[dependencies]\nwords = "./mots é"\n',
  "mots é/src/lib.mo": 'module {\n  public let greeting = "é\n😀";\n}\n',
  "main.test.mo": 'import Words "mo:words";\n// é\nif (1 < 2) {\n  assert Words.greeting == "é\\n😀";\n};\n',
  "read me.md": [
    "# Café",
    '```motoko\nimport Words "mo:words";\nassert Words.greeting.size() == 3;\n```',
    "```motoko\nlet n = 1;\n  assert n > 1;\n```\n",
  ].join("\n\n"),
};

const outsideTexts = (text: string, space: string) =>
  text.replace(/"[^"]*"| /g, (found) => (found === " " ? space : found));
const utf16 = (text: string) => Buffer.from(text, "utf16le");

const FORMS: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => outsideTexts(text, "\t"),
  "non-breaking spaces": (text) => outsideTexts(text, "\u00a0"),
  "no final newline": (text) => text.trimEnd(),
};

test("every form of .mo, Markdown and mops.toml passes and fails at the same places", () => {
  const files = Object.entries(FORMS).flatMap(([form, save]) =>
    Object.entries(PROJECT).map(([path, text]) => [`${form}/${path}`, save(text)]),
  );
  const results = resultsOf(Object.fromEntries(files), ".");
  for (const form of Object.keys(FORMS)) {
    const own = results.filter(({ file }) => file.startsWith(`${form}/`));
    expect(
      own.map(({ file, line, status, failure }) => [`${file}:${line}`, status, failure?.split("\n")[0]]),
    ).toEqual([
      [`${form}/main.test.mo:1`, "passed", undefined],
      [`${form}/read me.md:3`, "passed", undefined],
      [`${form}/read me.md:8`, "failed", `${form}/read me.md:10.3-10.15: trap: assertion failed`],
    ]);
  }
});

test("curly quotes and a legacy code page in Markdown are refused with their place", () => {
  const files = {
    "curly.md": block("let t = “a”;"),
    "latin.md": Buffer.from(block('let t = "é";'), "latin1"),
  };
  expect(failuresOf(resultsOf(files, "."))).toEqual([
    expect.stringMatching(/curly\.md:2\.9-.*M0002.*(curly|quot)/),
    expect.stringMatching(/latin\.md:2\.10-.*0xE9 is not valid UTF-8/),
  ]);
});
