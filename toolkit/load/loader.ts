import { relative } from "pathe";
import { checkModule } from "../../checker/index.js";
import type { CheckedModule } from "../../checker/tree.js";
import type { ModuleIdentity } from "../../checker/types.js";
import type { Program as Syntax } from "../../parser/ast.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import { parse } from "../../parser/index.js";
import { Source } from "../../parser/source.js";
import { candidModule } from "../candid/modules.js";
import type { Host, Library } from "../host.js";
import type { CompilerOptions, Edition } from "../options.js";
import type { Dependency } from "../project/dependencies.js";
import { UsageError } from "../usage-error.js";
import { hintForMissingImport, hintForUnknownMember, hintForUnknownName } from "./hints.js";
import { decodeFile } from "./read-source.js";
import { Resolver, type ImportFailure, type Location, type Resolution } from "./resolve.js";
import { blobModule, canisterModule, emptyModule } from "./synthetic.js";

export interface LoadedModule {
  readonly location: Location;
  /** Undefined when the file does not parse. */
  readonly checked: CheckedModule | undefined;
  /** Those of this file alone. */
  readonly diagnostics: readonly Diagnostic[];
  readonly dependencies: readonly LoadedModule[];
}

/** A file to start from. With `content`, it need not exist. */
export interface Entry {
  /** Absolute. */
  readonly path: string;
  readonly content?: Uint8Array | string;
  /** What messages call it, if not by its path. */
  readonly name?: string;
  /** A program that was put together from parts, to be checked in place of any text. */
  readonly parsed?: ParsedFile;
  /** Options for this entry alone, over its project's. */
  readonly options?: CompilerOptions;
}

export type Role = "program" | "library";

export interface ParsedFile {
  readonly source: Source;
  readonly syntax: Syntax | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Stands in a cache for a module whose imports are being loaded. */
const PENDING = Symbol("pending");
type Cache = Map<string, LoadedModule | typeof PENDING>;

/** Built-in modules depend on no option, so each is checked once in a process. */
const builtinCaches = new WeakMap<Library, Cache>();

/** Parses and checks files and all they import, each once. It assumes that no file changes meanwhile. */
export class Loader {
  readonly options: CompilerOptions;
  readonly #host: Host;
  readonly #resolver: Resolver;
  readonly #parsed = new Map<string, ParsedFile>();
  readonly #cache: Cache = new Map();
  readonly #builtins: Cache;

