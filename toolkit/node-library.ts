// Sources and bundles alike sit one folder below their root, so one relative address finds the library.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Library } from "./host.js";

const root = new URL("../stdlib/", import.meta.url);
const isBuilt = !import.meta.url.endsWith(".ts");
const SIGNATURE_ENDING = ".d.mo";

/** The TypeScript of a file of the library, such as `runtime/trap`. */
export function readLibrarySource(path: string): string {
  return readFileSync(
    new URL(`${path}.ts`, isBuilt ? new URL("../sources/", import.meta.url) : root),
    "utf8",
  );
}

/** The address of a built-in module's code. */
export function libraryUrl(path: string): string {
  return new URL(path + (isBuilt ? ".js" : ".ts"), root).href;
}

const signatures = new Map<string, string | undefined>();

function readSignature(path: string): string | undefined {
  if (!/^[\w-]+(\/[\w-]+)*$/.test(path)) return undefined;
  const url = new URL(path + SIGNATURE_ENDING, root);
  return existsSync(url) ? readFileSync(url, "utf8") : undefined;
}

export const nodeLibrary: Library = {
  readSignature(path) {
    if (!signatures.has(path)) signatures.set(path, readSignature(path));
    return signatures.get(path);
  },
  list: (folder) =>
    readdirSync(root, { recursive: true, encoding: "utf8" })
      .map((name) => name.replaceAll("\\", "/"))
      .filter((name) => name.startsWith(`${folder}/`) && name.endsWith(SIGNATURE_ENDING))
      .map((name) => name.slice(folder.length + 1, -SIGNATURE_ENDING.length))
      .sort(),
  load: (path) => import(/* @vite-ignore */ libraryUrl(path)),
};
