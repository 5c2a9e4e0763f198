// A mixin is a file of actor members, which `include` adds to an actor.
import type * as Syntax from "../../parser/ast.js";
import { promote } from "../expand.js";
import type { Member, Mixin, Statement } from "../tree.js";
import type { ObjectType } from "../types.js";
import { withNewScope, type Context } from "./context.js";
import { rejected, type Declared } from "./declarations.js";
import { check } from "./expressions.js";
import { invalid } from "./file-state.js";
import { outlineMembers } from "./objects.js";
import { inferPatternType } from "./pattern-names.js";
import { bindPattern } from "./patterns.js";
import { Variable, type Scope } from "./scope.js";

type IncludeSyntax = Extract<Syntax.Declaration, { kind: "include" }>;

/** What an including actor takes over, beyond the checked tree. */
const contents = new WeakMap<Mixin, { scope: Scope; type: ObjectType }>();

export function elaborateMixin(
  syntax: Extract<Syntax.Declaration, { kind: "mixin" }>,
  outer: Context,
): { mixin: Mixin; type: ObjectType } {
  const { start, end, members } = syntax;
  const context = withNewScope({ ...outer, capability: "none" });
  const parameter = bindPattern(syntax.parameter, inferPatternType(syntax.parameter, context), context);
  const { type, scope, finish } = outlineMembers(
    { start, end, sort: "actor", persistent: true, isMixin: true, members },
    context,
    context,
  );
  const mixin: Mixin = { start, end, parameter, members: finish().members };
  contents.set(mixin, { scope, type });
  return { mixin, type };
}

export function declareInclude(syntax: IncludeSyntax, context: Context, isInActor: boolean): Declared {
  const { start, end, name } = syntax;
  const { scope, file } = context;
  const variable = scope.findValue(name.text);
  if (file.isSignature && variable) return reexport(syntax, variable, context);
  const module = variable?.imported?.module;
  if (variable?.type.kind === "invalid") return reexport(syntax, variable, context);
  const mixin = module?.body.kind === "mixin" ? module.body.mixin : undefined;
  const content = mixin && contents.get(mixin);
  if (!module || !mixin || !content)
    return rejected(syntax, "M0226", `\`${name.text}\` is not an imported mixin`, context);
  if (!isInActor) return rejected(syntax, "M0227", "only an actor or a mixin can include a mixin", context);

  const clash = (each: string): void =>
    file.error(syntax, "M0051", `\`${each}\` is declared both here and in the mixin`);
  for (const [each, value] of content.scope.values) {
    if (scope.values.has(each)) clash(each);
    else scope.values.set(each, value);
  }
  for (const [each, entry] of content.scope.types) {
    if (scope.types.has(each)) clash(each);
    else scope.types.set(each, entry);
  }
  const elaborate = (): Statement => {
    const argument = check(syntax.argument, mixin.parameter.type, context);
    return { kind: "include", start, end, module, mixin, argument };
  };
  return {
    variables: [],
    typeNames: [],
    included: content.type,
    stableVariables: mixin.members.flatMap(stableVariablesOf),
    elaborate,
  };
}

function stableVariablesOf({ stable, statement }: Member): Variable[] {
  if (statement.kind === "include") return statement.mixin.members.flatMap(stableVariablesOf);
  const pattern = statement.kind === "let" ? statement.pattern : undefined;
  const binding =
    statement.kind === "var" ? statement.binding : pattern?.kind === "bind" ? pattern.binding : undefined;
  return stable && binding instanceof Variable ? [binding] : [];
}

/** In a signature file, `include Other()` offers every member of `Other` that the file does not declare. */
function reexport({ start, end }: IncludeSyntax, variable: Variable, { scope }: Context): Declared {
  const type = promote(variable.type);
  const included = type.kind === "object" ? type : undefined;
  if (included) scope.inherited = included.types;
  const statement: Statement = { kind: "expression", start, end, expression: invalid({ start, end }) };
  return { variables: [], typeNames: [], included, elaborate: () => statement };
}
