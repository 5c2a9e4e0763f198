import { describe, expect, test } from "vitest";
import * as BaseText from "../../stdlib/base/Text.js";
import * as Text from "../../stdlib/core/Text.js";
import { iterate, type Iter } from "../../stdlib/runtime/iter.js";
import { importUpstream, type Untyped } from "../support/motoko.js";

/** Every text of up to `length` letters, one of which takes two UTF-16 units. */
function textsUpTo(length: number): string[] {
  if (length === 0) return [""];
  return ["", ...textsUpTo(length - 1).flatMap((rest) => [`a${rest}`, `😀${rest}`])];
}

describe("patterns that overlap or end unfinished", () => {
  const patterns: Text.Pattern[] = [
    ...textsUpTo(3)
      .slice(1)
      .map((value) => ({ tag: "text", value }) as const),
    { tag: "char", value: "😀" },
    { tag: "predicate", value: (char) => char === "😀" },
  ];
  const names =
    "split tokens contains startsWith endsWith replace stripStart stripEnd trimStart trimEnd trim";

  test.each(names.split(" "))("%s agrees with upstream on every short text", async (name) => {
    const resultsOf = (module: Untyped) =>
      textsUpTo(6).flatMap((text) =>
        patterns.map((pattern) => {
          const result = module[name](text, pattern, "$&");
          return JSON.stringify([
            text,
            pattern,
            result?.next ? [...iterate(result as Iter<string>)] : result,
          ]);
        }),
      );
    expect(resultsOf(Text)).toEqual(resultsOf(await importUpstream("core", "Text")));
  });
});

test("tokens traps on an empty pattern, where Motoko never returns", () => {
  const tokens = Text.tokens("ab", { tag: "text", value: "" });
  expect(tokens.next).toThrow("Text.tokens(): the pattern is empty");
});

test("base's Text has the preview's functions", () => {
  expect([BaseText.isEmpty(""), BaseText.isEmpty("\0")]).toEqual([true, false]);
  expect(BaseText.flatMap("a😀", (char) => `<${char}>`)).toBe("<a><😀>");
  expect([BaseText.toUpper("Straße"), BaseText.toLower("ÀB"), BaseText.toText("x")]).toEqual([
    "STRASSE",
    "àb",
    "x",
  ]);
});

test("long texts need no stack", () => {
  const text = "a😀".repeat(150_000);
  expect(BaseText.fromList(BaseText.toList(text)) === text).toBe(true);
  expect(Text.size(Text.reverse(text))).toBe(300_000n);
  expect(Text.tokens(`${" ".repeat(300_000)}x`, { tag: "char", value: " " }).next()).toBe("x");
});
