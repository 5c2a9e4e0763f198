// From type syntax to types.
import type * as Syntax from "../../parser/ast.js";
import { applied } from "../expand.js";
import { join, meet } from "../lattice.js";
import {
  ANY,
  INVALID,
  NONE,
  NO_TYPES,
  primitives,
  UNIT,
  type Field,
  type FunctionType,
  type Parameter,
  type PrimitiveName,
  type Tag,
  type Type,
  type TypeDefinition,
} from "../types.js";
import { withNewScope, type Context } from "./context.js";
import { defineAlias, isUnsettledAt } from "./definitions.js";
import { checkLabels } from "./names.js";
import { checkTypeArguments, declareTypeParameters, newAsyncScope } from "./type-parameters.js";
import { resolveTypePath } from "./type-paths.js";
import { checkActorField, checkAsyncContent, checkSharedSignature } from "./well-formed.js";

export function resolveType(syntax: Syntax.Type, context: Context): Type {
  switch (syntax.kind) {
    case "path":
      return resolveNamed(syntax, context);
    case "option":
      return { kind: "option", payload: resolveType(syntax.payload, context) };
    case "weak":
      return { kind: "weak", target: resolveType(syntax.target, context) };
    case "array":
      return { kind: "array", mutable: syntax.mutable, element: resolveType(syntax.element, context) };
    case "tuple":
      return resolveTuple(syntax.items, context);
    case "variant":
      return resolveVariant(syntax.tags, context);
    case "object":
      return resolveObject(syntax, context);
    case "function":
      return resolveFunction(syntax, context);
    case "async": {
      const result = resolveType(syntax.result, context);
      checkAsyncContent(result, syntax.result, context);
      return { kind: "async", delayed: syntax.delayed, scope: context.asyncScope, result };
    }
    case "and":
    case "or":
      return resolveCombination(syntax, context);
    case "primitive":
      return Object.hasOwn(primitives, syntax.name)
        ? primitives[syntax.name as PrimitiveName]
        : builtin(syntax, context);
    case "opaque":
      return { kind: "opaque", name: syntax.name, content: resolveType(syntax.content, context) };
  }
}

/** Resolves each annotation once, however often it is asked for. */
export function resolveAnnotation(syntax: Syntax.Type, context: Context): Type {
  const type = context.file.annotations.get(syntax) ?? resolveType(syntax, context);
  context.file.annotations.set(syntax, type);
  return type;
}

function builtin(syntax: Extract<Syntax.Type, { kind: "primitive" }>, { file }: Context): Type {
  if (syntax.name === "Any") return ANY;
  if (syntax.name === "None") return NONE;
  file.error(syntax, "M0040", `there is no primitive type \`${syntax.name}\``);
  return INVALID;
}

function resolveNamed(syntax: Extract<Syntax.Type, { kind: "path" }>, context: Context): Type {
  const target = resolveTypePath(syntax.path, context);
  const typeArguments = syntax.arguments.map((argument) => resolveType(argument, context));
  if (target === INVALID) return INVALID;
  const parameters = "kind" in target ? [] : target.parameters;
  if (!checkTypeArguments(parameters, typeArguments, syntax, context)) return INVALID;
  return "kind" in target ? target : applied(target, typeArguments);
}

function resolveTuple(items: readonly Syntax.TypeItem[], context: Context): Type {
  if (items.length === 0) return UNIT;
  const types = items.map((item) => resolveType(item.type, context));
  if (types.length === 1) return types[0];
  const names = items.some((item) => item.name) ? items.map((item) => item.name?.text) : undefined;
  return { kind: "tuple", items: types, names };
}

function resolveVariant(syntax: readonly Syntax.TypeTag[], context: Context): Type {
  const tags = new Map<string, Tag>();
  for (const tag of syntax) {
    const type = tag.type ? resolveType(tag.type, context) : UNIT;
    tags.set(tag.name.text, { type, bare: type === UNIT });
  }
  checkLabels(
    syntax.map((tag) => tag.name),
    context,
    ["M0018", "M0019"],
  );
  return { kind: "variant", tags };
}

