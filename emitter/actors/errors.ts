// `throw` and `try`. JavaScript's `catch` and `finally` also see traps, which Motoko's must not.
import type { Case } from "../../checker/tree.js";
import { UNIT } from "../../checker/types.js";
import { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import { lowerBranch } from "../lower/control.js";
import type { Destination } from "../lower/destination.js";
import { lowerInto, lowerValue } from "../lower/expressions.js";
import { matchOrLeave } from "../lower/pattern-bindings.js";
import { placeOf } from "../lower/subjects.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { lowerFunctionBody, thunk } from "./closures.js";

export function lowerThrow(context: Context, expression: ExpressionOf<"throw">, out: Body): void {
  const value = lowerValue(context, expression.operand, out);
  out.exit({ kind: "throw", value, origin: context.origin(expression) });
}

export function lowerTry(
  context: Context,
  { body, handler, finalizer }: ExpressionOf<"try">,
  destination: Destination,
  out: Body,
): void {
  const leading = out.takePending();
  let guarded = lowerBranch(context, body, destination);
  if (handler) guarded = withHandler(context, guarded, handler, destination);
  out.comment(leading);
  if (finalizer === undefined) return out.append(guarded);

  // A function, since the replica may have to run it after a trap has ended this one.
  const cleanUp = ts.createName("cleanUp");
  out.push(
    ts.constant(cleanUp, context.callRuntime("defer", thunk(lowerFunctionBody(context, finalizer, UNIT)))),
  );
  const thrown = ts.createName("thrown");
  const rethrow: Ts.Statement = { kind: "throw", value: context.callRuntime("caught", ts.reference(thrown)) };
  const statement: Ts.Statement = {
    kind: "try",
    body: guarded.toBlock(),
    handler: { kind: "handler", name: thrown, body: ts.block([rethrow]) },
    finalizer: ts.block([ts.evaluate(ts.call(ts.reference(cleanUp)))]),
  };
  if (guarded.exited) out.exit(statement);
  else out.push(statement);
}

function withHandler(
  context: Context,
  guarded: Body,
  { pattern, body }: Case,
  destination: Destination,
): Body {
  const thrown = ts.createName("thrown");
  const error = context.callRuntime("caught", ts.reference(thrown));
  const handling = new Body();
  if (pattern.kind === "bind" && pattern.binding.uses > 0) {
    handling.push(ts.constant(context.nameOf(pattern.binding), error));
  } else {
    handling.push(ts.evaluate(error));
    if (pattern.kind !== "bind") matchOrLeave(context, pattern, placeOf(error, pattern.type), handling);
  }
  handling.comment(context.comments.until(body.start));
  lowerInto(context, body, destination, handling);
  const statement: Ts.Statement = {
    kind: "try",
    body: guarded.toBlock(),
    handler: { kind: "handler", name: thrown, body: handling.toBlock() },
  };
  const whole = new Body();
  if (guarded.exited && handling.exited) whole.exit(statement);
  else whole.push(statement);
  return whole;
}
