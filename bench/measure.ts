import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** A Node process to start. */
export interface Command {
  readonly arguments: readonly string[];
  /** This very Node, unless given. */
  readonly node?: string;
  /** Runs before each start, untimed. */
  readonly prepare?: () => void;
}

export interface Measurement {
  readonly seconds: number;
  /** Of all its threads. */
  readonly userSeconds: number;
  /** The peak of its resident memory. */
  readonly megabytes: number;
  readonly output: string;
}

export function childPath(name: string): string {
  return fileURLToPath(new URL(`children/${name}`, import.meta.url));
}

/** Throws if the process fails. */
export function runOnce({ arguments: words, node = process.execPath, prepare }: Command): Measurement {
  prepare?.();
  const start = performance.now();
  const { error, status, signal, output } = spawnSync(
    node,
    ["--require", childPath("report-usage.cjs"), ...words],
    {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`cannot start ${node}: ${error.message}`);
  const [, printed, complaints, report] = output.map((text) => text ?? "");
  if (status !== 0)
    throw new Error(`node ${words.join(" ")} ended with ${signal ?? status}:\n${complaints || printed}`);
  const { userCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(report);
  return { seconds, userSeconds: userCPUTime / 1e6, megabytes: maxRSS / 1024, output: printed };
}

/** The median times and the highest memory of each command. They take turns, so that a busy machine affects all alike. */
export function measureInTurn(rounds: number, commands: readonly Command[]): Measurement[] {
  const byRound = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map((_, index) => {
    const runs = byRound.map((round) => round[index]);
    return {
      seconds: median(runs.map(({ seconds }) => seconds)),
      userSeconds: median(runs.map(({ userSeconds }) => userSeconds)),
      megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
      output: runs[0].output,
    };
  });
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}
