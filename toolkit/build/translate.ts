import { basename, dirname, join, relative } from "pathe";
import type { CheckedModule } from "../../checker/tree.js";
import type { ModuleIdentity } from "../../checker/types.js";
import { emitModule, type EmittedModule } from "../../emitter/index.js";
import { hasErrors, type Diagnostic } from "../../parser/diagnostic.js";
import type { Source } from "../../parser/source.js";
import { distinct, usesActors, type Program } from "../load/workspace.js";
import type { OutputFile } from "../results.js";
import { UsageError } from "../usage-error.js";
import { outputStem, relativeSpecifier } from "./layout.js";
import { realign } from "./realign.js";
import { pathToAddress, sourceMapOf } from "./source-map.js";
import type { LibraryCopy } from "./standalone.js";

export interface TranslateSettings {
  /** The folder whose layout the output repeats. */
  readonly root: string;
  /** Where the files will be, which source maps need to know. */
  readonly out: string;
  readonly importEnding?: ".js" | ".ts";
  readonly sourceMap?: boolean;
  /** Adds an `x.d.mo.ts` for each `x.ts`, which gives TypeScript the type of `import … from "./x.mo"`. */
  readonly declarations?: boolean;
  readonly libraryCopy?: LibraryCopy;
  /** Leaves out the files that the programs only import. */
  readonly mainOnly?: boolean;
  /** Lays out the code of the output file at `path`. It must keep the words and their order. */
  readonly format: (code: string, path: string) => Promise<string>;
  readonly onProgress?: (step: string, done: number, total: number) => void;
}

