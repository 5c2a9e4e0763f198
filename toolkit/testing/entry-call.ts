import type * as Syntax from "../../parser/ast.js";

/** No Motoko name has a `$`. */
const ACTOR_NAME = "$actor";

/** If the program ends in an actor with a public function `entry` of no parameters, adds a call to it. */
export function withEntryCall(
  declarations: readonly Syntax.Declaration[],
  entry: string,
): readonly Syntax.Declaration[] {
  const last = declarations.at(-1);
  const actor = last && actorDeclaredBy(last);
  const method = actor?.members
    .map((member) => publicFunctionOf(member, entry))
    .find((each) => each !== undefined);
  if (!last || !actor || !method?.name) return declarations;

  const { start, end } = method.name;
  const name = actor.name ?? { start: actor.start, end: actor.start, text: ACTOR_NAME };
  const call = (callee: Syntax.Expression): Syntax.Expression => {
    return { kind: "call", start, end, callee, argument: { kind: "tuple", start, end, items: [] } };
  };
  const awaited = (operand: Syntax.Expression): Syntax.Expression => ({
    kind: "await",
    start,
    end,
    mode: "await",
    operand,
  });
  const variable: Syntax.Expression = { kind: "variable", start, end, name };
  const target = actor.kind === "class" ? awaited(call(variable)) : variable;
  const message = call({ kind: "dot", start, end, target, name: method.name });
  const named: Syntax.Declaration =
    actor.kind === "class"
      ? { ...actor, name }
      : { kind: "expression", start: last.start, end: last.end, expression: { ...actor, name } };
  const expression = method.result?.kind === "async" ? awaited(message) : message;
  return [
    ...declarations.slice(0, -1),
    named,
    { kind: "expression", start: last.end, end: last.end, expression },
  ];
}

function takesNothing({ parameter }: { readonly parameter: Syntax.Pattern }): boolean {
  return parameter.kind === "tuple" && parameter.items.length === 0;
}

function actorDeclaredBy(
  declaration: Syntax.Declaration,
): Syntax.ObjectLiteral | Syntax.ClassDeclaration | undefined {
  if (declaration.kind === "class")
    return declaration.objectSort === "actor" && takesNothing(declaration) ? declaration : undefined;
  const expression = declaration.kind === "expression" ? declaration.expression : undefined;
  return expression?.kind === "object" && expression.sort === "actor" ? expression : undefined;
}

function publicFunctionOf(
  { visibility, declaration }: Syntax.Member,
  name: string,
): Syntax.FunctionLiteral | undefined {
  const literal =
    visibility === "public" && declaration.kind === "expression" ? declaration.expression : undefined;
  return literal?.kind === "function" && literal.name?.text === name && takesNothing(literal)
    ? literal
    : undefined;
}
