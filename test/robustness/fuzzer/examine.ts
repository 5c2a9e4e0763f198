// Takes a mutant through every stage. Whatever is thrown here is a fault of the compiler.
import { createContext, runInContext, Script } from "node:vm";
import { emitModule } from "../../../emitter/index.js";
import { usesActors } from "../../../toolkit/load/workspace.js";
import { diagnosticData } from "../../../toolkit/report/data.js";
import type { Diagnostic } from "../../../toolkit/results.js";
import { link } from "../../../toolkit/run/link.js";
import { workspaceFor } from "../../support/motoko.js";
import { FIXTURES } from "./corpus.js";
import type { Mutant } from "./mutate.js";

export interface Examined {
  readonly stage: "refused by the parser" | "refused by the checker" | "translated";
  readonly error?: Diagnostic;
  readonly typescript?: string;
}

// With an edition chosen, no older one is tried, so the verdict is that of the reference's library.
const workspace = workspaceFor({ files: FIXTURES, edition: "current", actors: "legacy" });

export function examine({ path, bytes }: Mutant): Examined {
  const program = workspace.load({ path, content: bytes });
  const { executable, errors } = link(program);
  const [error] = [...errors, ...program.diagnostics].map(diagnosticData);
  if (executable === undefined)
    return { stage: program.main.checked ? "refused by the checker" : "refused by the parser", error };
  new Script(`(async function () { "use strict";\n${executable.scripts.at(-1)!.code}\n})`);
  const { code } = emitModule(program.main.checked!, {
    format: "typescript",
    specifierOf: ({ source }) => source.path.replace(/\.mo$/, ".ts"),
    journaled: usesActors(program),
  });
  return { stage: "translated", typescript: code };
}

const STEPS_PER_WATCH = 50;
const SECONDS_OF_A_HANG = 300;

/** Takes `count` steps, and interrupts one that hangs. A watch costs more than a step, so steps share one. */
export function watchedSteps(count: number, step: (index: number) => void, onHang: () => void): void {
  let next = 0;
  const context = createContext({
    work() {
      const end = Math.min(count, next + STEPS_PER_WATCH);
      while (next < end) step(next++);
    },
  });
  while (next < count) {
    try {
      runInContext("work()", context, { timeout: SECONDS_OF_A_HANG * 1000 });
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      onHang();
    }
  }
}
