import { isMainThread } from "node:worker_threads";
import { hasErrors } from "../../parser/diagnostic.js";
import { distinct, Workspace } from "../../toolkit/load/workspace.js";
import { nodeHost } from "../../toolkit/node-host.js";
import { tuneForCompiling } from "../engine.js";
import { findInputs } from "../inputs.js";
import type { Context } from "../invocation.js";
import { diagnosticsAsJson, reportDiagnostics, reportInferredEditions } from "../report.js";
import { ExitStatus, writeOut } from "../terminal.js";

export async function check(inputs: readonly string[], context: Context): Promise<number> {
  tuneForCompiling();
  const workspace = new Workspace({ ...nodeHost(), canRetry: isMainThread }, context.options);
  const { entries } = await findInputs(inputs, workspace, context.invocation);
  const programs = workspace.loadAll(entries);
  const diagnostics = distinct(programs.flatMap((program) => program.diagnostics));
  if (context.format === "json") writeOut(diagnosticsAsJson(diagnostics));
  else reportDiagnostics(diagnostics, context);
  reportInferredEditions(programs);
  return hasErrors(diagnostics) ? ExitStatus.rejected : ExitStatus.success;
}
