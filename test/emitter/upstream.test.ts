// The translation of real libraries, by the measures that docs/mapping.md states.
import { expect, test } from "vitest";
import { translateUpstream } from "../support/motoko.js";
import { typeErrors } from "../support/typescript.js";

const files: Record<string, string> = {};
for (const name of ["core", "base"] as const) {
  for (const [path, text] of Object.entries(await translateUpstream(name))) files[`${name}/${path}`] = text;
}

test("core and base pass strict tsc", () => {
  expect(Object.keys(files).length).toBeGreaterThan(90);
  expect(typeErrors(files)).toEqual([]);
});

test("they have no `any`, and under one cast in a thousand lines", () => {
  const lines = Object.values(files)
    .flatMap((text) => text.split("\n"))
    .map((line) => line.replace(/"(\\.|[^"\\])*"|`[^`]*`|\/\/.*/g, "").trim())
    .filter((line) => line !== "" && !/^(\/?\*|import |export \{)/.test(line));
  expect(lines.filter((line) => /[:<|] ?any\b(?![,(]| \})|@ts-/.test(line))).toEqual([]);
  expect(lines.filter((line) => / as (?!const)/.test(line)).length).toBeLessThan(lines.length / 1000);
});
