// Takes mutants of the fixtures through the parser, the checker and the emitter.
//   npx tsx scripts/fuzz-files.ts [--seed 1] [--count 100000] [--compare] [--tsc] [--corpus FOLDER] [--keep FOLDER]
// --compare  holds each verdict to the reference compiler's, on the samples without imports
// --tsc      gives the translations that import no other file to strict TypeScript
// --corpus   mutates the .mo files in a folder instead
// --keep     saves the mutants that show a fault
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CORPUS, motokoFilesIn, samplesOf, SELF_CONTAINED_CORPUS } from "../test/robustness/fuzzer/corpus.js";
import { examine, watchedSteps, type Examined } from "../test/robustness/fuzzer/examine.js";
import { mutantOf, type Mutant } from "../test/robustness/fuzzer/mutate.js";
import { Random } from "../test/robustness/random.js";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "100000" },
    compare: { type: "boolean" },
    tsc: { type: "boolean" },
    corpus: { type: "string" },
    keep: { type: "string" },
  },
});
const ownCorpus = values.compare ? SELF_CONTAINED_CORPUS : CORPUS;
const corpus = values.corpus ? [samplesOf(motokoFilesIn(values.corpus))] : ownCorpus;
const oracle = values.compare ? await import("../test/robustness/fuzzer/verdict.js") : undefined;
const random = new Random(Number(values.seed));
const counts = new Map<string, number>();
const translations = new Map<string, { name: string; mutant: Mutant }>();

function count(outcome: string): void {
  counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
}

function report(fault: string, name: string, { bytes }: Mutant, details: string): void {
  count(fault);
  process.exitCode = 1;
  console.log(`${name}.mo: ${fault}\n${details.slice(0, 700).replace(/^/gm, "  ")}`);
  if (values.keep === undefined) return;
  mkdirSync(values.keep, { recursive: true });
  writeFileSync(join(values.keep, `${name}.mo`), bytes);
}

function compare(name: string, mutant: Mutant, { error, stage }: Examined): void {
  const verdict = oracle?.referenceVerdict(mutant);
  if (verdict === undefined) return;
  const isAccepted = stage === "translated";
  if (isAccepted === (verdict === "ok")) count(`the reference agrees: ${stage}`);
  else report("the reference differs", name, mutant, `${verdict}\n${isAccepted ? "ok" : error?.rendered}`);
}

let latest: { name: string; mutant: Mutant };

function step(index: number): void {
  if (index % 500 === 0) console.error(`${index} done`, JSON.stringify(Object.fromEntries(counts)));
  latest = { name: `${values.seed}-${index}`, mutant: mutantOf(corpus, random) };
  const { name, mutant } = latest;
  try {
    const examined = examine(mutant);
    count(examined.stage);
    compare(name, mutant, examined);
    if (values.tsc && examined.typescript && !examined.typescript.includes('from "/'))
      translations.set(examined.typescript, { name, mutant });
  } catch (error) {
    report("crash", name, mutant, error instanceof Error ? `${error.stack}` : String(error));
  }
}

watchedSteps(Number(values.count), step, () => report("hang", latest.name, latest.mutant, ""));

if (values.tsc) {
  const { typeErrors } = await import("../test/support/typescript.js");
  const errors = typeErrors(
    Object.fromEntries([...translations].map(([code, { name }]) => [`${name}.ts`, code])),
  );
  for (const { name, mutant } of translations.values()) {
    const error = errors.find((each) => each.startsWith(`${name}.ts:`));
    if (error === undefined) count("tsc accepts");
    else report("tsc refuses", name, mutant, error);
  }
}
console.log(Object.fromEntries([...counts].sort()));
