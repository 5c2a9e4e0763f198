import { join } from "node:path";
import { expect, test } from "vitest";
import { builtPackage, execute, projectRoot } from "../support/cli.js";

test("the actor benchmark runs, and passes its own checks of the actors' results", () => {
  const flags = ["--json", "--largest", "10000", "--package", builtPackage()];
  const { status, stdout, stderr } = execute(process.execPath, [
    join(projectRoot, "bench/actors/run.js"),
    ...flags,
  ]);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    updateCallsPerSecond: expect.any(Number),
    writes: [{ keys: "one key" }, { keys: "ascending keys" }, { keys: "scattered keys" }],
    states: [{ entries: 1000 }, { entries: 10_000 }],
  });
});
