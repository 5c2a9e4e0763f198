// Compiles and runs Motoko in the test's own thread, from the sources and with no build.
// Every program can import upstream's libraries as mo:upstream-core, mo:upstream-base and mo:upstream-preview.
import type { Diagnostic as CompilerDiagnostic } from "../../parser/diagnostic.js";
import { formatTypeScript } from "../../toolkit/build/format.js";
import { translatePrograms } from "../../toolkit/build/translate.js";
import { virtualFileSystem, type Files } from "../../toolkit/file-system.js";
import { Workspace, type Program } from "../../toolkit/load/workspace.js";
import { nodeLibrary } from "../../toolkit/node-library.js";
import type { CompilerOptions } from "../../toolkit/options.js";
import { diagnosticData, trapData } from "../../toolkit/report/data.js";
import { renderDiagnostic } from "../../toolkit/report/render.js";
import type { Diagnostic, Trap } from "../../toolkit/results.js";
import { capture, evaluate } from "../../toolkit/run/evaluate.js";
import { link } from "../../toolkit/run/link.js";
import { UPSTREAM_NAMES, upstreamSources, type UpstreamName } from "./upstream.js";

export interface TestOptions extends CompilerOptions {
  /** Files beside the program, which is `/project/main.mo`. */
  readonly files?: Files;
  /** Makes mo:core and mo:base upstream's source too. */
  readonly fromSource?: boolean;
}

/** A module's members, for tests that compare implementations and have no types for them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = Record<string, any>;

const DIRECTORY = "/project";
const upstreamFiles = virtualFileSystem(
  Object.fromEntries(
    UPSTREAM_NAMES.flatMap((name) =>
      Object.entries(upstreamSources(name)).map(([file, text]) => [`/upstream/${name}/${file}`, text]),
    ),
  ),
  "/",
);
const workspaces = new Map<string, Workspace>();

/** Calls with equal options share a workspace, so each imported module is checked and emitted once. */
export function workspaceFor(options: TestOptions = {}): Workspace {
  const key = JSON.stringify(options);
  if (!workspaces.has(key)) {
    const packages = {
      ...Object.fromEntries(UPSTREAM_NAMES.map((name) => [`upstream-${name}`, `/upstream/${name}`])),
      ...(options.fromSource && { core: "/upstream/core", base: "/upstream/base" }),
      ...options.packages,
    };
    const files = virtualFileSystem(options.files ?? {}, DIRECTORY, upstreamFiles);
    workspaces.set(
      key,
      new Workspace({ files, library: nodeLibrary, directory: DIRECTORY }, { ...options, packages }),
    );
  }
  return workspaces.get(key)!;
}

/** The checked program; `.main.checked` is its tree. */
export function loadMotoko(code: string, options?: TestOptions): Program {
  return workspaceFor(options).load({ path: `${DIRECTORY}/main.mo`, content: code });
}

/** Errors and warnings, as data: `code`, `severity`, `start.line`, `message`, `hint`, `rendered`… */
export function checkMotoko(code: string, options?: TestOptions): Diagnostic[] {
  return loadMotoko(code, options).diagnostics.map(diagnosticData);
}

function failOnErrors(diagnostics: readonly CompilerDiagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map((error) => renderDiagnostic(error)).join("\n"));
}

/** What the program printed, and its trap if it had one. A static error is thrown. */
export async function runMotoko(
  code: string,
  options?: TestOptions,
): Promise<{ output: string; trap?: Trap }> {
  const { executable, errors, locate } = link(loadMotoko(code, options));
  failOnErrors(errors);
  const { output, trap } = await capture(executable!, nodeLibrary);
  return trap === undefined ? { output } : { output, trap: trapData(locate(trap)) };
}

/** The lines that the program printed. A static error or a trap is thrown. */
export async function printedBy(code: string, options?: TestOptions): Promise<string[]> {
  const { output, trap } = await runMotoko(code, options);
  if (trap !== undefined) throw new Error(trap.rendered);
  return output.split("\n").slice(0, -1);
}

async function exportsOf(program: Program): Promise<Untyped> {
  const { executable, errors } = link(program);
  failOnErrors(errors);
  return evaluate(executable!, nodeLibrary);
}

/** The exports of a file, such as `module { public func f() … }`, as a JS object. Its traps are thrown. */
export function importMotoko(code: string, options?: TestOptions): Promise<Untyped> {
  return exportsOf(loadMotoko(code, options));
}

/** An upstream module translated by our compiler: `importUpstream("core", "pure/Map")`. */
export function importUpstream(name: UpstreamName, module: string): Promise<Untyped> {
  return exportsOf(workspaceFor().load({ path: `/upstream/${name}/${module}.mo` }, "library"));
}

async function translated(
  programs: Program[],
  root: string,
  formatted: boolean,
): Promise<Record<string, string>> {
  const format = async (code: string) => (formatted ? formatTypeScript(code) : code);
  const { files, diagnostics } = await translatePrograms(programs, { root, out: root, format });
  failOnErrors(diagnostics);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

/** TypeScript by file name, formatted as `build` does: `main.ts` and the files that it imports. */
export function translateMotoko(code: string, options?: TestOptions): Promise<Record<string, string>> {
  return translated([loadMotoko(code, options)], DIRECTORY, true);
}

/** All of an upstream library as TypeScript by file name. Formatting takes most of the time. */
export function translateUpstream(
  name: UpstreamName,
  { formatted = false } = {},
): Promise<Record<string, string>> {
  const entries = Object.keys(upstreamSources(name)).map((file) => ({ path: `/upstream/${name}/${file}` }));
  return translated(workspaceFor().loadAll(entries), `/upstream/${name}`, formatted);
}
