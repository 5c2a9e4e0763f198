import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CALLS_PER_CASE, randomBatch } from "./generator/batch.js";
import { compiledOutcomes, differences, node24, translatedOutcomes } from "./generator/outcomes.js";
import { digestsOf, RECORDED } from "./generator/recorded.js";

const RECORD = "npx tsx scripts/fuzz-programs.ts --record";

test.each(RECORDED)(
  "the generated batch $name gives the answers recorded from compiled Motoko",
  async (recorded) => {
    const batch = recorded.batch();
    const [code, ...cases] = digestsOf(batch, await translatedOutcomes(batch));
    const [recordedCode, ...recordedCases] = readFileSync(recorded.file, "utf8").trimEnd().split("\n");
    expect(code, `the generator has changed: run ${RECORD}`).toBe(recordedCode);
    const wrong = cases.flatMap((digest, index) =>
      digest === recordedCases[index] ? [] : batch.describe(index * CALLS_PER_CASE),
    );
    const shortest = wrong.sort((left, right) => left.length - right.length).slice(0, 5);
    expect(shortest, `${wrong.length} cases differ; ${RECORD} shows the values`).toEqual([]);
  },
);

test.runIf(node24)("other generated programs agree with the reference compiler itself", async () => {
  const batch = randomBatch(2, 20);
  const compiled = compiledOutcomes(batch);
  expect(new Set(compiled.map((outcome) => outcome.endsWith("trap"))).size).toBe(2);
  expect(differences(batch, await translatedOutcomes(batch), compiled)).toEqual([]);
});
