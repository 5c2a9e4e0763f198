import type { Edition } from "../options.js";

/** The release of core that the built-in library implements. */
export const CORE_VERSION = "2.6.1";

const CORE_FOLDERS: Readonly<Record<Edition, readonly string[]>> = {
  current: ["core"],
  "core-1": ["editions/core-1", "core"],
  "core-preview": ["editions/core-preview", "editions/core-1", "core"],
};

const OTHER_FOLDERS = new Map([
  ["base", "base"],
  ["stable-rbtree", "packages/stable-rbtree"],
  ["stableRBT", "packages/stable-rbtree"],
  ["StableRBTree", "packages/stable-rbtree"],
  ["xtended-collections", "packages/xtended-collections"],
]);

export const BUILTIN_PACKAGES: readonly string[] = ["core", ...OTHER_FOLDERS.keys()];

export function editionOfVersion(version: string): Edition {
  const major = version.split(".")[0];
  return major === "0" ? "core-preview" : major === "1" ? "core-1" : "current";
}

/** The library folders that hold a built-in package such as `core` or `core@1`; the first to have a module wins. */
export function builtinFolders(packageName: string, edition: Edition): readonly string[] | undefined {
  const [, name = "", version] = /^([^@]+)(?:@(\d[\d.]*))?$/.exec(packageName) ?? [];
  if (name === "core") return CORE_FOLDERS[version === undefined ? edition : editionOfVersion(version)];
  const folder = OTHER_FOLDERS.get(name);
  return folder === undefined ? undefined : [folder];
}
