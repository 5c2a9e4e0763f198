// Modules that imports name but that are not Motoko libraries.
import { normalize } from "../../checker/expand.js";
import type { CheckedModule, ModuleBody, Statement } from "../../checker/tree.js";
import { NO_TYPES, primitives, type Type } from "../../checker/types.js";
import { Source } from "../../parser/source.js";

export function syntheticModule(source: Source, body: ModuleBody, type: Type): CheckedModule {
  const identity = { source };
  return {
    identity,
    diagnostics: [],
    imports: [],
    body,
    type,
    definitions: [],
    comments: [],
    usesActors: false,
  };
}

/** `import bytes "blob:file:…"` */
export function blobModule(path: string, bytes: Uint8Array): CheckedModule {
  return syntheticModule(new Source(path, ""), { kind: "blob", bytes }, primitives.Blob);
}

/** Stands in for a module whose errors are already reported. */
export function emptyModule(path: string): CheckedModule {
  const type: Type = { kind: "object", sort: "module", fields: new Map(), types: NO_TYPES };
  return syntheticModule(new Source(path, ""), { kind: "signature" }, type);
}

/** `import Ledger "canister:…"`, given that canister's main file. Undefined if it ends in no actor. */
export function canisterModule({ identity, body }: CheckedModule): CheckedModule | undefined {
  const last = body.kind === "program" ? body.statements.at(-1) : undefined;
  const type = last && valueTypeOf(last);
  const structure = type && normalize(type);
  if (structure?.kind !== "object" || structure.sort !== "actor") return undefined;
  return syntheticModule(identity.source, { kind: "signature" }, structure);
}

function valueTypeOf(statement: Statement): Type | undefined {
  if (statement.kind === "expression") return statement.expression.type;
  if (statement.kind === "let") return statement.value.type;
  return statement.kind === "class" ? statement.value.body.type : undefined;
}
