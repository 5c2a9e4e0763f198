import type { Expression } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import { Body } from "../body.js";
import type { Context } from "../context.js";
import { resultDestination } from "../lower/destination.js";
import { lowerInto } from "../lower/expressions.js";
import { closeFunctionBody } from "../lower/functions.js";
import type * as Ts from "../ts/tree.js";

/** `body` as that of a function of its own, after `prologue`. It has no tail calls, so `try` is safe in it. */
export function lowerFunctionBody(
  context: Context,
  body: Expression,
  type: Type,
  name = context.frame.name,
  prologue = new Body(),
): Ts.Block {
  const result = resultDestination(type);
  context.inFrame({ name, result }, () => lowerInto(context, body, result, prologue));
  return closeFunctionBody(prologue, result);
}

export function thunk(body: Ts.Block, isAsync = false): Ts.Arrow {
  return { kind: "arrow", typeParameters: [], parameters: [], body, isAsync };
}
