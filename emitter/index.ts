import type { CheckedModule } from "../checker/tree.js";
import { Context } from "./context.js";
import { lowerModule } from "./lower/module.js";
import { Misreadings } from "./misreadings/index.js";
import type { EmitOptions, EmittedModule } from "./options.js";
import { printModule } from "./ts/print.js";

export { SCRIPT_PARAMETER } from "./options.js";
export type { EmitOptions, EmittedModule, Format, Mapping } from "./options.js";

/** A cast changes what TypeScript infers, so mending one misreading can show another. */
const MOST_ATTEMPTS = 5;

/** Translates a module that was checked without errors. */
export function emitModule(module: CheckedModule, options: EmitOptions): EmittedModule {
  const misreadings = new Misreadings();
  for (let attempt = 1; ; attempt++) {
    const context = new Context(module, options, misreadings);
    const tree = lowerModule(context);
    if (context.typed && attempt < MOST_ATTEMPTS && misreadings.addFrom(tree)) continue;
    return { ...printModule(tree, options.format), diagnostics: context.diagnostics };
  }
}
