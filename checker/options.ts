import type { CheckedModule } from "./tree.js";

export interface CheckOptions {
  /** `persistent` makes every actor persistent. Otherwise a plain `actor` keeps only its `stable` variables. */
  readonly actors?: "legacy" | "persistent" | "lenient";
  /** Modules that can be used without an import, by name. */
  readonly implicitModules?: ReadonlyMap<string, () => CheckedModule>;
  /** Advice on a name or a library member that does not exist, from whoever knows the library. */
  readonly hintForUnknownName?: (name: string) => string | undefined;
  readonly hintForMissingImport?: (module: string, name: string) => string | undefined;
  readonly hintForUnknownMember?: (builtin: string, name: string) => string | undefined;
}
