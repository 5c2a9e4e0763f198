import { normalize, promote } from "../../checker/expand.js";
import type { Call, Expression } from "../../checker/tree.js";
import { lowerActorCast, lowerSend } from "../actors/index.js";
import type { Body } from "../body.js";
import { importedMemberOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { convert } from "../typing/conversion.js";
import { infersTypeArguments } from "../typing/inference.js";
import { isNone, isScalar, isUnit } from "../typing/representation.js";
import { callBuiltinMethod } from "./access.js";
import { DISCARD } from "./destination.js";
import { lowerInto } from "./expressions.js";
import { lowerFunctionExpression } from "./functions.js";
import { Operands } from "./operands.js";

export function lowerCall(context: Context, call: Call, out: Body): Ts.Expression {
  const isSend = call.signature.sort !== "local" || call.attributes !== undefined;
  if (isSend) return lowerSend(context, call, out);
  return lowerActorCast(context, call, out) ?? lowerPlainCall(context, call, out);
}

/** The call without its attributes. */
export function lowerPlainCall(context: Context, call: Call, out: Body): Ts.Call {
  const { callee } = call;
  const isMethod =
    callee.kind === "builtinMethod" && (!call.spread || call.signature.parameters.length === 0);
  const operands = new Operands(context, out).addStandalone(isMethod ? callee.target : callee);
  const isGeneric = context.typed && call.typeArguments.length > 0;
  const isInferred =
    isGeneric &&
    !call.hasWrittenTypeArguments &&
    !context.misread.misinferred.has(call) &&
    infersTypeArguments(call);
  const spreads = addArguments(context, call, operands, isInferred);
  if (isMethod) return callBuiltinMethod(context, callee, operands.values);
  const [target, ...values] = operands.values;
  if (spreads) values.push({ kind: "spread", operand: values.pop() ?? ts.UNDEFINED });
  else values.length = call.signature.parameters.length;
  const typeArguments =
    isGeneric && !isInferred ? call.typeArguments.map((type) => context.types.translate(type)) : undefined;
  return {
    kind: "call",
    callee: target,
    typeArguments,
    arguments: values,
    blame: isInferred ? call : undefined,
    origin: context.origin(call),
  };
}

/** Returns whether the last value is a tuple to spread. */
function addArguments(context: Context, call: Call, operands: Operands, isInferred: boolean): boolean {
  const { signature } = call;
  const generic = promote(call.callee.type);
  const packed = call.spread ? call.arguments.at(-1) : undefined;
  call.arguments.slice(0, packed ? -1 : undefined).forEach((argument, index) => {
    const { type } = signature.parameters[index];
    const formal = generic.kind === "function" ? normalize(generic.parameters[index].type) : undefined;
    if (argument.kind !== "function" || argument.type.sort !== "local" || formal?.kind !== "function") {
      operands.add(argument, type);
      return;
    }
    const { result } = argument.type;
    const knowsResult = !isInferred || (result.kind !== "parameter" && (isScalar(result) || isUnit(result)));
    operands.add(argument, type, () =>
      convert(
        context,
        lowerFunctionExpression(context, argument, { knowsParameters: true, knowsResult }),
        argument.type,
        type,
      ),
    );
  });
  if (packed === undefined) return false;
  if (call.arguments.length <= signature.parameters.length) {
    operands.addStandalone(packed);
    return true;
  }
  operands.add(packed, packed.type, (own) => {
    lowerInto(context, packed, DISCARD, own);
    return ts.UNDEFINED;
  });
  return false;
}

/** Writes a value of type None as a statement that TypeScript, too, sees never complete. */
export function diverge(context: Context, source: Expression, value: Ts.Expression, out: Body): void {
  const origin = context.origin(source);
  if (source.kind === "call" && isKnownNeverToReturn(context, source.callee)) {
    out.exit({ kind: "expression", expression: value, diverges: true, origin });
  } else {
    out.exit({ kind: context.frame.result === DISCARD ? "throw" : "return", value, origin });
  }
}

/** TypeScript trusts only a function declaration whose own result type is `never`. */
function isKnownNeverToReturn(context: Context, callee: Expression): boolean {
  const type = promote(callee.type);
  if (type.kind !== "function" || type.result.kind === "parameter" || !isNone(type.result)) return false;
  const imported = importedMemberOf(callee);
  if (imported === undefined)
    return callee.kind === "variable" && context.captures.isDeclaredFunction(callee.binding);
  const { body } = imported.module;
  if (body.kind !== "module") return true;
  return body.object.members.some(
    ({ statement }) => statement.kind === "function" && statement.binding.name === imported.member,
  );
}
