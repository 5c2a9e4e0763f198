import { readdirSync, readFileSync } from "node:fs";
import { normalize } from "pathe";
import type { FileSystem } from "./file-system.js";
import type { Host } from "./host.js";
import { errorCodeOf, reasonOf } from "./node-errors.js";
import { nodeLibrary } from "./node-library.js";
import { UsageError } from "./usage-error.js";

const ABSENT = ["ENOENT", "ENOTDIR", "EISDIR", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"];

function unlessAbsent<Content>(path: string, read: () => Content): Content | undefined {
  try {
    return read();
  } catch (error) {
    if (ABSENT.includes(errorCodeOf(error) ?? "")) return undefined;
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

export const nodeFileSystem: FileSystem = {
  readFile: (path) => unlessAbsent(path, () => readFileSync(path)),
  listFolder: (path) => unlessAbsent(path, () => readdirSync(path).sort()),
};

export function nodeHost(): Host {
  return { files: nodeFileSystem, library: nodeLibrary, directory: normalize(process.cwd()) };
}
