import { SCRIPT_PARAMETER } from "../../emitter/options.js";
import type * as Replica from "../../stdlib/replica/index.js";
import { createLocalHost, setHost } from "../../stdlib/runtime/host.js";
import { setPrinter, type Printer } from "../../stdlib/runtime/output.js";
import { Trap } from "../../stdlib/runtime/trap.js";
import { libraryPathOf, type Library } from "../host.js";
import { isStackOverflow } from "../stack-overflow.js";
import { SCRIPT_ID_PREFIX, type Executable, type Outcome, type RawTrap, type Script } from "./executable.js";

export type Exports = Readonly<Record<string, unknown>>;
type ScriptFunction = (imports: readonly object[]) => Promise<{ exports: Exports }>;

/** Enough for the Motoko frames that a trap shows, with those of the library between them. */
export const STACK_TRACE_LIMIT = 64;
const POSITION = new RegExp(`(${SCRIPT_ID_PREFIX}\\w+):(\\d+):(\\d+)`, "g");

/** Runs an executable on this thread and returns the exports of its last script. A trap is thrown. */
export async function evaluate({ scripts }: Executable, library: Library): Promise<Exports> {
  const namespaces = new Map<string, object>();
  const specifiers = new Set(scripts.flatMap(({ imports }) => imports));
  await Promise.all(
    [...specifiers].map(async (specifier) => {
      const path = libraryPathOf(specifier);
      if (path !== undefined) namespaces.set(specifier, await library.load(path));
    }),
  );
  const namespaceOf = (specifier: string): object => {
    const namespace = namespaces.get(specifier);
    if (namespace === undefined) throw new Error(`the module ${specifier} was not linked`);
    return namespace;
  };
  let exports: Exports = {};
  for (const script of scripts) {
    ({ exports } = await compile(script)(script.imports.map(namespaceOf)));
    namespaces.set(script.id, exports);
  }
  return exports;
}

/** The code starts on line 2. */
function compile({ id, code }: Script): ScriptFunction {
  const text = `(async function (${SCRIPT_PARAMETER}) {\n${code}\n})\n//# sourceURL=${id}`;
  return globalThis.eval(text) as ScriptFunction;
}

/** A file that ends in an actor only defines it. */
async function installMainActor(exports: Exports, library: Library): Promise<void> {
  if (exports.default === undefined) return;
  const replica = (await library.load("replica/index")) as typeof Replica;
  if (replica.isActorDefinition(exports.default)) await replica.runProgram(exports.default);
}

let lastRun: Promise<unknown> = Promise.resolve();

/** Runs a program on this thread, and returns its trap if it has one. Runs take turns: the printer is global. */
export function execute(
  executable: Executable,
  library: Library,
  print: Printer,
): Promise<RawTrap | undefined> {
  async function run(): Promise<RawTrap | undefined> {
    const previous = { printer: setPrinter(print), limit: Error.stackTraceLimit };
    Error.stackTraceLimit = STACK_TRACE_LIMIT;
    setHost(createLocalHost());
    try {
      const exports = await evaluate(executable, library);
      if (executable.usesActors) await installMainActor(exports, library);
      return undefined;
    } catch (error) {
      return toRawTrap(error);
    } finally {
      setPrinter(previous.printer);
      Error.stackTraceLimit = previous.limit;
    }
  }
  const result = lastRun.then(run, run);
  lastRun = result;
  return result;
}

/** Runs a program on this thread and collects what it prints. */
export async function capture(executable: Executable, library: Library): Promise<Outcome> {
  let output = "";
  const trap = await execute(executable, library, (line) => (output += `${line}\n`));
  return { output, trap };
}

/** What running Motoko threw, as a trap. Anything else is a fault of ours, and is thrown again. */
export function toRawTrap(error: unknown): RawTrap {
  const message = trapMessageOf(error);
  if (message === undefined || !(error instanceof Error)) throw error;
  // The message is the program's own text, and must not be read as frames.
  const frames = (error.stack ?? "").replace(error.message, "");
  const stack = Array.from(frames.matchAll(POSITION), ([, script, line, column]) => ({
    script,
    line: Number(line) - 1,
    column: Number(column) - 1,
  }));
  return { message, stack };
}

function trapMessageOf(error: unknown): string | undefined {
  if (error instanceof Trap) return error.message;
  if (isStackOverflow(error)) return "stack overflow";
  if (error instanceof RangeError) return `out of memory (${error.message})`;
  // moc's check for use before definition has gaps, which ours shares.
  const early = error instanceof ReferenceError && /'(.+)' before initialization/.exec(error.message);
  return early ? `${early[1]} is used before it is defined` : undefined;
}
