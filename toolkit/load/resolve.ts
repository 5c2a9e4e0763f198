import { basename, dirname, join, normalize, relative } from "pathe";
import { nearestName } from "../../checker/near-names.js";
import { listModules } from "../file-system.js";
import type { Host } from "../host.js";
import { lookUp, type CompilerOptions, type Edition } from "../options.js";
import type { Dependency } from "../project/dependencies.js";
import { findDfxCanister } from "../project/dfx.js";
import { BUILTIN_PACKAGES, builtinFolders } from "./builtins.js";

/** A Motoko file by its absolute path, or a built-in module by its library path. */
export type Location =
  | { readonly kind: "file"; readonly path: string; readonly package?: Package }
  | { readonly kind: "builtin"; readonly path: string };

export interface Package {
  readonly name: string;
  readonly folder: string;
}

export interface ImportFailure {
  readonly kind: "failure";
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
}

export type Resolution =
  | Location
  | { readonly kind: "blob"; readonly path: string; readonly bytes: Uint8Array }
  | { readonly kind: "canister"; readonly path: string }
  | ImportFailure;

function failure(code: string, message: string, hint?: string): ImportFailure {
  return { kind: "failure", code, message, hint };
}

function suggestion(
  name: string,
  candidates: Iterable<string>,
  spell: (near: string) => string,
): string | undefined {
  const near = nearestName(name, candidates);
  return near === undefined ? undefined : `did you mean "${spell(near)}"?`;
}

/** Finds what an import's address names. */
export class Resolver {
  readonly #host: Host;
  readonly #options: CompilerOptions;
  readonly #missing: ReadonlyMap<string, Dependency>;
  readonly #existence = new Map<string, boolean>();

  constructor(host: Host, options: CompilerOptions, missing: ReadonlyMap<string, Dependency>) {
    this.#host = host;
    this.#options = options;
    this.#missing = missing;
  }

  resolve(url: string, importer: Location, edition: Edition): Resolution {
    if (url === "mo:⛔" || url === "mo:prim") return { kind: "builtin", path: "prim/index" };
    if (url.startsWith("mo:")) return this.#inPackage(url, importer, edition);
    if (url.startsWith("canister:")) return this.#canister(url.slice("canister:".length), importer);
    if (url.startsWith("blob:file:"))
      return this.#blob(join(dirname(importer.path), url.slice("blob:file:".length)));
    if (url.startsWith("ic:")) {
      const hint = `declare its type and refer to it with (actor "${url.slice("ic:".length)}" : actor { … })`;
      return failure(
        "M0008",
        `the interface of "${url}" is not known, since Candid files are not read`,
        hint,
      );
    }
    if (url.includes(":")) {
      const hint = 'an import names a relative path, "mo:package/Module" or "canister:name"';
      return failure("M0006", `"${url}" is not an address that can be imported`, hint);
    }
    if (importer.kind === "builtin") return this.#builtin(url, [dirname(importer.path)], "");
    return this.#file(dirname(importer.path), url, importer.package, "");
  }

  /** The modules of a package, by their path in it. */
  listPackage(name: string, edition: Edition): readonly string[] {
    const folder = lookUp(this.#options.packages, name);
    if (folder !== undefined) return listModules(this.#host.files, folder);
    return [...new Set(builtinFolders(name, edition)?.flatMap((each) => this.#host.library.list(each)))];
  }

  #inPackage(url: string, importer: Location, edition: Edition): Resolution {
    const [name, ...segments] = url.slice("mo:".length).split("/");
    const path = segments.join("/");
    if (/^\.\.(\/|$)/.test(normalize(path))) return failure("M0006", `"${url}" leads out of its package`);
    // Built-in modules are written against each other, whatever the program's packages and edition.
    const isInLibrary = importer.kind === "builtin";
    const folder = isInLibrary ? undefined : lookUp(this.#options.packages, name);
    if (folder !== undefined) return this.#file(folder, path || "./", { name, folder }, `mo:${name}/`);

    const missing = isInLibrary ? undefined : this.#missing.get(name);
    const folders = builtinFolders(name, isInLibrary ? "current" : edition);
    if (folders !== undefined && missing?.origin !== "path")
      return this.#builtin(path, folders, `mo:${name}/`);
    if (missing?.origin === "path")
      return failure("M0010", `package "${name}" is not at ${missing.requirement}, where mops.toml puts it`);
    if (missing !== undefined)
      return failure(
        "M0010",
        `package "${name}" (${missing.requirement}) is not installed`,
        "run `mops install`",
      );
    const known = [...Object.keys(this.#options.packages ?? {}), ...BUILTIN_PACKAGES];
    const hint =
      suggestion(name, known, (near) => ["mo:" + near, ...segments].join("/")) ??
      `add it to mops.toml and run \`mops install\`, or pass --package ${name} FOLDER`;
    return failure("M0010", `package "${name}" is not defined`, hint);
  }

  #builtin(module: string, folders: readonly string[], prefix: string): Resolution {
    const { library } = this.#host;
    const path = folders.map((folder) => join(folder, module)).find((each) => library.readSignature(each));
    if (path !== undefined) return { kind: "builtin", path };
    const sibling = ["core", "base"].find((folder) => library.readSignature(join(folder, module)));
    const names = folders.flatMap((folder) => library.list(folder));
    const hint = sibling
      ? `it is "mo:${sibling}/${module}"`
      : suggestion(module, names, (near) => prefix + near);
    return failure("M0009", `the built-in library has no module "${prefix}${module}"`, hint);
  }

  #file(folder: string, module: string, owner: Package | undefined, prefix: string): Resolution {
    const { files } = this.#host;
    const stem = join(folder, module).replace(/(?<=.)\/$/, "");
    const candidates = [...(module.endsWith("/") ? [] : [`${stem}.mo`]), join(stem, "lib.mo")];
    const path = candidates.find((candidate) => this.#exists(candidate));
    if (path !== undefined) return { kind: "file", path, package: owner };

    const name = basename(module);
    const spell = (near: string): string => prefix + module.slice(0, module.lastIndexOf(name)) + near;
    const hint =
      module.endsWith(".mo") && this.#exists(stem)
        ? `leave out the ending: "${spell(name.slice(0, -".mo".length))}"`
        : suggestion(name, listModules(files, dirname(stem), 0), spell);
    return this.#noFile(candidates[0], hint);
  }

  #blob(path: string): Resolution {
    const content = this.#host.files.readFile(path);
    if (content === undefined) return this.#noFile(path);
    return {
      kind: "blob",
      path,
      bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
    };
  }

  #canister(name: string, importer: Location): Resolution {
    const path =
      lookUp(this.#options.actorAliases, name) ?? findDfxCanister(this.#host, dirname(importer.path), name);
    if (path === undefined) {
      const hint = `name its source under [canisters] in mops.toml, or with --actor-alias ${name} FILE.mo`;
      return failure("M0011", `the interface of canister "${name}" is not known`, hint);
    }
    return this.#exists(path) ? { kind: "canister", path } : this.#noFile(path);
  }

  #exists(path: string): boolean {
    const exists = this.#existence.get(path) ?? this.#host.files.readFile(path) !== undefined;
    this.#existence.set(path, exists);
    return exists;
  }

  #noFile(path: string, hint?: string): ImportFailure {
    return failure("M0009", `file "${relative(this.#host.directory, path)}" does not exist`, hint);
  }
}
