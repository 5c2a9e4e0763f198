// Runs upstream's replica tests against a list of their expected prints and replies.
//
//   npx tsx scripts/check-actors.ts LIST CHECKOUT [ONLY]
//
// LIST is tab-separated, with the columns path, calls, expect, stdout_sha256 and replies. CHECKOUT holds
// dfinity/motoko. ONLY picks the rows whose path contains it, and shows what they print.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { actor, isActorDefinition, MotokoError, Replica, testHost } from "../stdlib/replica/index.js";
import type { ActorDefinition } from "../stdlib/replica/index.js";
import { createLocalHost, setHost } from "../stdlib/runtime/host.js";
import { setPrinter } from "../stdlib/runtime/output.js";
import { Workspace } from "../toolkit/load/workspace.js";
import { nodeHost } from "../toolkit/node-host.js";
import { renderDiagnostic } from "../toolkit/report/render.js";
import { evaluate } from "../toolkit/run/evaluate.js";
import { link } from "../toolkit/run/link.js";

type Row = Readonly<Record<"path" | "calls" | "expect" | "stdout_sha256" | "replies", string>>;

/** Some tests wait for a timer by asking for randomness until time has passed. */
const ROUND_TIME = 100_000_000n;
const EMPTY_CELL = "-";

const host = nodeHost();
const workspace = new Workspace(host, { actors: "legacy" });

function readRows(list: string): Row[] {
  const [columns, ...lines] = readFileSync(list, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  return lines.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]])) as Row);
}

/** A program that is no actor runs as the declarations of an empty one. */
async function definitionOf(path: string): Promise<ActorDefinition> {
  const content = readFileSync(path, "utf8").replace(/^.*\/\/OR-CALL.*$/gm, "");
  const { executable, errors } = link(workspace.load({ path, content }));
  if (executable === undefined) throw new Error(errors.map((error) => renderDiagnostic(error)).join("\n"));
  const { default: definition } = await evaluate(executable, host.library);
  return isActorDefinition(definition) ? definition : actor({ methods: {}, start: () => ({ methods: {} }) });
}

async function replyOf(step: () => Promise<Uint8Array | object>, notes: string[]): Promise<string> {
  try {
    const reply = await step();
    return reply instanceof Uint8Array ? Buffer.from(reply).toString("hex") : "ok";
  } catch (error) {
    const cause = error instanceof MotokoError ? error.cause : error;
    // JavaScript's own errors are faults of the translation, unless they are about a missing argument or the stack.
    const isExpected =
      cause === undefined || /^(Trap|RangeError)|expected \d+ arguments?, got 0/.test(String(cause));
    if (!isExpected) throw cause;
    notes.push(String(error));
    return "err";
  }
}

async function run(row: Row, checkout: string, printed: string[], notes: string[]): Promise<string[]> {
  const print = (line: string): number => printed.push(line);
  const replica = new Replica({
    host: testHost({ roundTime: ROUND_TIME }),
    print,
    onUnhandledTrap: (error) => notes.push(String(error)),
  });
  const previousPrinter = setPrinter(print);
  setHost(createLocalHost());
  try {
    let definition: ActorDefinition;
    let canister: object;
    const install = async (): Promise<object> => {
      definition = await definitionOf(resolve(checkout, row.path));
      return (canister = await replica.install(definition));
    };
    const replies = [await replyOf(install, notes)];
    for (const call of row.calls === EMPTY_CELL ? [] : row.calls.split(" ")) {
      const [kind, method, argument] = call.split(":");
      const step = (): Promise<object> =>
        kind === "upgrade"
          ? replica.upgrade(canister, definition)
          : replica.call(canister, method, Buffer.from(argument, "hex"), { query: kind === "query" });
      replies.push(await replyOf(step, notes));
    }
    return replies;
  } finally {
    setPrinter(previousPrinter);
    replica.close();
  }
}

/** What differs from the row's expectations. */
async function check(row: Row, checkout: string, isVerbose: boolean): Promise<string[]> {
  const printed: string[] = [];
  const notes: string[] = [];
  const problems: string[] = [];
  try {
    const replies = (await run(row, checkout, printed, notes)).join(" ");
    if (replies !== row.replies) problems.push(`replies ${replies}`, `   want ${row.replies}`, ...notes);
  } catch (error) {
    problems.push(error instanceof Error && isVerbose ? String(error.stack) : String(error));
  }
  const output = printed.map((line) => `${line}\n`).join("");
  const hash = createHash("sha256").update(output).digest("hex");
  if (row.stdout_sha256 !== EMPTY_CELL && !hash.startsWith(row.stdout_sha256))
    problems.push("the prints differ");
  if (isVerbose) process.stdout.write(output);
  return problems;
}

const [list, checkout, only] = process.argv.slice(2);
if (checkout === undefined) {
  console.error("usage: npx tsx scripts/check-actors.ts LIST CHECKOUT [ONLY]");
  process.exit(2);
}
const rows = readRows(list).filter((row) => row.expect === "ok" && row.path.includes(only ?? ""));
let passed = 0;
for (const row of rows) {
  const problems = await check(row, checkout, only !== undefined);
  if (problems.length === 0) passed++;
  else console.log("FAIL %s\n%s", row.path, problems.join("\n").replace(/^/gm, "    "));
}
console.log("%d of %d pass", passed, rows.length);
process.exitCode = rows.length > 0 && passed === rows.length ? 0 : 1;
