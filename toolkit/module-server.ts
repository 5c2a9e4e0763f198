import { emitModule } from "../emitter/index.js";
import { sourceMapOf } from "./build/source-map.js";
import type { Host } from "./host.js";
import type { LoadedModule } from "./load/loader.js";
import { Workspace, type Program } from "./load/workspace.js";
import type { CompilerOptions } from "./options.js";
import { renderDiagnostic } from "./report/render.js";
import type { Diagnostic } from "../parser/diagnostic.js";
import { UsageError } from "./usage-error.js";

/** How a module system names files. */
export interface Naming {
  /** The id of a file. A `variant` asks for another id than JavaScript's own import of the file gets. */
  idOf(path: string, variant?: string): string;
  /** What a source map calls a file. */
  addressOf(path: string): string;
}

export interface ServedModule {
  readonly code: string;
  readonly sourceMap: string;
  /** The files that the code depends on. */
  readonly paths: readonly string[];
}

/** Translates `.mo` files to ES modules, one at a time, as a module loader asks for them. */
export class ModuleServer {
  readonly #host: Host;
  readonly #options: CompilerOptions;
  readonly #naming: Naming;
  #workspace: Workspace;
  /** A library is read with the packages, flags and edition of the program that first imported it. */
  readonly #imported = new Map<string, { readonly path: string; readonly main: string }>();

  constructor(host: Host, options: CompilerOptions, naming: Naming) {
    this.#host = host;
    this.#options = options;
    this.#naming = naming;
    this.#workspace = new Workspace(host, options);
  }

  /** Whether served code imports this id. */
  knows(id: string): boolean {
    return this.#imported.has(id);
  }

  /** Call when a file has changed. */
  forget(): void {
    this.#workspace = new Workspace(this.#host, this.#options);
  }

  /** `path` is the file that `id` names, unless the id is one of ours. Errors are thrown. */
  serve(id: string, path: string): ServedModule {
    const { program, module, main } = this.#find(id, path);
    refuse(program.diagnostics);
    const { checked } = module;
    if (checked === undefined) throw new Error(`${path} was not checked`);
    const paths = new Map(program.modules.map((each) => [each.checked?.identity.source, each.location.path]));

    const { code, mappings, diagnostics } = emitModule(checked, {
      format: "module",
      // Any module may later be imported by an actor.
      journaled: true,
      release: program.options.release,
      specifierOf: (identity) => {
        const target = program.modules.find((each) => each.checked?.identity === identity);
        if (target === undefined) throw new Error(`${identity.source.path} was not loaded`);
        // Only a plain module translates alike whether it is imported by Motoko or by JavaScript.
        const variant = target.checked?.body.kind === "module" ? program.inferredEdition : "library";
        const targetId = this.#naming.idOf(target.location.path, variant);
        if (!this.#imported.has(targetId)) this.#imported.set(targetId, { path: target.location.path, main });
        return targetId;
      },
    });
    refuse(diagnostics);
    return {
      code,
      sourceMap: sourceMapOf(mappings, (source) => this.#naming.addressOf(paths.get(source) ?? path)),
      paths: program.modules.flatMap(({ location }) => (location.kind === "file" ? location.path : [])),
    };
  }

  #find(id: string, path: string): { program: Program; module: LoadedModule; main: string } {
    const imported = this.#imported.get(id);
    if (imported !== undefined && this.#host.files.readFile(imported.main) !== undefined) {
      const program = this.#workspace.load({ path: imported.main });
      const module = program.modules.find(({ location }) => location.path === imported.path);
      if (module !== undefined) return { program, module, main: imported.main };
    }
    const main = imported?.path ?? path;
    const program = this.#workspace.load({ path: main }, imported ? "library" : "program");
    return { program, module: program.main, main };
  }
}

function refuse(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return;
  const error = new UsageError(errors.map((each) => renderDiagnostic(each)).join("\n\n"));
  // The place that matters is in the message; frames of the compiler would only bury it.
  error.stack = error.message;
  throw error;
}
