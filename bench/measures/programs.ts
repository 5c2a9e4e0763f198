import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { childPath, measureInTurn, runOnce, type Command } from "../measure.js";
import { mo2ts, reference, requireAgreement, writeScratch, type Setup } from "../setup.js";
import type { Row } from "../table.js";

/** Keeps a ratio meaningful when a program's time is lost in that of the start-up. */
const LEAST_SECONDS = 0.01;

/** The same program with all after its imports in a function that is never called: only start-up is left. */
function writeIdleTwin(setup: Setup, file: string): string {
  const text = readFileSync(file, "utf8");
  const last = [...text.matchAll(/^import\b[^"]*"[^"]*";/gm)].at(-1);
  const end = last ? last.index + last[0].length : 0;
  const twin = `${text.slice(0, end)}\nfunc _idle() { ignore do {${text.slice(end)}\n} };`;
  return writeScratch(setup, `${basename(file, ".mo")}.idle.mo`, twin);
}

export function* measurePrograms(setup: Setup): Iterable<Row> {
  const { node24, programsFolder, rounds, scratch } = setup;
  if (node24 === undefined)
    throw new Error("the reference's Wasm needs Node 24: name one with --node-24 or NODE_24");
  const files = readdirSync(programsFolder)
    .filter((name) => name.endsWith(".mo"))
    .map((name) => join(programsFolder, name));
  if (files.length === 0) throw new Error(`${programsFolder} has no .mo file`);
  const twins = files.map((file) => writeIdleTwin(setup, file));
  runOnce(reference("compile", scratch, ...files, ...twins));
  const commandsOf = (file: string): Command[] => [
    mo2ts(setup, "run", file),
    // Without the baseline compiler, all of the Wasm is optimised before it starts.
    {
      node: node24,
      arguments: ["--no-liftoff", childPath("wasm.js"), join(scratch, `${basename(file, ".mo")}.wasm`)],
    },
  ];
  const memories: Row[] = [];
  let product = 1;
  for (const [index, file] of files.entries()) {
    const name = basename(file, ".mo");
    const measured = measureInTurn(rounds, [...commandsOf(file), ...commandsOf(twins[index])]);
    const [runs, startUps] = [measured.slice(0, 2), measured.slice(2)];
    requireAgreement(file, runs[0].output, runs[1].output);
    const [ours, theirs] = runs.map((run, side) =>
      Math.max(run.userSeconds - startUps[side].userSeconds, LEAST_SECONDS),
    );
    product *= ours / theirs;
    yield { measure: `${name}, user CPU`, unit: "s", ours, theirs, target: { of: "ratio", atMost: 1.5 } };
    memories.push({
      measure: `${name}, peak memory`,
      unit: "MB",
      ours: runs[0].megabytes,
      theirs: runs[1].megabytes,
      target: { of: "ours", atMost: 400 },
    });
  }
  const ratio = product ** (1 / files.length);
  yield {
    measure: "geometric mean of the programs",
    unit: "s",
    ratio,
    target: { of: "ratio", atMost: 0.25 },
  };
  yield* memories;
}
