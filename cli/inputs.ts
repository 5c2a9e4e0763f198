import { statSync, type Stats } from "node:fs";
import { dirname, join, resolve } from "pathe";
import { commonFolder } from "../toolkit/build/layout.js";
import type { Host } from "../toolkit/host.js";
import type { Entry } from "../toolkit/load/loader.js";
import type { Workspace } from "../toolkit/load/workspace.js";
import { reasonOf } from "../toolkit/node-errors.js";
import { UsageError } from "../toolkit/usage-error.js";
import { readStream, type Invocation } from "./invocation.js";

export interface Inputs {
  readonly entries: readonly Entry[];
  /** The deepest folder that holds them all; a folder or a glob counts from where it starts. */
  readonly root: string;
}

const GLOB_OPTIONS = { absolute: true, ignore: ["**/node_modules/**"], followSymbolicLinks: false };

/** Undefined for a path that cannot be examined: reading it will say why. */
function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

/** The file that one argument names; `-` is stdin. */
export function entryOf(argument: string, host: Host, invocation: Invocation): Entry {
  if (argument === "-")
    return {
      path: join(host.directory, "stdin.mo"),
      name: "stdin",
      content: readStream(argument, invocation),
    };
  const path = resolve(host.directory, argument);
  if (isFolder(path)) throw new UsageError(`"${argument}" is a folder; name a .mo file`);
  return statusOf(path)?.isFile() === false ? { path, content: readStream(argument, invocation) } : { path };
}

/** The `.mo` files that arguments name. Hidden folders, such as `.mops`, and `node_modules` are passed over. */
export async function findInputs(
  argumentList: readonly string[],
  workspace: Workspace,
  invocation: Invocation,
): Promise<Inputs> {
  const { host } = workspace;
  const entries = new Map<string, Entry>();
  const roots: string[] = [];
  for (const argument of argumentList.length > 0 ? argumentList : canistersOf(workspace)) {
    const search = await searchOf(argument, host);
    const found = search ? await findFiles(search) : [entryOf(argument, host, invocation)];
    if (found.length === 0) throw new UsageError(`"${argument}" has no .mo file`);
    for (const entry of found) entries.set(entry.path, entry);
    roots.push(...(search?.roots ?? [dirname(found[0].path)]));
  }
  return { entries: [...entries.values()], root: commonFolder(roots) };
}

function canistersOf(workspace: Workspace): string[] {
  const canisters = [...(workspace.projectOf(workspace.host.directory)?.canisters.keys() ?? [])];
  if (canisters.length === 0)
    throw new UsageError("name a file, a folder or a glob, or list [canisters] in mops.toml");
  return canisters;
}

interface Search {
  readonly pattern: string;
  readonly from: string;
  /** The folders below which it looks. */
  readonly roots: readonly string[];
}

/** Undefined for an argument that names one file. A file that exists is never a glob, whatever its name. */
export async function searchOf(argument: string, host: Host): Promise<Search | undefined> {
  const path = resolve(host.directory, argument);
  if (isFolder(path)) return { pattern: "**/*.mo", from: path, roots: [path] };
  if (!/[*?[{(]/.test(argument) || statusOf(path) !== undefined) return undefined;
  const { default: glob } = await import("fast-glob");
  const roots = glob.generateTasks(argument).map(({ base }) => resolve(host.directory, base));
  return { pattern: argument, from: host.directory, roots };
}

async function findFiles({ pattern, from }: Search): Promise<Entry[]> {
  const paths = await findPaths(pattern, from);
  return paths.filter((path) => path.endsWith(".mo") && !isFolder(path)).map((path) => ({ path }));
}

/** The files, links and folders that match, sorted. */
export async function findPaths(pattern: string, from: string): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  try {
    return glob.sync(pattern, { ...GLOB_OPTIONS, cwd: from, onlyFiles: false }).sort();
  } catch (error) {
    throw new UsageError(`cannot search ${from}: ${reasonOf(error)}`);
  }
}
