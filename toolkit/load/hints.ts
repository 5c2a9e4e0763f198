// Advice for the checker's messages that takes knowledge of the built-in library.
import type { Library } from "../host.js";

/** Members that base and core name differently. A name without a module applies to every module. */
const RENAMED: readonly (readonly [base: string, core: string])[] = [
  ["Array.append", "Array.concat"],
  ["Array.freeze", "Array.fromVarArray"],
  ["Array.init", "VarArray.repeat"],
  ["Array.sortInPlace", "VarArray.sortInPlace"],
  ["Array.tabulateVar", "VarArray.tabulate"],
  ["Array.thaw", "Array.toVarArray"],
  ["Debug.trap", "Runtime.trap"],
  ["Iter.range", "Nat.rangeInclusive"],
  ["chain", "flatMap"],
  ["fromArrayMut", "fromVarArray"],
  ["isLowercase", "isLower"],
  ["isUppercase", "isUpper"],
  ["iterate", "forEach"],
  ["logand", "logicalAnd"],
  ["lognot", "logicalNot"],
  ["logor", "logicalOr"],
  ["logxor", "logicalXor"],
  ["make", "singleton"],
  ["mapFilter", "filterMap"],
  ["maximumValue", "maxValue"],
  ["minimumValue", "minValue"],
  ["toArrayMut", "toVarArray"],
  ["toLowercase", "toLower"],
  ["toUppercase", "toUpper"],
  ["vals", "values"],
];

const PACKAGES = ["core", "base"];

/** The import that is probably missing. */
export function hintForUnknownName(library: Library, name: string): string | undefined {
  if (name === "Prim") return 'add `import Prim "mo:⛔";`';
  if (!/^[A-Z]/.test(name)) return undefined;
  const folder = PACKAGES.find((each) => library.readSignature(`${each}/${name}`) !== undefined);
  return folder && `add \`import ${name} "mo:${folder}/${name}";\``;
}

function declares(library: Library, path: string, member: string): boolean {
  return new RegExp(`public (func|let|class) ${member}\\b`).test(library.readSignature(path) ?? "");
}

/** The import that a dot call or an implicit argument probably lacks. */
export function hintForMissingImport(library: Library, module: string, name: string): string | undefined {
  if (!declares(library, `core/${module}`, name)) return undefined;
  return `\`import ${module.split("/").at(-1)} "mo:core/${module}";\` provides \`${name}\``;
}

/** Where a member is that the built-in module lacks, if it belongs to the other of base and core. */
export function hintForUnknownMember(library: Library, builtin: string, name: string): string | undefined {
  const [, folder, module] = /^(core|base)\/(.+)$/.exec(builtin) ?? [];
  if (folder === undefined) return undefined;
  const other = folder === "core" ? "base" : "core";

  for (const [base, core] of RENAMED) {
    const [theirs, ours] = folder === "core" ? [base, core] : [core, base];
    if (theirs !== name && theirs !== `${module}.${name}`) continue;
    const [home, member] = ours.includes(".") ? ours.split(".") : [module, ours];
    if (declares(library, `${folder}/${home}`, member))
      return `\`${name}\` is the name in ${other}; ${folder} has \`${home}.${member}\``;
  }
  return declares(library, `${other}/${module}`, name)
    ? `"mo:${other}/${module}" has \`${name}\``
    : undefined;
}
