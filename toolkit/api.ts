import { dirname, join, resolve } from "pathe";
import { hasErrors, type Diagnostic } from "../parser/diagnostic.js";
import type { Api, CheckResult, Input, Options, TranslateFilesOptions } from "./api-types.js";
import { formatTypeScript } from "./build/format.js";
import { commonFolder } from "./build/layout.js";
import type { Translation } from "./build/translate.js";
import { virtualFileSystem } from "./file-system.js";
import type { Host } from "./host.js";
import type { Entry } from "./load/loader.js";
import { Workspace } from "./load/workspace.js";
import { diagnosticData, trapData } from "./report/data.js";
import type { Executable, Outcome } from "./run/executable.js";
import { link } from "./run/link.js";
import { isStackOverflow } from "./stack-overflow.js";
import { UsageError } from "./usage-error.js";

/** The public functions, on a platform's files and its way to run a program. */
export function createApi(platform: () => Host, execute: (executable: Executable) => Promise<Outcome>): Api {
  function workspaceOf(options: Options): Workspace {
    const host = platform();
    const directory = resolve(host.directory, options.directory ?? ".");
    const files = virtualFileSystem(options.files ?? {}, directory, options.fileSystem ?? host.files);
    return new Workspace({ ...host, directory, files }, options);
  }

  async function translateAll(
    inputs: readonly Input[],
    options: TranslateFilesOptions,
    mainOnly: boolean,
  ): Promise<Translation> {
    if (inputs.length === 0) return { files: [], diagnostics: [] };
    const { translatePrograms } = await import("./build/translate.js");
    const workspace = workspaceOf(options);
    const entries = inputs.map((input) => entryOf(input, workspace.host));
    const root = commonFolder(entries.map(({ path }) => dirname(path)));
    return translatePrograms(workspace.loadAll(entries), {
      root,
      out: resolve(workspace.host.directory, options.out ?? root),
      importEnding: options.importEnding === "ts" ? ".ts" : ".js",
      sourceMap: !mainOnly && options.sourceMap,
      mainOnly,
      format: async (code) => (options.prettier === false ? code : formatTypeScript(code, options.prettier)),
    });
  }

  return {
    check: explained(async (input, options = {}) => {
      const workspace = workspaceOf(options);
      return resultOf(workspace.load(entryOf(input, workspace.host)).diagnostics);
    }),
    run: explained(async (input, options = {}) => {
      const workspace = workspaceOf(options);
      const program = workspace.load(entryOf(input, workspace.host));
      const { executable, errors, locate } = link(program);
      const result = resultOf([...new Set([...program.diagnostics, ...errors])]);
      if (executable === undefined) return { ...result, output: "" };
      const { output, trap } = await execute(executable);
      return trap === undefined
        ? { ...result, output }
        : { ...result, ok: false, output, trap: trapData(locate(trap)) };
    }),
    translate: explained(async (input, options = {}) => {
      const { files, diagnostics } = await translateAll([input], options, true);
      return { ...resultOf(diagnostics), code: files.at(0)?.content };
    }),
    translateFiles: explained(async (paths, options = {}) => {
      const { files, diagnostics } = await translateAll(
        paths.map((path) => ({ path })),
        options,
        false,
      );
      return { ...resultOf(diagnostics), files };
    }),
  };
}

function entryOf(input: Input, { directory }: Host): Entry {
  if (typeof input === "string") return { path: join(directory, "input.mo"), content: input };
  if (typeof input?.path !== "string")
    throw new UsageError("the input must be Motoko source text or { path }");
  return { path: resolve(directory, input.path) };
}

function resultOf(diagnostics: readonly Diagnostic[]): CheckResult {
  return { ok: !hasErrors(diagnostics), diagnostics: diagnostics.map(diagnosticData) };
}

/** The API compiles on its caller's stack, which is far smaller than the command line's. */
function explained<Arguments extends unknown[], Result>(
  action: (...argumentList: Arguments) => Promise<Result>,
): (...argumentList: Arguments) => Promise<Result> {
  return (...argumentList) =>
    action(...argumentList).catch((error: unknown) => {
      if (!isStackOverflow(error)) throw error;
      throw new UsageError(
        "the program is nested too deeply for this thread's stack; the command line has a bigger one",
      );
    });
}
