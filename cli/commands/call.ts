import { principalOfText } from "../../stdlib/prim/principals.js";
import { MotokoError, StateError } from "../../stdlib/replica/index.js";
import { setPrinter } from "../../stdlib/runtime/output.js";
import type { Principal } from "../../stdlib/runtime/principal.js";
import { evaluateArguments } from "../../toolkit/call/arguments.js";
import { compileCall, type CompiledCall } from "../../toolkit/call/compile.js";
import { lostStateWarnings } from "../../toolkit/call/lost-state.js";
import { definitionOf, perform } from "../../toolkit/call/session.js";
import { signatureOf } from "../../toolkit/call/syntax.js";
import { Workspace } from "../../toolkit/load/workspace.js";
import { nodeHost } from "../../toolkit/node-host.js";
import { nodeLibrary } from "../../toolkit/node-library.js";
import { harmless } from "../../toolkit/report/code-frame.js";
import { renderTrap } from "../../toolkit/report/render.js";
import { STDERR } from "../../toolkit/run/descriptor.js";
import { STACK_TRACE_LIMIT, toRawTrap } from "../../toolkit/run/evaluate.js";
import { LockedFile } from "../../toolkit/state/locked-file.js";
import { UsageError } from "../../toolkit/usage-error.js";
import { entryOf } from "../inputs.js";
import type { Context } from "../invocation.js";
import { reportDiagnostics, reportInferredEditions } from "../report.js";
import { ExitStatus, say, usesColour, writeError, writeOut } from "../terminal.js";

export interface CallFlags {
  readonly state?: string;
  readonly caller?: string;
  readonly init?: string;
}

const ANONYMOUS = "2vxsx-fae";
/** After this long a wait for the state file would look like a hang. */
const SILENT_WAIT_MILLISECONDS = 3000;

export async function call(file: string, text: string, flags: CallFlags, context: Context): Promise<number> {
  const caller = callerOf(flags);
  const workspace = new Workspace(nodeHost(), context.options);
  const program = workspace.load(entryOf(file, workspace.host, context.invocation));
  const compiled = compileCall(program, text, flags.init, workspace);
  if ("errors" in compiled) {
    reportDiagnostics(compiled.errors, context);
    return ExitStatus.rejected;
  }
  reportInferredEditions([program]);
  if (flags.state !== undefined) reportDiagnostics(lostStateWarnings(program, compiled.target), context);

  Error.stackTraceLimit = STACK_TRACE_LIMIT;
  // Stdout is the reply alone, so that a script can capture it.
  setPrinter((line) => writeError(`${line}\n`));
  try {
    return await runCall(compiled, caller, flags.state);
  } catch (error) {
    if (error instanceof StateError) throw new UsageError(error.message);
    reportFailure(error, compiled);
    if (flags.state !== undefined) say(`nothing was saved to ${flags.state}`);
    return ExitStatus.failure;
  }
}

async function runCall(
  compiled: CompiledCall,
  caller: Principal,
  state: string | undefined,
): Promise<number> {
  const { target, method } = compiled;
  const definition = await definitionOf(compiled, nodeLibrary);
  const classArguments = compiled.init && (await evaluateArguments(compiled.init, nodeLibrary));
  const values = await evaluateArguments(compiled.arguments, nodeLibrary);
  const file = state === undefined ? undefined : await openWhenFree(state);
  const failures: unknown[] = [];
  try {
    if (target.parameters.length > 0 && classArguments === undefined && file?.content === undefined)
      throw new UsageError(
        `give the arguments of ${signatureOf(target.name, target.parameters)} with --init`,
      );
    const onFailure = (error: unknown): void => void failures.push(error);
    const reply = await perform({ definition, method, values, classArguments, caller, file, onFailure });
    if (reply !== undefined) writeOut(`${reply}\n`);
  } finally {
    await file?.close();
    for (const failure of failures) reportFailure(failure, compiled);
  }
  return failures.length === 0 ? ExitStatus.success : ExitStatus.failure;
}

function callerOf({ caller = ANONYMOUS }: CallFlags): Principal {
  try {
    return principalOfText(caller);
  } catch {
    throw new UsageError(`--caller: "${caller}" is not a principal, such as ${ANONYMOUS}`);
  }
}

function openWhenFree(path: string): Promise<LockedFile> {
  let hasSaid = false;
  return LockedFile.open(path, (waited) => {
    if (hasSaid || waited < SILENT_WAIT_MILLISECONDS) return;
    hasSaid = true;
    say(`waiting for another process to close ${path}`);
  });
}

/** Prints a trap or a reject. Anything else is thrown again. */
function reportFailure(error: unknown, { locate }: CompiledCall): void {
  if (error instanceof MotokoError && error.cause === undefined)
    return writeError(`reject (#${error.code.tag}): ${error.message.split("\n").map(harmless).join("\n")}\n`);
  const trap = toRawTrap(error instanceof MotokoError ? error.cause : error);
  writeError(`${renderTrap(locate(trap), usesColour(STDERR))}\n`);
}
