// Our own examples and upstream's, against the built-in library.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../support/cli.js";
import { upstreamSources } from "../support/upstream.js";
import { FAULTY_BASE_EXAMPLES } from "./faulty-base-examples.js";
import { failuresOf, resultsIn, resultsOf } from "./support.js";

test("the examples in our README, docs and fixtures pass", () => {
  const results = resultsIn(projectRoot, "README.md", "docs", "fixtures/examples");
  expect(failuresOf(results)).toEqual([]);
  expect(results.filter(({ status }) => status === "passed").length).toBeGreaterThan(60);
});

test("an altered value fails at its own line", () => {
  const folder = join(projectRoot, "fixtures/examples");
  const pages: Record<string, string> = {};
  for (const name of readdirSync(folder)) {
    const lines = readFileSync(join(folder, name), "utf8").split("\n");
    lines.forEach((line, index) => {
      const altered = line.replace(
        /(=> [^\d\\]*)(\d+)/,
        (_, before, digits) => before + (BigInt(digits) ^ 1n),
      );
      if (altered === line) return;
      // Only the block with the altered line, and the imports, are left to run.
      const opening = lines.findLastIndex((each, other) => other < index && each.startsWith("```"));
      const kept = lines.map((each, other) =>
        other !== opening && each.includes("include=") ? `${each} ignore` : each,
      );
      pages[`${index + 1}-${name}`] = kept.with(index, altered).join("\n");
    });
  }
  const failed = resultsOf(pages).filter(({ status }) => status === "failed");
  expect(Object.keys(pages).length).toBeGreaterThan(30);
  expect(
    failed
      .map(({ failure }) => /^(.*?:\d+)\.\d+.*trap: the value is not/.exec(failure!)?.[1] ?? failure)
      .sort(),
  ).toEqual(
    Object.keys(pages)
      .map((file) => `${file}:${parseInt(file)}`)
      .sort(),
  );
});

test("every runnable example of core passes", () => {
  // The built-in library has no internal modules, so their examples get upstream's.
  const sources = Object.entries(upstreamSources("core"));
  const results = resultsOf(
    {
      ...Object.fromEntries(sources.filter(([file]) => !file.startsWith("internal/"))),
      ...Object.fromEntries(sources.map(([file, text]) => [`package/src/${file}`, text])),
      "package/mops.toml": '[package]\nname = "core"\n',
    },
    "*.mo",
    "pure",
    "package/src/internal",
  );
  expect(failuresOf(results)).toEqual([]);
  expect(results.filter(({ status }) => status === "passed").length).toBeGreaterThan(1300);
});

test("base's examples pass, but for the faulty ones", () => {
  const results = resultsOf(upstreamSources("base"));
  const failed = results
    .filter(({ status }) => status === "failed")
    .map(({ file, line }) => `${file}:${line}`);
  expect(failed.sort()).toEqual(Object.keys(FAULTY_BASE_EXAMPLES).sort());
  expect(results.filter(({ status }) => status === "passed").length).toBeGreaterThan(800);
});