  constructor(host: Host, options: CompilerOptions, missing: ReadonlyMap<string, Dependency>) {
    this.options = options;
    this.#host = host;
    this.#resolver = new Resolver(host, options, missing);
    this.#builtins = builtinCaches.get(host.library) ?? new Map();
    builtinCaches.set(host.library, this.#builtins);
  }

  loadEntry(entry: Entry, role: Role, edition: Edition): LoadedModule {
    const location: Location = { kind: "file", path: entry.path };
    const isOnDisk = entry.content === undefined && entry.parsed === undefined;
    const cached = isOnDisk ? this.#load(location, role, edition) : undefined;
    return cached ?? this.#check(location, this.#parseEntry(entry), role, edition);
  }

  /** The paths of the files that `entries` import, directly or not. */
  importedBy(entries: readonly Entry[]): Set<string> {
    const imported = new Set<string>();
    const visit = (location: Location, file: ParsedFile): void => {
      for (const { url } of file.syntax?.imports ?? []) {
        const target = this.#resolver.resolve(url, location, "current");
        if (target.kind !== "file" || imported.has(target.path)) continue;
        imported.add(target.path);
        visit(target, this.#parseEntry(target));
      }
    };
    for (const entry of entries) visit({ kind: "file", path: entry.path }, this.#parseEntry(entry));
    return imported;
  }

  /** Undefined for a module that is still being loaded. */
  #load(location: Location, role: Role, edition: Edition): LoadedModule | undefined {
    const isBuiltin = location.kind === "builtin";
    const cache = isBuiltin ? this.#builtins : this.#cache;
    const key = isBuiltin ? location.path : `${role} ${edition} ${location.path}`;
    const cached = cache.get(key);
    if (cached !== undefined) return cached === PENDING ? undefined : cached;
    cache.set(key, PENDING);
    try {
      const file = isBuiltin ? this.#parseSignature(location.path) : this.#parseEntry(location);
      const module = this.#check(location, file, role, edition);
      cache.set(key, module);
      return module;
    } catch (error) {
      cache.delete(key);
      throw error;
    }
  }

  #parseSignature(path: string): ParsedFile {
    const source = new Source(`mo2ts/${path}.d.mo`, this.#host.library.readSignature(path) ?? "");
    const { program, diagnostics } = parse(source, { signature: true });
    return { source, syntax: program, diagnostics };
  }

  #parseEntry({ path, content, name, parsed }: Entry): ParsedFile {
    if (parsed !== undefined) return parsed;
    const cached = content === undefined ? this.#parsed.get(path) : undefined;
    if (cached !== undefined) return cached;
    const shownPath = name ?? this.#shown(path);
    const found = content ?? this.#host.files.readFile(path);
    if (found === undefined) throw new UsageError(`file "${shownPath}" does not exist`);
    const { source, diagnostics: undecodable } = decodeFile(shownPath, found);
    const { program, diagnostics } = undecodable.some(({ severity }) => severity === "error")
      ? { program: undefined, diagnostics: [] }
      : parse(source, { throwOnStackOverflow: this.#host.canRetry });
    const file = { source, syntax: program, diagnostics: [...undecodable, ...diagnostics] };
    if (content === undefined) this.#parsed.set(path, file);
    return file;
  }

  /** Relative, unless that would climb further than it descends. */
  #shown(path: string): string {
    const short = relative(this.#host.directory, path);
    return short.length < path.length || !short.startsWith("../") ? short : path;
  }

  #check(location: Location, file: ParsedFile, role: Role, edition: Edition): LoadedModule {
    const { source, syntax } = file;
    const diagnostics = [...file.diagnostics];
    const dependencies: LoadedModule[] = [];
    if (syntax === undefined) return { location, checked: undefined, diagnostics, dependencies };

    const imports = new Map<string, CheckedModule>();
    for (const { url, start, end } of syntax.imports) {
      const target = this.#resolver.resolve(url, location, edition);
      if (location.kind === "file" && target.kind === "builtin") this.#host.willImport?.(target.path);
      const imported = this.#import(target, edition, dependencies);
      if (imported === undefined) continue;
      if ("identity" in imported) imports.set(url, imported);
      else {
        const { code, message, hint } = imported;
        diagnostics.push({
          severity: "error",
          category: "import",
          code,
          source,
          span: { start, end },
          message,
          hint,
        });
      }
    }

    const isBuiltin = location.kind === "builtin";
    const identity: ModuleIdentity = isBuiltin
      ? { source, builtin: location.path.replace(/\/index$/, "") }
      : { source };
    const checked = checkModule(
      { identity, program: syntax, role: isBuiltin ? "signature" : role, imports },
      {
        actors: this.options.actors ?? "lenient",
        implicitModules: this.#implicitModules(location, edition, dependencies),
        hintForUnknownName: (name) => hintForUnknownName(this.#host.library, name),
        hintForMissingImport: (module, name) => hintForMissingImport(this.#host.library, module, name),
        hintForUnknownMember: (builtin, name) => hintForUnknownMember(this.#host.library, builtin, name),
      },
    );
    return { location, checked, diagnostics: diagnostics.concat(checked.diagnostics), dependencies };
  }

  /** Undefined when the import's own diagnostics say what is wrong with it. */
  #import(
    target: Resolution,
    edition: Edition,
    dependencies: LoadedModule[],
  ): CheckedModule | ImportFailure | undefined {
    if (target.kind === "failure") return target;
    const shownPath = this.#shown(target.path);
    if (target.kind === "blob") return blobModule(shownPath, target.bytes);
    if (target.kind === "candid") return candidModule(target, shownPath);
    const module =
      target.kind === "canister"
        ? this.#load({ kind: "file", path: target.path }, "program", edition)
        : this.#load(target, "library", edition);
    if (module === undefined)
      return {
        kind: "failure",
        code: "M0003",
        message: `file "${shownPath}" imports itself, directly or not`,
      };
    dependencies.push(module);
    if (target.kind !== "canister" || module.checked === undefined) return module.checked;
    const message = `file "${shownPath}" does not end in an actor or an actor class`;
    return canisterModule(module.checked) ?? { kind: "failure", code: "M0011", message };
  }

  #implicitModules(
    location: Location,
    edition: Edition,
    dependencies: LoadedModule[],
  ): Map<string, () => CheckedModule> | undefined {
    const name = this.options.implicitPackage;
    if (name === undefined || location.kind === "builtin" || location.package !== undefined) return undefined;
    const load = (module: string): CheckedModule => {
      const target = this.#resolver.resolve(`mo:${name}/${module}`, location, edition);
      const imported = this.#import(target, edition, dependencies);
      return imported !== undefined && "identity" in imported ? imported : emptyModule(module);
    };
    return new Map(this.#resolver.listPackage(name, edition).map((module) => [module, () => load(module)]));
  }
}
