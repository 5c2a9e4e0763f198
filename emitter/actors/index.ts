// Everything that needs a replica: futures, errors, shared functions, actors, mixins and the undo journal.
import type { Call, Expression, Mixin } from "../../checker/tree.js";
import type { Span } from "../../parser/source.js";
import type { Body } from "../body.js";
import type { ExpressionOf, StatementOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import type { Destination } from "../lower/destination.js";
import { UNDEFINED } from "../ts/build.js";
import type * as Ts from "../ts/tree.js";

function refuse(context: Context, span: Span): Ts.Expression {
  context.refuse(span, { code: "T0011", message: "actors and asynchronous code cannot be translated" });
  return UNDEFINED;
}

/** Also shared function expressions and `actor { … }`. */
export function lowerActorExpression(
  context: Context,
  expression: ExpressionOf<
    "async" | "await" | "actorReference" | "systemConstructor" | "function" | "object"
  >,
  _out: Body,
): Ts.Expression {
  return refuse(context, expression);
}

export function lowerActorInto(
  context: Context,
  expression: ExpressionOf<"try" | "throw">,
  _destination: Destination,
  _out: Body,
): void {
  refuse(context, expression);
}

/** A shared function's declaration, an actor class's function (its type is declared already), or an `include`. */
export function lowerActorStatement(
  context: Context,
  statement: StatementOf<"function" | "class" | "include">,
  _out: Body,
): void {
  refuse(context, statement);
}

/** A call of a shared function, or one with attributes. */
export function lowerSend(context: Context, call: Call, _out: Body): Ts.Expression {
  return refuse(context, call);
}

export function lowerMixin(context: Context, mixin: Mixin, _out: Body): void {
  refuse(context, mixin);
}

/** Called in a journaled program after a `var` is declared. */
export function declareJournaled(_context: Context, _statement: StatementOf<"var">, _out: Body): void {}

/** Called in a journaled program before `place = value`, for a variable or a field. Returns the value to assign. */
export function announceWrite(
  _context: Context,
  _target: Expression,
  _place: Ts.Expression,
  value: Ts.Expression,
  _out: Body,
): Ts.Expression {
  return value;
}
