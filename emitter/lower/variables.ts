// Statements that compute a value assign it to a variable, unless they come down to one expression.
import type { Type } from "../../checker/types.js";
import { Body } from "../body.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { assignedBy } from "./branches.js";
import type { Assignment, Destination } from "./destination.js";

type Lowering = (destination: Destination, own: Body) => void;

/** Declares `name` if it is needed, and returns the value. */
export function viaVariable(
  context: Context,
  name: Ts.Name,
  type: Type,
  out: Body,
  lower: Lowering,
): Ts.Expression {
  const own = new Body();
  const value = lowerAssigning(ts.reference(name), type, own, lower);
  if (value === undefined) out.push(ts.variable(name, undefined, context.annotation(type)));
  out.append(own);
  return value ?? ts.reference(name);
}

/** Returns the value if it is still to be assigned to `target`, and nothing if the statements do that. */
export function lowerAssigning(
  target: Ts.Expression,
  type: Type,
  own: Body,
  lower: Lowering,
): Ts.Expression | undefined {
  const destination: Assignment = { kind: "assign", target, type, writes: new Set() };
  lower(destination, own);
  if (destination.writes.size === 0) return ts.UNDEFINED;
  const last = own.statements.at(-1);
  const value = last && !own.exited ? assignedBy(last, destination) : undefined;
  if (last && value) {
    own.statements.pop();
    own.comment([...(last.leading ?? []), ...(last.trailing ?? []), ...own.takePending()]);
  }
  return value;
}