export interface Translation {
  /** None when there are errors. */
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A checked file on its way to the output. */
interface Unit {
  readonly module: CheckedModule;
  readonly path: string;
  readonly stem: string;
  readonly release: boolean | undefined;
  readonly journaled: boolean;
}

/** Translates programs, and the files they import, to TypeScript. */
export async function translatePrograms(
  programs: readonly Program[],
  settings: TranslateSettings,
): Promise<Translation> {
  const checked = distinct(programs.flatMap(({ diagnostics }) => diagnostics));
  if (hasErrors(checked)) return { files: [], diagnostics: checked };

  const units = unitsOf(programs, settings.root);
  const paths = new Map([...units.values()].map(({ module, path }) => [module.identity.source, path]));
  const refusals: Diagnostic[] = [];
  const pending: Promise<OutputFile[]>[] = [];
  // Each file goes to be formatted as soon as it is emitted, since that may happen on another thread.
  for (const [unit, emitted] of emitUnits(programs, units, settings)) {
    settings.onProgress?.("translating", pending.length, units.size);
    refusals.push(...emitted.diagnostics);
    if (hasErrors(refusals)) continue;
    const files = filesOf(unit, emitted, paths, settings);
    // A failure is thrown below, in its turn.
    files.catch(() => undefined);
    pending.push(files);
  }
  const diagnostics = distinct([...checked, ...refusals]);
  if (hasErrors(diagnostics)) return { files: [], diagnostics };

  const files: OutputFile[] = [];
  for (const [index, each] of pending.entries()) {
    settings.onProgress?.("formatting", index, pending.length);
    files.push(...(await each));
  }
  files.push(...(settings.libraryCopy?.files() ?? []));
  return { files: files.sort((left, right) => (left.path < right.path ? -1 : 1)), diagnostics };
}

function unitsOf(programs: readonly Program[], root: string): Map<ModuleIdentity, Unit> {
  const inputs = new Set(programs.map(({ main }) => main.location.path));
  const journaled = journaledPaths(programs);
  const units = new Map<ModuleIdentity, Unit>();
  for (const { modules, options } of programs) {
    for (const { location, checked: module } of modules) {
      if (location.kind !== "file" || module === undefined || units.has(module.identity)) continue;
      const { path } = location;
      const stem = outputStem(inputs.has(path) ? { kind: "file", path } : location, root);
      units.set(module.identity, {
        module,
        path,
        stem,
        release: options.release,
        journaled: journaled.has(path),
      });
    }
  }
  return units;
}

/** The files of programs with actors, and of those that share a file with them: linked files must agree. */
function journaledPaths(programs: readonly Program[]): Set<string> {
  const pathsOf = ({ modules }: Program): string[] =>
    modules.flatMap(({ location }) => (location.kind === "file" ? location.path : []));
  const paths = new Set(programs.filter(usesActors).flatMap(pathsOf));
  for (let known = 0; known < paths.size;) {
    known = paths.size;
    for (const linked of programs.map(pathsOf))
      if (linked.some((path) => paths.has(path))) for (const path of linked) paths.add(path);
  }
  return paths;
}

/** Emits the main files and then whatever emitted code imports, one for each output path. */
function* emitUnits(
  programs: readonly Program[],
  units: ReadonlyMap<ModuleIdentity, Unit>,
  { importEnding = ".js", mainOnly }: TranslateSettings,
): Generator<[Unit, EmittedModule]> {
  const wanted = new Set(
    programs.flatMap(({ main }) => (main.checked && units.get(main.checked.identity)) ?? []),
  );
  const byStem = new Map<string, { unit: Unit; code: string }>();
  for (const unit of wanted) {
    const { module, journaled, release, stem } = unit;
    const want = (identity: ModuleIdentity): Unit | undefined => {
      const imported = units.get(identity);
      if (imported !== undefined && !mainOnly) wanted.add(imported);
      return imported;
    };
    for (const imported of module.imports) want(imported.module.identity);
    const result = emitModule(module, {
      format: "typescript",
      journaled,
      release,
      specifierOf(identity) {
        const imported = want(identity);
        if (imported === undefined) throw new Error(`${identity.source.path} has no place in the output`);
        return relativeSpecifier(stem, imported.stem) + importEnding;
      },
    });
    const rival = byStem.get(stem);
    if (rival === undefined) {
      byStem.set(stem, { unit, code: result.code });
      yield [unit, result];
    } else if (rival.code !== result.code) throw collision(rival.unit, unit);
  }
}

function collision(first: Unit, second: Unit): UsageError {
  const [one, other] = [first, second].map(({ module }) => module.identity.source.path);
  return new UsageError(
    first.path === second.path
      ? `the inputs need ${one} in different editions or with different flags; build them apart`
      : `both ${one} and ${other} would be written to ${first.stem}.ts; rename one`,
  );
}

async function filesOf(
  { stem }: Unit,
  emitted: EmittedModule,
  paths: ReadonlyMap<Source, string>,
  settings: TranslateSettings,
): Promise<OutputFile[]> {
  const path = `${stem}.ts`;
  const code = settings.libraryCopy?.redirect(emitted.code, path) ?? emitted.code;
  const format = (text: string): Promise<string> => settings.format(text, join(settings.out, path));
  let content = await format(code);
  const companions: OutputFile[] = [];

  if (settings.sourceMap) {
    const folder = dirname(join(settings.out, path));
    const addressOf = (source: Source): string =>
      pathToAddress(relative(folder, paths.get(source) ?? source.path));
    const map = sourceMapOf(realign(emitted.mappings, emitted.code, content), addressOf);
    companions.push({ path: `${path}.map`, content: `${map}\n` });
    const lineEnding = content.endsWith("\r\n") ? "\r\n" : "\n";
    content += `//# sourceMappingURL=${encodeURIComponent(basename(path))}.map${lineEnding}`;
  }
  if (settings.declarations) {
    const specifier = JSON.stringify(`./${basename(stem)}${settings.importEnding ?? ".js"}`);
    const lists = /^export default /m.test(code) ? ["*", "{ default }"] : ["*"];
    const declaration = lists.map((list) => `export ${list} from ${specifier};\n`).join("");
    companions.push({ path: `${stem}.d.mo.ts`, content: await format(declaration) });
  }
  return [{ path, content }, ...companions];
}
