// Function literals. Bodies are checked last, when every declaration around them has its type.
import type * as Syntax from "../../parser/ast.js";
import { isUnit } from "../classify.js";
import { normalize } from "../expand.js";
import { join } from "../lattice.js";
import { takesCapability } from "../subtype.js";
import type { Expression, FunctionExpression, Pattern } from "../tree.js";
import {
  functionOf,
  INVALID,
  primitives,
  recordOf,
  tupleOf,
  UNIT,
  type FunctionType,
  type Parameter,
  type Type,
} from "../types.js";
import { capabilityWithin } from "./async.js";
import { sealed, withNewScope, withoutInference, type Context, type Returns } from "./context.js";
import { check, infer, unparenthesized } from "./expressions.js";
import { invalid } from "./file-state.js";
import { requireSubtype, usedAt } from "./mismatch.js";
import { inferPatternType, soleNameOf, withoutParentheses } from "./pattern-names.js";
import { bindPattern } from "./patterns.js";
import { describeParameter, resolveSignature, resolveType } from "./resolve-type.js";

type Header = Pick<Syntax.FunctionLiteral, "start" | "end" | "parameter" | "context">;
type Unfinished = FunctionExpression & { body: Expression; type: FunctionType };

const MESSAGE_CONTEXT = recordOf({ caller: primitives.Principal });

export function elaborateFunction(
  syntax: Syntax.FunctionLiteral,
  outer: Context,
  expected?: Type,
): FunctionExpression {
  const structure = expected && normalize(expected);
  const isPlain =
    syntax.typeParameters.list.length === 0 && !syntax.typeParameters.system && syntax.sort === "local";
  if (structure && isPlain && syntax.result?.kind !== "async") {
    if (structure.kind === "invalid") return checkLambda(syntax, functionOf([INVALID], INVALID), outer);
    if (structure.kind === "function" && isLambdaType(structure))
      return checkLambda(syntax, structure, outer);
  }
  const { type, context } = resolveFunctionType(syntax, outer);
  return withDeferredBody(syntax, type, context);
}

/** Whether a function literal can take its parameters' types from `type`. */
export function isLambdaType(type: FunctionType): boolean {
  return type.typeParameters.length === 0 && !takesCapability(type);
}

export function resolveFunctionType(
  syntax: Syntax.FunctionLiteral,
  outer: Context,
): { type: FunctionType; context: Context } {
  return resolveSignature(syntax, outer, (context) => inferParameters(syntax.parameter, context));
}

export function inferParameters(pattern: Syntax.Pattern, context: Context): Parameter[] {
  return (pattern.kind === "tuple" ? pattern.items : [pattern]).map((item) => {
    const inner = withoutParentheses(item);
    const annotation = inner.kind === "annotated" ? inner.type : undefined;
    return describeParameter(soleNameOf(item)?.text, annotation, inferPatternType(item, context));
  });
}

function checkLambda(
  syntax: Syntax.FunctionLiteral,
  expected: FunctionType,
  context: Context,
): FunctionExpression {
  if (!syntax.result) return withDeferredBody(syntax, expected, context);
  const result = resolveType(syntax.result, context);
  const fits = requireSubtype(
    result,
    expected.result,
    syntax,
    context,
    "M0095",
    "this function has the wrong result type",
  );
  return withDeferredBody(syntax, { ...expected, result: fits ? result : INVALID }, context);
}

/** For a lambda whose parameters are known, while its result is what a generic call is solving for. */
export function inferLambda(
  syntax: Syntax.FunctionLiteral,
  known: FunctionType,
  outer: Context,
): FunctionExpression {
  if (syntax.result)
    return withDeferredBody(syntax, { ...known, result: resolveType(syntax.result, outer) }, outer);
  const returned: Type[] = [];
  const { node, context } = openFunction(syntax, known, outer, { kind: "collected", types: returned });
  if (syntax.body) node.body = infer(syntax.body, context);
  const result = returned.reduce((joined, type) => join(joined, type, outer.file), node.body.type);
  usedAt(node.body, result);
  node.type = { ...known, result };
  return node;
}

export function withDeferredBody(
  syntax: Syntax.FunctionLiteral,
  type: FunctionType,
  outer: Context,
): FunctionExpression {
  const { node, context } = openFunction(syntax, type, withoutInference(outer), {
    kind: "expected",
    type: type.result,
  });
  outer.file.defer(() => (node.body = checkBody(syntax, type, context)));
  return node;
}

/** Binds the parameters, and gives the context for the body. */
export function openFunction(
  syntax: Header,
  type: FunctionType,
  outer: Context,
  returns?: Returns,
): { node: Unfinished; context: Context } {
  const { start, end } = syntax;
  let context: Context = { ...sealed(outer, returns), capability: capabilityWithin(type), isExported: false };
  let caller: Pattern | undefined;
  if (syntax.context) {
    context = withNewScope(context);
    caller = bindPattern(syntax.context, MESSAGE_CONTEXT, context);
  }
  context = withNewScope(context);
  const pattern = bindPattern(
    syntax.parameter,
    tupleOf(type.parameters.map((parameter) => parameter.type)),
    context,
  );
  const isSingle = type.parameters.length === 1;
  const parameters = !isSingle && pattern.kind === "tuple" ? pattern.items : [pattern];
  const packed = !isSingle && pattern.kind !== "tuple";
  return {
    node: { kind: "function", start, end, type, parameters, packed, context: caller, body: invalid(syntax) },
    context,
  };
}

function checkBody(syntax: Syntax.FunctionLiteral, type: FunctionType, context: Context): Expression {
  const { body, result } = syntax;
  if (!body) return invalid(syntax);
  if (type.sort !== "local") context.file.usesActors = true;
  if (!syntax.hasBlockBody) {
    if (type.sort !== "local") checkSharedBody(body, result?.kind === "async", context);
    return check(body, type.result, context);
  }
  const { start, end } = body;
  if (result?.kind === "async")
    return check({ kind: "async", start, end, delayed: result.delayed, body }, type.result, context);
  if (type.sort === "local") return check(body, type.result, context);
  // Any result but () was refused with the signature.
  const ending = isUnit(type.result) ? UNIT : INVALID;
  const future: Type = { kind: "async", delayed: false, scope: context.asyncScope, result: ending };
  return {
    kind: "ignore",
    start,
    end,
    type: UNIT,
    operand: check({ kind: "async", start, end, delayed: false, body }, future, context),
  };
}

/** After `=`, a shared function spells out what a block stands for, and may do nothing else. */
function checkSharedBody(written: Syntax.Expression, replies: boolean, { file }: Context): void {
  let body = unparenthesized(written);
  if (!replies) {
    const operand = body.kind === "ignore" ? unparenthesized(body.operand) : undefined;
    if (operand?.kind === "annotated") body = unparenthesized(operand.expression);
    if (operand?.kind !== "annotated" || body.kind !== "async") {
      return file.error(
        written,
        "M0078",
        "a one-way function's body must be a block, or `ignore (async … : async ())`",
      );
    }
  }
  if (body.kind !== "async")
    file.error(written, "M0079", "a shared function's body must be a block or an async block");
  else if (body.attributes)
    file.error(body.attributes, "M0213", "a shared function's body cannot have a parenthetical");
}
