import type { CheckedModule } from "../../checker/tree.js";
import type { ModuleIdentity } from "../../checker/types.js";
import { emitModule } from "../../emitter/index.js";
import type { Mapping, Origin } from "../../emitter/options.js";
import { hasErrors, type Diagnostic } from "../../parser/diagnostic.js";
import { usesActors, type Program } from "../load/workspace.js";
import { SCRIPT_ID_PREFIX, type Executable, type RawTrap, type Script } from "./executable.js";

/** A trap with its Motoko call stack, innermost first. */
export interface LocatedTrap {
  readonly message: string;
  readonly stack: readonly Origin[];
}

export interface Linked {
  /** Undefined when there are errors. */
  readonly executable: Executable | undefined;
  readonly errors: readonly Diagnostic[];
  locate(trap: RawTrap): LocatedTrap;
}

interface EmittedScript {
  readonly script: Script;
  readonly mappings: readonly Mapping[];
  readonly diagnostics: readonly Diagnostic[];
}

const emittedScripts = new WeakMap<ModuleIdentity, Map<string, EmittedScript>>();
const moduleNumbers = new WeakMap<ModuleIdentity, number>();
let moduleCount = 0;

/** Emits what a program needs in order to run. Modules that programs share are emitted once. */
export function link(program: Program): Linked {
  const journaled = usesActors(program);
  const release = program.options.release ?? false;
  const emitted = new Map<string, EmittedScript>();
  const idOf = (identity: ModuleIdentity): string =>
    `${SCRIPT_ID_PREFIX}${numberOf(identity)}${journaled ? "j" : ""}${release ? "r" : ""}`;
  const modules = new Map(
    program.modules.flatMap(({ checked }) => (checked ? [[idOf(checked.identity), checked]] : [])),
  );

  function emit(module: CheckedModule, id: string): EmittedScript {
    const { code, imports, mappings, diagnostics } = emitModule(module, {
      format: "script",
      specifierOf: idOf,
      journaled,
      release,
    });
    return { script: { id, code, imports }, mappings, diagnostics };
  }

  function include(id: string): void {
    const module = modules.get(id);
    if (module === undefined || emitted.has(id)) return;
    const variants = emittedScripts.get(module.identity) ?? new Map<string, EmittedScript>();
    const result = variants.get(id) ?? emit(module, id);
    emittedScripts.set(module.identity, variants.set(id, result));
    result.script.imports.forEach(include);
    emitted.set(id, result);
  }

  const main = program.main.checked;
  if (main !== undefined && !hasErrors(program.diagnostics)) include(idOf(main.identity));
  const results = [...emitted.values()];
  const errors = [...program.diagnostics, ...results.flatMap(({ diagnostics }) => diagnostics)].filter(
    ({ severity }) => severity === "error",
  );
  const scripts = results.map(({ script }) => script);
  return {
    executable: errors.length > 0 ? undefined : { scripts, usesActors: journaled },
    errors,
    locate: ({ message, stack }) => ({
      message,
      stack: stack.flatMap(({ script, line, column }) => {
        const isBefore = (each: Mapping): boolean =>
          each.line < line || (each.line === line && each.column <= column);
        return emitted.get(script)?.mappings.findLast(isBefore) ?? [];
      }),
    }),
  };
}

function numberOf(identity: ModuleIdentity): number {
  const number = moduleNumbers.get(identity) ?? ++moduleCount;
  moduleNumbers.set(identity, number);
  return number;
}
