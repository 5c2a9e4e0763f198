import type { CheckedModule } from "../checker/tree.js";
import type { EmitOptions, EmittedModule } from "./options.js";

export { SCRIPT_PARAMETER } from "./options.js";
export type { EmitOptions, EmittedModule, Format, Mapping } from "./options.js";

/** Translates a module that was checked without errors. */
export function emitModule(module: CheckedModule, options: EmitOptions): EmittedModule {
  throw new Error(`cannot emit ${module.identity.source.path} as ${options.format}`);
}
