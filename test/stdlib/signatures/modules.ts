import type { CheckedModule } from "../../../checker/tree.js";
import type { ObjectType } from "../../../checker/types.js";
import type { Edition } from "../../../toolkit/options.js";
import { loadMotoko, type TestOptions } from "../../support/motoko.js";

/** The module that `import M "<url>"` gives. An error in it is thrown. */
export function importedModule(url: string, options?: TestOptions): CheckedModule {
  const { main, diagnostics } = loadMotoko(`import _M "${url}";`, { edition: "current", ...options });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0)
    throw new Error(errors.map(({ source, message }) => `${source.path}: ${message}`).join("\n"));
  return main.checked!.imports[0].module;
}

export function moduleTypeOf(url: string, options?: TestOptions): ObjectType {
  return importedModule(url, options).type as ObjectType;
}

/** A signature file by its path in the library, such as `core/Map` or `editions/core-1/Text`. */
export function builtinModule(path: string): CheckedModule {
  const [folder, name, ...rest] = path.split("/");
  if (folder === "prim") return importedModule("mo:prim");
  if (folder === "editions") return importedModule(`mo:core/${rest.join("/")}`, { edition: name as Edition });
  return importedModule(`mo:${path.replace(/^packages\//, "")}`);
}
