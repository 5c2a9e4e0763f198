import { dirname, join, resolve } from "pathe";
import { commonFolder } from "../toolkit/build/layout.js";
import { findPaths, isFolder, searchOf, statusOf, type Search } from "../toolkit/find-files.js";
import type { Host } from "../toolkit/host.js";
import type { Entry } from "../toolkit/load/loader.js";
import type { Workspace } from "../toolkit/load/workspace.js";
import { UsageError } from "../toolkit/usage-error.js";
import { readStream, type Invocation } from "./invocation.js";

export interface Inputs {
  readonly entries: readonly Entry[];
  /** The deepest folder that holds them all; a folder or a glob counts from where it starts. */
  readonly root: string;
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

async function findFiles({ pattern, from }: Search): Promise<Entry[]> {
  const paths = await findPaths(pattern, from);
  return paths.filter((path) => path.endsWith(".mo") && !isFolder(path)).map((path) => ({ path }));
}
