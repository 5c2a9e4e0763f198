// What each call of a batch prints and returns, or that it traps: here and in compiled Motoko.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { setPrinter } from "../../../stdlib/runtime/output.js";
import { Trap } from "../../../stdlib/runtime/trap.js";
import { importMotoko } from "../../support/motoko.js";
import { CALLS_PER_CASE, type Batch } from "./batch.js";

/** A Node that runs the reference's Wasm, if there is one. */
export const node24 = Number.parseInt(process.versions.node) >= 24 ? process.execPath : process.env.NODE_24;

/** The reference prints only the start of a longer line. */
const WHOLE_BYTES = 450;

/** Leaves out a trap's text, and the sign of a NaN, which is the engine's choice. */
function outcomeOf(lines: readonly string[], isTrap: boolean): string {
  const printed = lines
    .filter((line) => /^[>=] /.test(line))
    .map((line) => Buffer.from(line.replace(/-(nan)/gi, "$1")).toString("utf8", 0, WHOLE_BYTES));
  return [...printed, ...(isTrap ? ["trap"] : [])].join("\n");
}

export async function translatedOutcomes({ code, caseCount }: Batch): Promise<string[]> {
  const run = (await importMotoko(code)).prepare();
  return Array.from({ length: caseCount * CALLS_PER_CASE }, (_, call) => {
    const lines: string[] = [];
    const previous = setPrinter((line) => lines.push(line));
    try {
      lines.push(`= ${run(BigInt(call))}`);
      return outcomeOf(lines, false);
    } catch (error) {
      return error instanceof Trap ? outcomeOf(lines, true) : String(error);
    } finally {
      setPrinter(previous);
    }
  });
}

export function compiledOutcomes({ code, caseCount }: Batch): string[] {
  if (node24 === undefined) throw new Error("compiled Motoko needs Node 24: set NODE_24 to its executable");
  const json = execFileSync(node24, [fileURLToPath(new URL("run-compiled.js", import.meta.url))], {
    input: JSON.stringify({ code, callCount: caseCount * CALLS_PER_CASE }),
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  return JSON.parse(json).map(({ lines, isTrap }) => outcomeOf(lines, isTrap));
}

/** One differing call for each case that has any, the shortest first. */
export function differences(batch: Batch, ours: readonly string[], compiled: readonly string[]): string[] {
  const byCase = new Map<number, string>();
  compiled.forEach((expected, call) => {
    if (ours[call] === expected) return;
    const report = `${batch.describe(call)}\n-- compiled:\n${expected}\n-- translated:\n${ours[call]}`;
    byCase.set(Math.floor(call / CALLS_PER_CASE), report);
  });
  return [...byCase.values()].sort((left, right) => left.length - right.length);
}
