import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { applied } from "../expand.js";
import type { Statement } from "../tree.js";
import type { FunctionType, Type } from "../types.js";
import { withNewScope, type Context } from "./context.js";
import type { Declared } from "./declarations.js";
import { Definition } from "./definitions.js";
import { inferParameters, openFunction } from "./functions.js";
import { LazyOrigin } from "./lazy-origin.js";
import { requireSubtype } from "./mismatch.js";
import { declareType, declareVariable } from "./names.js";
import { outlineMembers, type ObjectOutline } from "./objects.js";
import { resolveType } from "./resolve-type.js";
import { Variable } from "./scope.js";
import { newAsyncScope } from "./type-parameters.js";
import { requireShared } from "./well-formed.js";

const ANONYMOUS = "Anonymous";

/** A class declares a type, that of its public members, and the function that makes one. */
export function declareClass(syntax: Syntax.ClassDeclaration, outer: Context, block: Span): Declared {
  const { start, end } = syntax;
  const name = syntax.name?.text ?? ANONYMOUS;
  const header = { start, end, name, parameters: syntax.typeParameters.list, block };
  const definition = new Definition(header, outer, () => openBody().outline.type);
  const binding = syntax.name
    ? declareVariable(syntax.name, outer)
    : new Variable(name, header, false, outer.scope);
  if (syntax.name) declareType(syntax.name, definition, outer);

  const origin = new LazyOrigin(
    syntax,
    "other",
    [binding],
    outer,
    () => (binding.type = constructorType(syntax, definition)),
  );
  let body: ClassBody | undefined;
  const openBody = (): ClassBody => (body ??= outlineBody(syntax, definition, origin.result));

  const elaborate = (): Statement => {
    checkHeader(syntax, origin.result, outer);
    const { node, outline, self, context } = openBody();
    outer.file.defer(() => {
      node.body = { ...outline.finish(), self };
      checkAnnotation(syntax, outline.type, context);
    });
    return { kind: "class", start, end, binding, definition, value: node };
  };
  return { variables: syntax.name ? [binding] : [], typeNames: syntax.name ? [name] : [], elaborate };
}

type ClassBody = ReturnType<typeof openFunction> & { outline: ObjectOutline; self: Variable | undefined };

function constructorType(syntax: Syntax.ClassDeclaration, definition: Definition): FunctionType {
  const typeParameters = definition.parameters;
  const instance = applied(definition, typeParameters);
  const scope = syntax.objectSort === "actor" ? newAsyncScope() : undefined;
  return {
    kind: "function",
    sort: "local",
    system: syntax.typeParameters.system && !scope,
    typeParameters,
    scope,
    parameters: inferParameters(syntax.parameter, definition.context),
    result: scope ? { kind: "async", delayed: false, scope, result: instance } : instance,
    resultArity: 1,
  };
}

function outlineBody(syntax: Syntax.ClassDeclaration, definition: Definition, type: FunctionType): ClassBody {
  const { start, end, objectSort: sort, persistent, attributes, members } = syntax;
  const { node, context: opened } = openFunction(syntax, type, definition.context);
  const capability = sort === "actor" ? "system" : opened.capability;
  const owners = [...opened.owners, definition.name];
  const context = withNewScope({
    ...opened,
    capability,
    owners,
    asyncScope: type.scope ?? opened.asyncScope,
  });
  const self = syntax.self && declareVariable(syntax.self, context);
  if (self) self.type = applied(definition, definition.parameters);
  const outline = outlineMembers({ start, end, sort, persistent, attributes, members }, context, opened);
  return { node, context: opened, outline, self };
}

function checkHeader(syntax: Syntax.ClassDeclaration, type: FunctionType, context: Context): void {
  const { file } = context;
  if (syntax.objectSort !== "actor") {
    if (syntax.sort !== "local") file.error(syntax, "M0107", "only an actor class can be `shared`");
    return;
  }
  if (syntax.sort === "query" || syntax.sort === "composite")
    file.error(syntax, "M0109", "a class cannot be a query");
  if (type.typeParameters.length > 0)
    return file.error(syntax, "M0140", "an actor class cannot have type parameters");
  for (const parameter of type.parameters) {
    requireShared(parameter.type, syntax.parameter, context, "M0034", "an actor class's parameter");
  }
}

function checkAnnotation(syntax: Syntax.ClassDeclaration, instance: Type, context: Context): void {
  let annotation = syntax.result;
  if (!annotation) return;
  if (syntax.objectSort === "actor" && annotation.kind === "async") {
    if (annotation.delayed)
      return context.file.error(annotation, "M0193", "an actor class's result cannot be `async*`");
    annotation = annotation.result;
  } else if (syntax.objectSort === "actor") {
    context.file.warn(annotation, "M0135", "an actor class's result should be written `async T`");
  }
  requireSubtype(
    instance,
    resolveType(annotation, context),
    syntax,
    context,
    "M0134",
    "this class does not have its declared type",
  );
}
