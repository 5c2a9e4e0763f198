import { dirname, relative } from "pathe";
import type { Location } from "../load/resolve.js";

/**
 * Where a file's translation goes, relative to the output folder and without an ending. Files below `root`
 * keep their place. A package goes to `_packages/NAME`, and each step above a root becomes `_parent`.
 */
export function outputStem(location: Location & { kind: "file" }, root: string): string {
  const { path, package: owner } = location;
  const segments = owner
    ? ["_packages", owner.name, ...relative(owner.folder, path).split("/")]
    : relative(root, path).split("/");
  const stem = segments
    .filter((segment) => segment !== "")
    .map(safeSegment)
    .join("/");
  // TypeScript would take x.d.ts for a declaration file.
  return stem.replace(/(?<=[^/])\.mo$/, "").replace(/\.d(?=(\.[^./]*)?$)/, "_d");
}

/** An import specifier is a URL to Node and a path to TypeScript, so names keep what both read alike. */
function safeSegment(segment: string): string {
  return segment === ".." ? "_parent" : segment.replace(/[#?%:\p{Cc}\u2028\u2029]/gu, "_");
}

/** How the output file `from` imports the output file `to`. */
export function relativeSpecifier(from: string, to: string): string {
  const path = relative(`/${dirname(from)}`, `/${to}`);
  return path.startsWith("../") ? path : `./${path}`;
}

/** The deepest folder that holds all of `folders`. */
export function commonFolder(folders: readonly string[]): string {
  return folders.reduce((common, folder) => {
    while (!`${folder}/`.startsWith(common.replace(/\/?$/, "/")) && dirname(common) !== common)
      common = dirname(common);
    return common;
  });
}
