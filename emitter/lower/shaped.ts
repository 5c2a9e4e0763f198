// The operations that are told their operand's type at run time: `debug_show` and Candid.
import type { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { payloadOf, primitiveOf } from "../typing/representation.js";
import { lowerValue } from "./expressions.js";
import { lowerAll } from "./operands.js";

const CANDID = "mo2ts/candid";

export function lowerShapedOperation(
  context: Context,
  expression: ExpressionOf<"show" | "toCandid" | "fromCandid">,
  out: Body,
): Ts.Expression {
  if (expression.kind === "show") {
    const { operand, operandType } = expression;
    const value = lowerValue(context, operand, out);
    const family = /^(Nat|Int)/.exec(primitiveOf(operandType) ?? "")?.[1];
    if (family) return context.callPure(`show${family}`, value);
    return context.callRuntime(
      "show",
      value,
      context.shapes.ofTransparent(operandType, expression, "debug_show"),
    );
  }
  const keyword = expression.kind === "toCandid" ? "to_candid" : "from_candid";
  const shapes = ts.array(
    expression.types.map((type) => context.candidShapes.ofTransparent(type, expression, keyword)),
  );
  const callee = context.runtime(expression.kind, CANDID);
  if (expression.kind === "toCandid")
    return ts.call(callee, ts.array(lowerAll(context, expression.arguments, out)), shapes);
  const payload = context.annotation(payloadOf(expression.type));
  return {
    ...ts.call(callee, lowerValue(context, expression.operand, out), shapes),
    typeArguments: payload && [payload],
  };
}
