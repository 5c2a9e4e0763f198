// Measures mo2ts and the reference compiler side by side. See docs/performance.md.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import { measureBuild } from "./measures/build.js";
import { measureCheck } from "./measures/check.js";
import { measureExamples } from "./measures/examples.js";
import { measurePrograms } from "./measures/programs.js";
import { measureStartUp } from "./measures/start-up.js";
import type { Setup } from "./setup.js";
import { formatRow, HEADING, type Row } from "./table.js";

interface Flags {
  readonly package: string;
  readonly programs: string;
  readonly rounds: number;
  readonly node24?: string;
}

const here = fileURLToPath(new URL(".", import.meta.url));

/** The reference cannot run a replica, so this prints figures of its own and no row. */
function measureActors({ packageFolder }: Setup): Iterable<Row> {
  console.log();
  execFileSync(process.execPath, [join(here, "actors/run.js"), "--package", packageFolder], {
    stdio: "inherit",
  });
  return [];
}

const MEASURES: Record<string, (setup: Setup) => Iterable<Row>> = {
  "start-up": measureStartUp,
  check: measureCheck,
  build: measureBuild,
  examples: measureExamples,
  programs: measurePrograms,
  actors: measureActors,
};

function parseRounds(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 1.");
  return Number(text);
}

/** A measure that fails is reported, and the others still run. */
function run(names: readonly string[], flags: Flags, command: Command): void {
  const packageFolder = resolve(flags.package);
  if (!existsSync(join(packageFolder, "dist/cli/main.js")))
    command.error(`error: ${packageFolder} is not built: run \`npm run build\``);
  const setup: Setup = {
    packageFolder,
    scratch: mkdtempSync(join(tmpdir(), "mo2ts-bench-")),
    rounds: flags.rounds,
    programsFolder: resolve(flags.programs),
    node24: flags.node24 ?? (Number.parseInt(process.versions.node) >= 24 ? process.execPath : undefined),
  };
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n\n${HEADING}`);
  for (const name of names.length > 0 ? names : Object.keys(MEASURES)) {
    try {
      for (const row of MEASURES[name](setup)) console.log(formatRow(row));
    } catch (error) {
      console.error(`${name}: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
    }
  }
  rmSync(setup.scratch, { recursive: true });
}

new Command("npm run bench --")
  .description("measure mo2ts against the reference compiler")
  .addArgument(
    new Argument("[measures...]", "what to measure; all by default").choices(Object.keys(MEASURES)),
  )
  .addOption(new Option("--node-24 <file>", "the Node that runs the reference's Wasm").env("NODE_24"))
  .option("--programs <folder>", "the Motoko programs to time", join(here, "programs"))
  .option("--rounds <count>", "how many runs each median is taken from", parseRounds, 3)
  .option("--package <folder>", "the built copy of mo2ts to measure", join(here, ".."))
  .action(run)
  .parse();