function resolveObject(
  { sort, fields: syntax }: Extract<Syntax.Type, { kind: "object" }>,
  context: Context,
): Type {
  const fields = new Map<string, Field>();
  const types = new Map<string, TypeDefinition>();
  for (const field of syntax) {
    if (field.kind === "type") {
      types.set(field.name.text, defineAlias(field, { ...context, isExported: false }, field));
      continue;
    }
    const type = resolveType(sort === "actor" ? asActorMethod(field.type) : field.type, context);
    if (sort === "actor") checkActorField(field, type, context);
    fields.set(field.name.text, { type, mutable: field.mutable });
  }
  for (const kind of ["value", "type"]) {
    const names = syntax.filter((field) => field.kind === kind).map((field) => field.name);
    checkLabels(names, context, ["M0018", "M0019"]);
  }
  return { kind: "object", sort, fields, types: types.size > 0 ? types : NO_TYPES };
}

/** In an actor type, `shared` goes without saying. */
function asActorMethod(syntax: Syntax.Type): Syntax.Type {
  return syntax.kind === "function" && syntax.sort === "local" ? { ...syntax, sort: "update" } : syntax;
}

function resolveFunction(syntax: Syntax.FunctionType, outer: Context): Type {
  const { parameter } = syntax;
  const items = parameter.kind === "tuple" ? parameter.items : [{ type: parameter }];
  return resolveSignature(syntax, outer, (context) =>
    items.map((item) => describeParameter(item.name?.text, item.type, resolveType(item.type, context))),
  ).type;
}

type SignatureSyntax = Pick<Syntax.FunctionLiteral, "start" | "end" | "sort" | "typeParameters" | "result">;

/** A function's type, and the context in which its type parameters are declared. */
export function resolveSignature(
  syntax: SignatureSyntax,
  outer: Context,
  resolveParameters: (context: Context) => readonly Parameter[],
): { type: FunctionType; context: Context } {
  const { sort, result: resultSyntax } = syntax;
  const scope = sort !== "local" || resultSyntax?.kind === "async" ? newAsyncScope() : undefined;
  let context = syntax.typeParameters.list.length > 0 ? withNewScope(outer) : outer;
  if (scope) context = { ...context, asyncScope: scope };
  const typeParameters = declareTypeParameters(syntax.typeParameters.list, context);
  const parameters = resolveParameters(context);
  const result = resultSyntax ? resolveType(resultSyntax, context) : UNIT;
  const written = sort !== "local" && resultSyntax?.kind === "async" ? resultSyntax.result : resultSyntax;
  const resultArity = written === undefined ? 0 : written.kind === "tuple" ? written.items.length : 1;
  const system = syntax.typeParameters.system && !scope;
  const type: FunctionType = {
    kind: "function",
    sort,
    system,
    typeParameters,
    scope,
    parameters,
    result,
    resultArity,
  };
  if (sort !== "local") checkSharedSignature(type, syntax, context);
  return { type, context };
}

/** Reads `compare : (implicit : T)` and `_ : (implicit : (compare : T))`. */
export function describeParameter(
  name: string | undefined,
  syntax: Syntax.Type | undefined,
  type: Type,
): Parameter {
  const names = [name];
  for (let inner = syntax; inner?.kind === "tuple" && inner.items.length === 1; inner = inner.items[0].type) {
    if (inner.items[0].name) names.push(inner.items[0].name.text);
  }
  const marker = names.indexOf("implicit");
  return {
    type,
    name: marker === 0 ? names[1] : (name ?? (marker < 0 ? names[1] : undefined)),
    implicit: marker < 0 ? undefined : (names[marker + 1] ?? name),
  };
}

function resolveCombination(syntax: Extract<Syntax.Type, { kind: "and" | "or" }>, context: Context): Type {
  const { file } = context;
  const [left, right] = [resolveType(syntax.left, context), resolveType(syntax.right, context)];
  if (isUnsettledAt(left, syntax, context) || isUnsettledAt(right, syntax, context)) {
    file.error(
      syntax,
      "M0168",
      `\`${syntax.kind}\` cannot combine a type that is declared later or recursively`,
    );
    return INVALID;
  }
  const type = syntax.kind === "or" ? join(left, right, file) : meet(left, right, file);
  const isTrivial = (each: Type): boolean => each.kind === (syntax.kind === "or" ? "any" : "none");
  if (isTrivial(type) && !isTrivial(left) && !isTrivial(right)) {
    const [code, result] = syntax.kind === "or" ? ["M0167", "Any"] : ["M0166", "None"];
    file.warn(syntax, code, `these types have nothing in common, so the result is ${result}`);
  }
  return type;
}
