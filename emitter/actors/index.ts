// Everything that needs a replica: futures, errors, shared functions, actors, mixins and the undo journal.
import type { Body } from "../body.js";
import type { ExpressionOf, StatementOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import type { Destination } from "../lower/destination.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { lowerActorClass, lowerActorObject } from "./definitions.js";
import { lowerThrow, lowerTry } from "./errors.js";
import { lowerAsync, lowerAwait } from "./futures.js";
import { declareMethod, refuseSharedFunction } from "./methods.js";
import { lowerInclude } from "./mixins.js";
import { lowerActorReference, lowerSystemConstructor } from "./references.js";
import { replica } from "./state.js";

export { announceWrite, declareJournaled } from "./barriers.js";
export { lowerSend } from "./futures.js";
export { declareStable } from "./members.js";
export { lowerMixin } from "./mixins.js";
export { exportMainActor, lowerProgram } from "./programs.js";
export { lowerActorCast, lowerCanisterImport } from "./references.js";

/** Also shared function expressions and `actor { … }`. */
export function lowerActorExpression(
  context: Context,
  expression: ExpressionOf<
    "async" | "await" | "actorReference" | "systemConstructor" | "function" | "object"
  >,
  out: Body,
): Ts.Expression {
  switch (expression.kind) {
    case "async":
      return lowerAsync(context, expression, out);
    case "await":
      return lowerAwait(context, expression, out);
    case "actorReference":
      return lowerActorReference(context, expression, out);
    case "systemConstructor":
      return lowerSystemConstructor(context, expression, out);
    case "object":
      return ts.call(replica(context, "spawn"), lowerActorObject(context, expression, out));
    case "function":
      refuseSharedFunction(context, expression);
      return ts.UNDEFINED;
  }
}

export function lowerActorInto(
  context: Context,
  expression: ExpressionOf<"try" | "throw">,
  destination: Destination,
  out: Body,
): void {
  if (expression.kind === "try") lowerTry(context, expression, destination, out);
  else lowerThrow(context, expression, out);
}

/** A shared function's declaration, an actor class's function (its type is declared already), or an `include`. */
export function lowerActorStatement(
  context: Context,
  statement: StatementOf<"function" | "class" | "include">,
  out: Body,
): void {
  if (statement.kind === "include") lowerInclude(context, statement, out);
  else if (statement.kind === "class") lowerActorClass(context, statement, out);
  else declareMethod(context, statement, out);
}
