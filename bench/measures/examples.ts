import { upstreamSources } from "../../test/support/upstream.js";
import { measureInTurn } from "../measure.js";
import { mo2ts, reference, writeCore, writeScratch, type Setup } from "../setup.js";
import type { Row } from "../table.js";

const SAMPLE_SIZE = 24;

/** Core's examples that say `include=import` and state no value, each with that block put first. */
function plainExamples(): string[] {
  return Object.values(upstreamSources("core")).flatMap((source) => {
    const text = source.replace(/^\s*\/\/\/ ?/gm, "");
    const blocks = (attribute: string): string[] =>
      Array.from(
        text.matchAll(new RegExp(`^\`\`\`motoko ${attribute}\n([^\`]*)\`\`\``, "gm")),
        ([, code]) => code,
      );
    const [imports] = blocks("name=import");
    const examples = imports === undefined ? [] : blocks("include=import");
    return examples.filter((code) => !/\/\/ *=>|\bactor\b/.test(code)).map((code) => imports + code);
  });
}

/** `mo2ts test` fails if any example does. The reference's time for all is worked out from an even sample. */
export function* measureExamples(setup: Setup): Iterable<Row> {
  const examples = plainExamples();
  // The reference runs one more than it times.
  const sample = Array.from(
    { length: SAMPLE_SIZE + 1 },
    (_, index) => examples[Math.floor((index * examples.length) / (SAMPLE_SIZE + 1))],
  );
  // The examples of core's internal modules import those, and the built-in library has none.
  const core = writeCore(setup);
  const files = [`${core}/*.mo`, `${core}/pure`];
  const [ours, theirs] = measureInTurn(1, [
    mo2ts(setup, "test", ...files, "--reporter", "json"),
    reference("examples", writeScratch(setup, "examples.json", JSON.stringify(sample))),
  ]);
  const { passed }: { passed: number } = JSON.parse(ours.output);
  const { errors, seconds }: { errors: string[]; seconds: number } = JSON.parse(theirs.output);
  if (errors.length > 0) throw new Error(`examples fail in the reference:\n${errors.join("\n")}`);
  yield {
    measure: `test core's ${passed} examples, whole process`,
    unit: "s",
    ours: ours.seconds,
    theirs: (seconds / SAMPLE_SIZE) * passed,
    target: { of: "ratio", atMost: 1 / 25 },
  };
}
