import type { Program } from "../parser/ast.js";
import type { Diagnostic } from "../parser/diagnostic.js";
import { MISPLACED_RETURN, type Context } from "./elaborate/context.js";
import { FileState } from "./elaborate/file-state.js";
import { elaborateFile } from "./elaborate/files.js";
import { declareImport, importImplicitModules } from "./elaborate/imports.js";
import { checkDefinitions } from "./elaborate/recursion.js";
import { Scope } from "./elaborate/scope.js";
import { newAsyncScope } from "./elaborate/type-parameters.js";
import type { CheckOptions } from "./options.js";
import { analyse } from "./passes/index.js";
import type { CheckedModule } from "./tree.js";
import { ANY, NONE, primitives, type ModuleIdentity } from "./types.js";

export type { CheckOptions };

export interface CheckInput {
  readonly identity: ModuleIdentity;
  readonly program: Program;
  /** A `library` is imported. A `signature` is trusted, and its members are resolved on first use. */
  readonly role: "program" | "library" | "signature";
  /** By URL. An import that is missing has been reported already. */
  readonly imports: ReadonlyMap<string, CheckedModule>;
}

const TOP_ASYNC_SCOPE = newAsyncScope();

function prelude(): Scope {
  const scope = new Scope();
  for (const [name, type] of Object.entries({ ...primitives, Any: ANY, None: NONE }))
    scope.types.set(name, type);
  return scope;
}

export function checkModule(
  { identity, program, role, imports }: CheckInput,
  options: CheckOptions = {},
): CheckedModule {
  const file = new FileState(identity, program, role === "signature", options);
  const context: Context = {
    file,
    scope: new Scope(prelude()),
    capability: "await",
    asyncScope: TOP_ASYNC_SCOPE,
    returns: MISPLACED_RETURN,
    jumps: undefined,
    optionBlock: undefined,
    inference: undefined,
    owners: [],
    isExported: false,
    isFileModule: false,
  };
  for (const each of program.imports) declareImport(each, imports.get(each.url), context);
  const { body, type } = elaborateFile(program, role !== "program", context);
  const { definitions } = file;
  let diagnostics: readonly Diagnostic[] = file.diagnostics;
  if (role !== "signature") {
    file.finishDeferred();
    checkDefinitions(file);
    importImplicitModules(file);
    definitions.sort((left, right) => left.span.start - right.span.start);
    diagnostics = analyse({ identity, body, imports: file.imports }, role, file.diagnostics);
  }
  const { comments } = program;
  return {
    identity,
    diagnostics,
    imports: file.imports,
    body,
    type,
    definitions,
    comments,
    usesActors: file.usesActors,
  };
}
