// `async`, `await`, and the calls that send messages.
import { normalize, promote } from "../../checker/expand.js";
import type { Call, Expression } from "../../checker/tree.js";
import { NONE, type Type } from "../../checker/types.js";
import { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import { lowerPlainCall } from "../lower/calls.js";
import { DISCARD } from "../lower/destination.js";
import { lowerInto, lowerValue } from "../lower/expressions.js";
import { lowerStandalone, save } from "../lower/operands.js";
import * as ts from "../ts/build.js";
import { isStable } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { isUnit } from "../typing/representation.js";
import { lowerFunctionBody, thunk } from "./closures.js";
import { awaits } from "./suspension.js";

const ATTRIBUTES = ["cycles", "timeout"];

/** The `T` of `async T`. */
export function awaitedType(future: Type): Type {
  const structure = promote(future);
  return structure.kind === "async" ? structure.result : NONE;
}

export function lowerAsync(context: Context, expression: ExpressionOf<"async">, out: Body): Ts.Expression {
  const { attributes, body, delayed } = expression;
  const type = awaitedType(expression.type);
  if (delayed && attributes) lowerInto(context, attributes, DISCARD, out);
  const options = attributes && !delayed ? [lowerAttributes(context, attributes, out)] : [];
  const run = thunk(lowerFunctionBody(context, body, type), delayed || awaits(body));
  const result = isUnit(type) ? undefined : context.annotation(type);
  if (delayed) return { ...run, result: result && ts.typeReference(ts.GLOBALS.Promise, result) };
  return { ...context.callRuntime("future", run, ...options), typeArguments: result && [result] };
}

export function lowerAwait(
  context: Context,
  { mode, operand }: ExpressionOf<"await">,
  out: Body,
): Ts.Expression {
  const value = lowerValue(context, operand, out, operand.type);
  if (mode === "await*") return ts.unary("await", { ...ts.call(value), origin: context.origin(operand) });
  return ts.unary("await", mode === "await?" ? context.callRuntime("ifPending", value) : value);
}

/** A call of a shared function, or one with attributes. */
export function lowerSend(context: Context, call: Call, out: Body): Ts.Expression {
  const { attributes, signature } = call;
  const result = normalize(signature.result);
  const sends = signature.sort !== "local" || (result.kind === "async" && !result.delayed);
  if (attributes === undefined || !sends) {
    if (attributes) lowerInto(context, attributes, DISCARD, out);
    return lowerPlainCall(context, call, out);
  }
  let options = lowerAttributes(context, attributes, out);
  const operands = new Body();
  const plain = lowerPlainCall(context, call, operands);
  if (operands.statements.length > 0 && !isStable(options)) {
    const name = ts.createName("attributes");
    out.push(ts.constant(name, options));
    options = ts.reference(name);
  }
  out.append(operands);
  return { ...plain, callee: context.callRuntime("attach", options, plain.callee) };
}

/** Only the attributes that the parenthetical's type has count, whatever else its value holds. */
function lowerAttributes(context: Context, attributes: Expression, out: Body): Ts.Expression {
  const isPlain =
    attributes.kind === "record" &&
    attributes.bases.length === 0 &&
    attributes.fields.every(({ name }) => ATTRIBUTES.includes(name));
  if (isPlain) return lowerValue(context, attributes, out, attributes.type);
  const name = ts.createName("parenthetical");
  const record = save(context, lowerStandalone(context, attributes, out), attributes, out, { name });
  const type = promote(attributes.type);
  const present = ATTRIBUTES.filter((key) => type.kind === "object" && type.fields.has(key));
  return ts.object(present.map((key) => ts.property(key, ts.member(record, key))));
}
