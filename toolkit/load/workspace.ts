import { dirname, relative } from "pathe";
import { hasErrors, type Diagnostic } from "../../parser/diagnostic.js";
import type { Host } from "../host.js";
import { EDITIONS, lookUp, mergeOptions, type CompilerOptions, type Edition } from "../options.js";
import { readProject, withAbsolutePaths, type Project } from "../project/project.js";
import { UsageError } from "../usage-error.js";
import { builtinFolders } from "./builtins.js";
import { Loader, type Entry, type LoadedModule, type Role } from "./loader.js";

/** A file with all that it imports. */
export interface Program {
  readonly main: LoadedModule;
  /** Each after those it imports, `main` last. */
  readonly modules: readonly LoadedModule[];
  /** Of all its modules, with the levels of warnings applied and without the warnings of packages. */
  readonly diagnostics: readonly Diagnostic[];
  readonly options: CompilerOptions;
  /** Set when no edition was chosen and only this older one type-checks. */
  readonly inferredEdition?: Edition;
}

/** Loads programs, each with the settings of its own project, and keeps what they share in memory. */
export class Workspace {
  readonly host: Host;
  readonly #options: CompilerOptions;
  readonly #projects = new Map<string, Project | undefined>();
  readonly #loaders = new Map<string, Loader>();

  constructor(host: Host, options: CompilerOptions = {}) {
    this.host = host;
    this.#options = withAbsolutePaths(options, host.directory);
    if (options.edition !== undefined && !EDITIONS.includes(options.edition))
      throw new UsageError(`there is no edition "${options.edition}"; choose from ${EDITIONS.join(", ")}`);
    for (const [name, folder] of Object.entries(this.#options.packages ?? {})) {
      if (name === "prim" || name === "⛔")
        throw new UsageError(`package "${name}" is built in and cannot be replaced`);
      if (host.files.listFolder(folder) === undefined)
        throw new UsageError(
          `folder "${relative(host.directory, folder)}" of package "${name}" does not exist`,
        );
    }
  }

  /** The project of the nearest `mops.toml` in `folder` or above it. */
  projectOf(folder: string): Project | undefined {
    if (!this.#projects.has(folder)) {
      const parent = dirname(folder);
      const project =
        readProject(this.host, folder) ?? (parent === folder ? undefined : this.projectOf(parent));
      this.#projects.set(folder, project);
    }
    return this.#projects.get(folder);
  }

  load(entry: Entry, role: Role = "program"): Program {
    return loadInBestEdition(this.#loaderFor(entry), [entry], () => role)[0];
  }

  /** One program for each entry. An entry that another imports is checked once, as a library. */
  loadAll(entries: readonly Entry[]): Program[] {
    const loaders = entries.map((entry) => this.#loaderFor(entry));
    const groups = [...new Set(loaders)].map((loader) => ({
      loader,
      members: entries.filter((_, index) => loaders[index] === loader),
    }));
    const imported = new Set(
      entries.length === 1 ? [] : groups.flatMap(({ loader, members }) => [...loader.importedBy(members)]),
    );
    const roleOf = (entry: Entry): Role => (imported.has(entry.path) ? "library" : "program");
    return groups.flatMap(({ loader, members }) => loadInBestEdition(loader, members, roleOf));
  }

  #loaderFor({ path, options: own = {} }: Entry): Loader {
    const project = this.projectOf(dirname(path));
    const options = mergeOptions(
      project?.options ?? {},
      project?.canisters.get(path) ?? {},
      own,
      this.#options,
    );
    const key = JSON.stringify([project?.root, options]);
    const loader = this.#loaders.get(key) ?? new Loader(this.host, options, project?.missing ?? new Map());
    this.#loaders.set(key, loader);
    return loader;
  }
}

/** In the newest edition that suits all the entries; failing that, each in the newest that suits it. */
function loadInBestEdition(
  loader: Loader,
  entries: readonly Entry[],
  roleOf: (entry: Entry) => Role,
): Program[] {
  const { options } = loader;
  const loadIn = (edition: Edition): Program[] =>
    entries.map((entry) => assemble(loader.loadEntry(entry, roleOf(entry), edition), options));
  const preferred = loadIn(options.edition ?? "current");
  const mayBeOlder = (program: Program): boolean => !isWellTyped(program) && program.modules.some(isOfCore);
  if (options.edition !== undefined || !preferred.some(mayBeOlder)) return preferred;

  const older: Program[][] = [];
  for (const edition of EDITIONS.slice(1)) {
    const programs = loadIn(edition).map((program) => ({ ...program, inferredEdition: edition }));
    if (programs.every(isWellTyped)) return programs;
    older.push(programs);
  }
  return preferred.map(
    (program, index) => [program, ...older.map((programs) => programs[index])].find(isWellTyped) ?? program,
  );
}

function isOfCore({ location }: LoadedModule): boolean {
  const folders = builtinFolders("core", "core-preview") ?? [];
  return location.kind === "builtin" && folders.some((folder) => location.path.startsWith(`${folder}/`));
}

function isWellTyped({ modules }: Program): boolean {
  return modules.every(({ diagnostics }) => !hasErrors(diagnostics));
}

function assemble(main: LoadedModule, options: CompilerOptions): Program {
  const modules = new Set<LoadedModule>();
  const diagnostics: Diagnostic[] = [];
  function visit(module: LoadedModule): void {
    if (modules.has(module)) return;
    const { location } = module;
    const isOwn = module === main || (location.kind === "file" && location.package === undefined);
    const report = (diagnostic: Diagnostic): void => {
      const level = levelOf(diagnostic, isOwn, options);
      if (level !== "allow")
        diagnostics.push(level === "error" ? { ...diagnostic, severity: "error" } : diagnostic);
    };
    // moc's order: a file's own syntax and import errors, then those of its imports, then its type errors.
    const earlyCount = module.diagnostics.length - (module.checked?.diagnostics.length ?? 0);
    module.diagnostics.slice(0, earlyCount).forEach(report);
    module.dependencies.forEach(visit);
    module.diagnostics.slice(earlyCount).forEach(report);
    modules.add(module);
  }
  visit(main);
  return { main, modules: [...modules], diagnostics: distinct(diagnostics), options };
}

function levelOf({ severity, code }: Diagnostic, isOwn: boolean, { warnings }: CompilerOptions): string {
  if (severity === "error") return "error";
  if (!isOwn) return "allow";
  return lookUp(warnings, code) ?? lookUp(warnings, "all") ?? "warn";
}

/** Without repeats, which come from a file that several programs import. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ source, span, code, message }: Diagnostic): string =>
    JSON.stringify([source.path, span.start, span.end, code, message]);
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()];
}

/** Whether the program needs a replica, and so whether its writes must be journaled. */
export function usesActors({ modules }: Program): boolean {
  return modules.some(({ location, checked }) => location.kind === "file" && checked?.usesActors);
}
