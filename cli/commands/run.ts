import { isMainThread } from "node:worker_threads";
import { Workspace } from "../../toolkit/load/workspace.js";
import { nodeHost } from "../../toolkit/node-host.js";
import { renderTrap } from "../../toolkit/report/render.js";
import { STDERR } from "../../toolkit/run/descriptor.js";
import { link } from "../../toolkit/run/link.js";
import { Runner } from "../../toolkit/run/runner.js";
import { entryOf } from "../inputs.js";
import type { Context } from "../invocation.js";
import { reportDiagnostics, reportInferredEditions } from "../report.js";
import { ExitStatus, usesColour, writeError } from "../terminal.js";

export async function run(file: string, context: Context, runner = new Runner("stdout")): Promise<number> {
  const { invocation, options } = context;
  const host = { ...nodeHost(), willImport: (path: string) => runner.preload(path), canRetry: isMainThread };
  const program = new Workspace(host, options).load(entryOf(file, host, invocation));
  const { executable, errors, locate } = link(program);
  reportDiagnostics(errors, context);
  if (executable === undefined) return ExitStatus.rejected;
  reportInferredEditions([program]);

  const { trap } = await runner.run(executable);
  if (trap === undefined) return ExitStatus.success;
  writeError(`${renderTrap(locate(trap), usesColour(STDERR))}\n`);
  return ExitStatus.failure;
}
