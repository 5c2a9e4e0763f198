import { expect, test } from "vitest";
import { CORPUS, SELF_CONTAINED_CORPUS } from "./fuzzer/corpus.js";
import { examine, watchedSteps } from "./fuzzer/examine.js";
import { mutantOf } from "./fuzzer/mutate.js";
import { referenceVerdict } from "./fuzzer/verdict.js";
import { Random } from "./random.js";

test("no mutant crashes or hangs the parser, the checker or the emitter", () => {
  const random = new Random(1);
  const stages = new Set<string>();
  const faults: string[] = [];
  let text = "";
  const step = (): void => {
    const mutant = mutantOf(CORPUS, random);
    text = Buffer.from(mutant.bytes).toString();
    try {
      stages.add(examine(mutant).stage);
    } catch (error) {
      faults.push(`${(error as Error).stack}\n${text}`);
    }
  };
  watchedSteps(600, step, () => faults.push(`a hang:\n${text}`));
  expect(faults).toEqual([]);
  expect(stages.size).toBe(3);
});

test("the reference accepts the same mutants", () => {
  const random = new Random(2);
  const verdicts = Array.from({ length: 150 }, () => mutantOf(SELF_CONTAINED_CORPUS, random)).flatMap(
    (mutant) => {
      const [theirs, ours] = [referenceVerdict(mutant), examine(mutant).error];
      const text = Buffer.from(mutant.bytes).toString();
      return theirs === undefined ? [] : { text, theirs, ours: ours?.message ?? "ok" };
    },
  );
  expect(verdicts.filter(({ theirs, ours }) => (theirs === "ok") !== (ours === "ok"))).toEqual([]);
  expect(verdicts.filter(({ theirs }) => theirs === "ok").length).toBeGreaterThan(3);
});
