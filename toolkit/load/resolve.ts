import { basename, dirname, join, normalize, relative } from "pathe";
import { nearestName } from "../../checker/near-names.js";
import { MANAGEMENT_INTERFACE } from "../candid/management.js";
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

export interface CandidImport {
  readonly kind: "candid";
  readonly path: string;
  readonly content: Uint8Array | string;
  /** Of the canister, where the import or a flag gives it. */
  readonly principal?: string;
  /** Set for `idl:`, which names no canister. */
  readonly typesOnly?: boolean;
}

export type Resolution =
  | Location
  | CandidImport
  | { readonly kind: "blob"; readonly path: string; readonly bytes: Uint8Array }
  | { readonly kind: "canister"; readonly path: string }
  | ImportFailure;

const PRINCIPAL_FORM = /^([a-z2-7]{5}-)+[a-z2-7]{1,5}$/;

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
    if (url.startsWith("ic:")) return this.#byPrincipal(url.slice("ic:".length));
    if (url.startsWith("idl:"))
      return this.#candid(join(dirname(importer.path), url.slice("idl:".length)), { typesOnly: true });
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
    const principal = lookUp(this.#options.actorPrincipals, name);
    const path =
      lookUp(this.#options.actorAliases, name) ?? findDfxCanister(this.#host, dirname(importer.path), name);
    if (path === undefined && principal !== undefined) return this.#byPrincipal(principal);
    if (path === undefined) {
      const hint = `name its source under [canisters] in mops.toml, or a .mo or .did file with --actor-alias ${name} FILE`;
      return failure("M0011", `the interface of canister "${name}" is not known`, hint);
    }
    if (path.endsWith(".did")) return this.#candid(path, { principal });
    return this.#exists(path) ? { kind: "canister", path } : this.#noFile(path);
  }

  #byPrincipal(principal: string): Resolution {
    if (!PRINCIPAL_FORM.test(principal)) return failure("M0006", `"${principal}" is not a principal`);
    const { actorIdl } = this.#options;
    const path = join(actorIdl ?? "mo2ts", `${principal}.did`);
    if (principal === "aaaaa-aa" && (actorIdl === undefined || !this.#exists(path)))
      return { kind: "candid", path, content: MANAGEMENT_INTERFACE, principal };
    if (actorIdl !== undefined) return this.#candid(path, { principal });
    const hint = `pass --actor-idl with a folder that holds ${principal}.did`;
    return failure("M0008", `the interface of canister "${principal}" is not known`, hint);
  }

  #candid(path: string, use: Pick<CandidImport, "principal" | "typesOnly">): Resolution {
    const content = this.#host.files.readFile(path);
    return content === undefined ? this.#noFile(path) : { kind: "candid", path, content, ...use };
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
