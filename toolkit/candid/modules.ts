// The modules that a Candid file stands for.
import type { CheckedModule } from "../../checker/tree.js";
import type { TypeDefinition } from "../../checker/types.js";
import { Problem } from "../../parser/problem.js";
import type { Source, Span } from "../../parser/source.js";
import { decodeFile } from "../load/read-source.js";
import type { CandidImport, ImportFailure } from "../load/resolve.js";
import { syntheticModule } from "../load/synthetic.js";
import { CandidError } from "./cursor.js";
import { pascalCase } from "./names.js";
import { readCandid, type CandidInterface } from "./reader.js";

/** `shownPath` is what messages call the file. */
export function candidModule(
  { content, typesOnly, principal }: CandidImport,
  shownPath: string,
): CheckedModule | ImportFailure {
  const { source, diagnostics } = decodeFile(shownPath, content);
  const candid = diagnostics.find(({ severity }) => severity === "error") ?? tryToRead(source);
  if ("span" in candid)
    return { kind: "failure", code: "T0030", message: `${source.describe(candid.span)}: ${candid.message}` };
  const { service, types } = candid;
  if (typesOnly) {
    const type = {
      kind: "object",
      sort: "module",
      fields: new Map(),
      types: typesOf(candid, source),
    } as const;
    return syntheticModule(source, { kind: "signature" }, type);
  }
  if (service === undefined)
    return { kind: "failure", code: "M0004", message: `file "${shownPath}" defines no service` };
  return syntheticModule(source, { kind: "signature", principal }, { ...service, types });
}

function tryToRead(source: Source): CandidInterface | { readonly span: Span; readonly message: string } {
  try {
    return readCandid(source);
  } catch (error) {
    if (error instanceof Problem) return error.toDiagnostic(source);
    if (error instanceof CandidError) return error;
    throw error;
  }
}

/** An `idl:` import calls the service `Self`, and spells `user_id` as `UserId` where that name is free. */
function typesOf({ service, types }: CandidInterface, source: Source): Map<string, TypeDefinition> {
  const wanted = [...types.keys()].map(pascalCase);
  const renamed = new Map<string, TypeDefinition>();
  for (const [name, definition] of types) {
    const better = pascalCase(name);
    const isFree = better !== "Self" && wanted.indexOf(better) === wanted.lastIndexOf(better);
    renamed.set(isFree ? better : name, definition);
  }
  if (service === undefined) return renamed;
  const span = { start: 0, end: 0 };
  const self = { name: "Self", parameters: [], module: { source }, span, owners: [], isExported: true };
  return renamed.set("Self", { ...self, body: service });
}
