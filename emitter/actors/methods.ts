// An actor's public functions. Each is written as the code of one message, with no `async` block around it.
import type { Expression, FunctionExpression, Pattern } from "../../checker/tree.js";
import { UNIT, type Type } from "../../checker/types.js";
import type { Span } from "../../parser/source.js";
import { Body } from "../body.js";
import type { StatementOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import { lowerParameters } from "../lower/functions.js";
import { matchOrLeave } from "../lower/pattern-bindings.js";
import { placeOf } from "../lower/subjects.js";
import * as ts from "../ts/build.js";
import { isUnit } from "../typing/representation.js";
import { lowerFunctionBody } from "./closures.js";
import { awaitedType } from "./futures.js";
import { replica } from "./state.js";
import { awaits } from "./suspension.js";

export function refuseSharedFunction(context: Context, span: Span): void {
  context.refuse(span, {
    code: "T0011",
    message: "a shared function must be a public member of an actor, as it must be to compile with moc",
    hint: "Make it a public function of the actor, or remove `shared`.",
  });
}

function messageBodyOf(expression: Expression): Expression {
  if (expression.kind === "ignore" || expression.kind === "annotated")
    return messageBodyOf(expression.operand);
  return expression.kind === "async" ? expression.body : expression;
}

function replyTypeOf({ type }: FunctionExpression): Type {
  return isUnit(type.result) ? UNIT : awaitedType(type.result);
}

/** What the function behind a method returns: its reply, as a promise only if it awaits. */
export function implementationResultOf(method: FunctionExpression): Type {
  const result = replyTypeOf(method);
  return awaits(messageBodyOf(method.body)) ? { kind: "async", delayed: false, scope: UNIT, result } : result;
}

/** Binds the pattern of `shared ({ caller })`. */
export function bindMessageContext(context: Context, pattern: Pattern | undefined, out: Body): void {
  if (pattern)
    matchOrLeave(context, pattern, placeOf(ts.call(replica(context, "message")), pattern.type), out);
}

export function declareMethod(
  context: Context,
  { binding, value }: StatementOf<"function">,
  out: Body,
): void {
  if (!context.actors.implementations.has(binding)) return refuseSharedFunction(context, value);
  const result = implementationResultOf(value);
  const prologue = new Body();
  bindMessageContext(context, value.context, prologue);
  const parameters = lowerParameters(context, value, prologue);
  out.push({
    kind: "function",
    name: context.nameOf(binding),
    isAsync: result.kind === "async",
    typeParameters: [],
    parameters,
    result: context.annotation(result),
    body: lowerFunctionBody(context, messageBodyOf(value.body), replyTypeOf(value), binding.name, prologue),
    origin: context.origin(value),
  });
}
