// Folders and globs on disk.
import { statSync, type Stats } from "node:fs";
import { resolve } from "pathe";
import type { Host } from "./host.js";
import { reasonOf } from "./node-errors.js";
import { UsageError } from "./usage-error.js";

const GLOB_OPTIONS = { absolute: true, ignore: ["**/node_modules/**"], followSymbolicLinks: false };

/** Undefined for a path that cannot be examined: reading it will say why. */
export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

export interface Search {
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

/** The files, links and folders that match, sorted. */
export async function findPaths(pattern: string, from: string): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  try {
    return glob.sync(pattern, { ...GLOB_OPTIONS, cwd: from, onlyFiles: false }).sort();
  } catch (error) {
    throw new UsageError(`cannot search ${from}: ${reasonOf(error)}`);
  }
}
