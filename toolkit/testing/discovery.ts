import { resolve } from "pathe";
import { findPaths, isFolder, searchOf } from "../find-files.js";
import type { Host } from "../host.js";
import { UsageError } from "../usage-error.js";
import { casesIn, type TestCase } from "./cases.js";

export const TESTED_ENDINGS = [".mo", ".md", ".mdx", ".markdown"];

/** The tests in files, folders and globs. Hidden folders, such as `.mops`, and `node_modules` are passed over. */
export async function findCases(inputs: readonly string[], host: Host): Promise<TestCase[]> {
  const isTested = (path: string): boolean => TESTED_ENDINGS.some((ending) => path.endsWith(ending));
  const paths = new Set<string>();
  for (const input of inputs) {
    const path = resolve(host.directory, input);
    const search = await searchOf(input, host);
    const found = search ? await findPaths(isFolder(path) ? "**" : search.pattern, search.from) : [];
    if (search && found.length === 0 && !isFolder(path)) throw new UsageError(`"${input}" matches no file`);
    if (!search && host.files.readFile(path) === undefined)
      throw new UsageError(`file "${input}" does not exist`);
    if (!search && !isTested(path)) throw new UsageError(`"${input}" is neither Motoko nor Markdown`);
    for (const each of search ? found.filter((name) => isTested(name) && !isFolder(name)) : [path])
      paths.add(each);
  }
  return [...paths].flatMap((path) => casesIn(path, host.files.readFile(path) ?? "", host));
}

export function noTestsIn(inputs: readonly string[]): UsageError {
  const places = inputs.map((input) => `"${input}"`).join(", ");
  return new UsageError(
    `no test found in ${places}: looked for \`motoko\` blocks in Markdown and doc comments, and for *.test.mo`,
  );
}
