import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { mo2ts, projectRoot } from "./support/cli.js";

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const blockOf = (language: string) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(read("README.md"))?.[1];

test("the README shows its example and the real translation", () => {
  expect(blockOf("motoko")).toBe(read("examples/basket.mo"));
  expect(blockOf("ts")).toBe(mo2ts(["build", "examples/basket.mo"], { cwd: projectRoot }).stdout);
  expect(mo2ts(["run", "examples/basket.mo"], { cwd: projectRoot }).stdout).toBe("Total: 4\n");
});
