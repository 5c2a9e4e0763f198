import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { normalize, substitute, substitutionOf } from "../expand.js";
import { ANY, INVALID, type Type, type TypeParameter } from "../types.js";
import type { Context } from "./context.js";
import { requireSubtype } from "./mismatch.js";
import { resolveType } from "./resolve-type.js";

export function newAsyncScope(): TypeParameter {
  return { kind: "parameter", name: "$", bound: ANY };
}

export function createTypeParameters(syntax: readonly Syntax.TypeParameter[]): TypeParameter[] {
  return syntax.map(({ name }) => ({ kind: "parameter", name: name.text, bound: ANY }));
}

/** Declares the parameters in the context's own scope, and resolves their bounds. */
export function declareTypeParameters(
  syntax: readonly Syntax.TypeParameter[],
  context: Context,
  parameters = createTypeParameters(syntax),
): readonly TypeParameter[] {
  const { scope, file } = context;
  syntax.forEach(({ name }, index) => {
    if (scope.types.has(name.text))
      file.error(name, "M0044", `the type parameter \`${name.text}\` appears twice`);
    scope.types.set(name.text, parameters[index]);
  });
  syntax.forEach((each, index) => {
    if (!each.bound) return;
    const parameter = parameters[index];
    parameter.bound = resolveType(each.bound, context);
    if (!isBoundedByItself(parameter)) return;
    file.error(syntax[0], "M0043", `the type parameter \`${parameter.name}\` is bounded by itself`);
    parameter.bound = INVALID;
  });
  return parameters;
}

function isBoundedByItself(parameter: TypeParameter): boolean {
  let bound = normalize(parameter.bound);
  while (bound.kind === "parameter" && bound !== parameter) bound = normalize(bound.bound);
  return bound === parameter;
}

/** False if their number is wrong. Their bounds are checked later, when every type can be expanded. */
export function checkTypeArguments(
  parameters: readonly TypeParameter[],
  typeArguments: readonly Type[],
  span: Span,
  context: Context,
): boolean {
  const { file } = context;
  if (parameters.length !== typeArguments.length) {
    const wanted = `${parameters.length} type argument${parameters.length === 1 ? "" : "s"}`;
    file.error(span, "M0045", `this takes ${wanted}, not ${typeArguments.length}`);
    return false;
  }
  if (parameters.length === 0) return true;
  file.defer(() => {
    parameters.forEach(({ name, bound }, index) => {
      if (bound === ANY) return;
      const limit = substitute(bound, substitutionOf(parameters, typeArguments));
      requireSubtype(
        typeArguments[index],
        limit,
        span,
        context,
        "M0046",
        `the argument for \`${name}\` is outside its bound`,
      );
    });
  });
  return true;
}
