import type * as Syntax from "../../parser/ast.js";
import type { CheckedModule, Pattern } from "../tree.js";
import { INVALID } from "../types.js";
import type { Context } from "./context.js";
import type { FileState } from "./file-state.js";
import { soleNameOf, withoutParentheses } from "./pattern-names.js";
import { bindPattern } from "./patterns.js";
import { Variable } from "./scope.js";

/** `module` is undefined if it could not be loaded, which has been reported. */
export function declareImport(
  syntax: Syntax.Import,
  module: CheckedModule | undefined,
  context: Context,
): void {
  const { start, end, url } = syntax;
  const { file } = context;
  const isMixin = module?.body.kind === "mixin";
  if (isMixin && !soleNameOf(syntax.pattern) && withoutParentheses(syntax.pattern).kind !== "wildcard") {
    file.error(syntax.pattern, "M0229", "a mixin must be imported under one name");
  }
  const pattern = bindPattern(syntax.pattern, module?.type ?? INVALID, context, "M0051");
  if (!module) return;
  markImported(pattern, { module });
  for (const field of pattern.kind === "record" ? pattern.fields : [])
    markImported(field.pattern, { module, member: field.name });
  file.imports.push({ start, end, url, module, pattern });
}

function markImported(pattern: Pattern, imported: Variable["imported"]): void {
  if (pattern.kind === "bind" && pattern.binding instanceof Variable) pattern.binding.imported = imported;
}

/** Adds an import for each module of `--implicit-package` that the file turned out to use. */
export function importImplicitModules(file: FileState): void {
  for (const binding of file.implicitModules.values()) {
    const { imported, span, type } = binding;
    if (!imported || binding.uses === 0) continue;
    const { identity } = imported.module;
    const url = identity.builtin ? `mo:${identity.builtin}` : identity.source.path;
    file.imports.push({
      ...span,
      url,
      module: imported.module,
      pattern: { kind: "bind", ...span, type, binding },
    });
  }
}
