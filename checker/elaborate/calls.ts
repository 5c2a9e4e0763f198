import type * as Syntax from "../../parser/ast.js";
import { instantiate, promote } from "../expand.js";
import type { Expression } from "../tree.js";
import { INVALID, type FunctionType, type Type } from "../types.js";
import { argumentTypes, pairArguments, type Pairing } from "./arguments.js";
import { checkCallCapability, elaborateAttributes } from "./async.js";
import type { Context } from "./context.js";
import { resolveDotCallee } from "./dot-calls.js";
import { check, infer, unparenthesized } from "./expressions.js";
import { invalid } from "./file-state.js";
import { inferInstance, type Instance } from "./generic-calls.js";
import { resolveImplicit } from "./implicits.js";
import { foundNote, subsume } from "./mismatch.js";
import { resolveType } from "./resolve-type.js";
import { checkTypeArguments } from "./type-parameters.js";

export function elaborateCall(syntax: Syntax.Call, context: Context, expected?: Type): Expression {
  const { start, end } = syntax;
  const calleeSyntax = unparenthesized(syntax.callee);
  const { callee, receiver } =
    calleeSyntax.kind === "dot"
      ? resolveDotCallee(calleeSyntax, context)
      : { callee: infer(calleeSyntax, context), receiver: undefined };
  const type = promote(callee.type);
  if (type.kind !== "function") return rejectCallee(syntax, callee, context);
  checkCallCapability(type, syntax, context);
  const attributes = syntax.attributes && elaborateAttributes(syntax.attributes, context);
  const pairing = pairArguments(syntax, type, receiver, context);
  if (!pairing) return abandon(syntax, context);
  const written = syntax.typeArguments;
  const isInferred =
    type.typeParameters.length > 0 && (!written || (written.system && written.list.length === 0));
  const instance = isInferred
    ? inferInstance(syntax, type, pairing, context, expected)
    : checkInstance(syntax, type, pairing, context);
  if (!instance) return invalid(syntax);
  const { signature, typeArguments, arguments: values } = instance;
  const hasWrittenTypeArguments = !isInferred && typeArguments.length > 0;
  const { spread } = pairing;
  return {
    kind: "call",
    start,
    end,
    type: signature.result,
    callee,
    signature,
    typeArguments,
    hasWrittenTypeArguments,
    arguments: values,
    spread,
    attributes,
  };
}

function checkInstance(
  syntax: Syntax.Call,
  type: FunctionType,
  pairing: Pairing,
  context: Context,
): Instance | undefined {
  const typeArguments = syntax.typeArguments?.list.map((each) => resolveType(each, context)) ?? [];
  if (!checkTypeArguments(type.typeParameters, typeArguments, syntax.typeArguments ?? syntax, context))
    return void abandon(syntax, context);
  const signature = instantiate(type, typeArguments, context.asyncScope);
  const types = argumentTypes(signature, pairing.spread);
  const values = pairing.arguments.map((argument, index) => {
    if (argument.kind === "written") return check(argument.syntax, types[index], context);
    if (argument.kind === "receiver") return subsume(argument.value, types[index], context);
    return resolveImplicit(argument.name, types[index], syntax, context);
  });
  return { signature, typeArguments, arguments: values };
}

function rejectCallee(syntax: Syntax.Call, callee: Expression, context: Context): Expression {
  const { kind } = promote(callee.type);
  if (kind === "none") {
    // The callee never returns, so the call is never made.
    infer(syntax.argument, context);
    return callee;
  }
  if (kind === "invalid") return abandon(syntax, context);
  const between = context.file.identity.source.text.slice(callee.end, syntax.argument.start);
  const hint = /[\r\n]/.test(between) ? "is a `;` missing at the end of the line?" : undefined;
  return context.file.reject(callee, "M0097", "this is called, but it is not a function", {
    ...foundNote(callee.type),
    hint,
  });
}

/** Still finds the errors inside the arguments of a call that cannot be checked. */
function abandon(syntax: Syntax.Call, context: Context): Expression {
  check(syntax.argument, INVALID, context);
  return invalid(syntax);
}
