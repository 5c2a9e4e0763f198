// Declaring and looking up names.
import type * as Syntax from "../../parser/ast.js";
import { suggestName } from "../near-names.js";
import type { Expression } from "../tree.js";
import type { Context } from "./context.js";
import type { Details } from "./file-state.js";
import { isForward, phaseOf } from "./forward.js";
import { FOREIGN_VALUES } from "./hints.js";
import { Scope, Variable, type TypeEntry } from "./scope.js";

export const PLACEHOLDER = "_";

export function declareVariable(
  name: Syntax.Name,
  context: Context,
  mutable = false,
  code = "M0051",
): Variable {
  const { scope } = context;
  const variable = new Variable(name.text, name, mutable, scope);
  if (scope.values.has(name.text)) reportTwice(name, code, "", context);
  else scope.values.set(name.text, variable);
  return variable;
}

export function declareType(name: Syntax.Name, entry: TypeEntry, context: Context): void {
  const { types } = context.scope;
  if (types.has(name.text)) reportTwice(name, "M0051", "the type ", context);
  else types.set(name.text, entry);
}

function reportTwice(name: Syntax.Name, code: string, noun: string, context: Context): void {
  const { file } = context;
  file.during(phaseOf(context, "names"), () =>
    file.error(name, code, `${noun}\`${name.text}\` is declared twice`),
  );
}

export function findVariable(name: string, context: Context): Variable | undefined {
  return context.scope.findValue(name) ?? implicitModule(name, context);
}

/** A module of `--implicit-package`. It becomes an import if it ends up being used. */
export function implicitModule(name: string, { file }: Context): Variable | undefined {
  const known = file.implicitModules.get(name);
  const module = known ? undefined : file.options.implicitModules?.get(name)?.();
  if (!module) return known;
  const variable = new Variable(name, { start: 0, end: 0 }, false, new Scope());
  variable.type = module.type;
  variable.imported = { module };
  file.implicitModules.set(name, variable);
  return variable;
}

export function hintForUnbound(name: string, { scope, file }: Context): Details {
  const hint = file.options.hintForUnknownName?.(name) ?? FOREIGN_VALUES.get(name);
  return { hint: hint ?? (file.nameSearchesLeft-- > 0 ? suggestName(name, scope.valueNames()) : undefined) };
}

export function elaborateVariable(name: Syntax.Name, context: Context): Expression {
  const { file } = context;
  const variable = findVariable(name.text, context);
  if (!variable) {
    if (name.text === PLACEHOLDER)
      return file.reject(name, "M0057", "`_` has a value only to the right of `|>`");
    return file.reject(name, "M0057", `\`${name.text}\` is not defined`, hintForUnbound(name.text, context));
  }
  if (context.inference && isForward(variable, context)) {
    return file.reject(name, "M0055", `the type of \`${name.text}\` is not known yet at this point`, {
      hint: "annotate the declaration that uses it",
    });
  }
  if (!variable.hasType && variable.origin?.isSettling) {
    return file.reject(name, "M0016", `\`${name.text}\` is used in its own definition`, {
      category: "definedness",
    });
  }
  if (variable.imported?.module.body.kind === "mixin") {
    return file.reject(name, "M0057", `\`${name.text}\` is a mixin, which only \`include\` can use`);
  }
  return referTo(variable, name);
}

export function referTo(variable: Variable, { start, end }: Pick<Syntax.Name, "start" | "end">): Expression {
  variable.uses++;
  return { kind: "variable", start, end, type: variable.type, binding: variable };
}

/** Reports repeated names, and different names that Candid could not tell apart. */
export function checkLabels(
  names: readonly Syntax.Name[],
  { file }: Context,
  codes: [twice: string, clash: string],
): void {
  if (names.length < 2) return;
  const byHash = new Map<number, string>();
  for (const name of names) {
    const hash = candidHash(name.text);
    const earlier = byHash.get(hash);
    if (earlier === name.text) file.error(name, codes[0], `\`${name.text}\` appears twice`);
    else if (earlier)
      file.error(name, codes[1], `\`${name.text}\` and \`${earlier}\` have the same Candid hash`);
    byHash.set(hash, name.text);
  }
}

function candidHash(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++)
    hash = (Math.imul(hash, 223) + name.charCodeAt(index)) & 0x7fff_ffff;
  return hash;
}
