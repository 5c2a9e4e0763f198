// Runs generated programs here and as compiled Motoko, and shows the calls that differ. Needs Node 24, or NODE_24.
//   npx tsx scripts/fuzz-programs.ts [--seed 1] [--batches 10] [--cases 500] [--kind programs|focused|operators]
//   npx tsx scripts/fuzz-programs.ts --record [--kind KIND]     rewrites the answers that the tests hold
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { focusedBatch, operatorBatch, randomBatch } from "../test/robustness/generator/batch.js";
import { compiledOutcomes, differences, translatedOutcomes } from "../test/robustness/generator/outcomes.js";
import { digestsOf, RECORDED } from "../test/robustness/generator/recorded.js";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    batches: { type: "string", default: "10" },
    cases: { type: "string", default: "500" },
    kind: { type: "string" },
    record: { type: "boolean" },
  },
});

const KINDS = { programs: randomBatch, focused: focusedBatch, operators: operatorBatch };
const batchOf = Object.entries(KINDS).find(([kind]) => kind === (values.kind ?? "programs"))?.[1];
if (batchOf === undefined) throw new Error(`--kind must be one of ${Object.keys(KINDS).join(", ")}`);

const runs = values.record
  ? RECORDED.filter(({ name }) => name === (values.kind ?? name))
  : Array.from({ length: Number(values.batches) }, (_, index) => {
      const seed = Number(values.seed) + index;
      const batch = () => batchOf(seed, Number(values.cases));
      return { name: `seed ${seed}`, batch, file: undefined };
    });

for (const run of runs) {
  const batch = run.batch();
  const compiled = compiledOutcomes(batch);
  if (run.file) writeFileSync(run.file, digestsOf(batch, compiled).join("\n") + "\n");
  const found = differences(batch, await translatedOutcomes(batch), compiled);
  const traps = compiled.filter((outcome) => outcome.endsWith("trap")).length;
  for (const report of found) console.log(`${report}\n`);
  console.log(
    `${run.name}: ${batch.caseCount} cases, ${compiled.length} calls, ${traps} traps, ${found.length} differ`,
  );
  if (found.length > 0) process.exitCode = 1;
}
