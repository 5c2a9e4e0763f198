import { resolve } from "pathe";
import { hasErrors } from "../../parser/diagnostic.js";
import { LibraryCopy } from "../../toolkit/build/standalone.js";
import { translatePrograms } from "../../toolkit/build/translate.js";
import type { Host } from "../../toolkit/host.js";
import { Workspace } from "../../toolkit/load/workspace.js";
import { nodeHost } from "../../toolkit/node-host.js";
import { readLibrarySource } from "../../toolkit/node-library.js";
import { UsageError } from "../../toolkit/usage-error.js";
import { tuneForCompiling } from "../engine.js";
import { Formatter } from "../formatter.js";
import { findInputs } from "../inputs.js";
import type { Context } from "../invocation.js";
import { reportDiagnostics, reportInferredEditions } from "../report.js";
import { ExitStatus, say, showProgress, writeOut } from "../terminal.js";
import { watch } from "../watch.js";
import { writeOutput } from "../write-output.js";

export interface BuildFlags {
  readonly out?: string;
  readonly importEnding: "js" | "ts";
  readonly sourceMap?: boolean;
  readonly declarations?: boolean;
  readonly standalone?: boolean;
  readonly force?: boolean;
  readonly watch?: boolean;
}

export async function build(inputs: readonly string[], flags: BuildFlags, context: Context): Promise<number> {
  const needingFolder = {
    "--source-map": flags.sourceMap,
    "--declarations": flags.declarations,
    "--standalone": flags.standalone,
    "--watch": flags.watch,
  };
  for (const [flag, isSet] of Object.entries(needingFolder))
    if (isSet && flags.out === undefined) throw new UsageError(`${flag} needs --out`);
  if (flags.out === "") throw new UsageError("--out needs a folder");
  tuneForCompiling();
  async function buildWith(host: Host): Promise<number> {
    // A new one for each build, which so sees changed prettier settings.
    const formatter = new Formatter();
    try {
      return await buildOnce(inputs, flags, context, host, formatter);
    } finally {
      formatter.stop();
    }
  }
  return flags.watch ? watch(inputs, [".mo"], nodeHost(), buildWith) : buildWith(nodeHost());
}

async function buildOnce(
  inputs: readonly string[],
  flags: BuildFlags,
  context: Context,
  host: Host,
  formatter: Formatter,
): Promise<number> {
  const workspace = new Workspace(host, context.options);
  const { entries, root } = await findInputs(inputs, workspace, context.invocation);
  if (flags.out === undefined && entries.length > 1)
    throw new UsageError(`${entries.length} files need --out; only one can go to stdout`);

  const out = flags.out === undefined ? root : resolve(host.directory, flags.out);
  const importEnding = `.${flags.importEnding}` as const;
  const libraryCopy = flags.standalone ? new LibraryCopy(readLibrarySource, importEnding) : undefined;
  showProgress("checking");
  const programs = workspace.loadAll(entries);
  const { files, diagnostics } = await translatePrograms(programs, {
    root,
    out,
    importEnding,
    libraryCopy,
    sourceMap: flags.sourceMap,
    declarations: flags.declarations,
    mainOnly: flags.out === undefined,
    format: (code, path) => formatter.format(code, path),
    onProgress: (step, done, total) => showProgress(`${step} file ${done + 1} of ${total}`),
  }).finally(() => showProgress(""));
  reportDiagnostics(diagnostics, context);
  if (hasErrors(diagnostics)) return ExitStatus.rejected;
  reportInferredEditions(programs);

  if (flags.out === undefined) {
    writeOut(files[0].content);
    return ExitStatus.success;
  }
  const written = writeOutput(out, files, flags.force ?? false);
  if (flags.watch) say(`wrote ${written} of ${files.length} files`);
  if (libraryCopy?.dependencies.size)
    say(`the output needs these npm packages: ${[...libraryCopy.dependencies].join(" ")}`);
  return ExitStatus.success;
}
