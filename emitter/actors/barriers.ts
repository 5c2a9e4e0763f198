// Announces writes to the journal, so that a trap can undo them. Array elements go through `put`.
import type { Expression } from "../../checker/tree.js";
import type { Body } from "../body.js";
import type { StatementOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { runs } from "../ts/effects.js";
import { capitalize } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import { LastingVariables } from "./lasting-variables.js";

type Variable = StatementOf<"var">["binding"];

function barrierOf(context: Context, variable: Variable): Ts.Name | undefined {
  const { actors } = context;
  if (!(actors.lasting ??= new LastingVariables(context.module)).has(variable)) return undefined;
  const name = actors.barriers.get(variable) ?? ts.createName(`willChange${capitalize(variable.name)}`);
  actors.barriers.set(variable, name);
  return name;
}

/** Called in a journaled program after a `var` is declared. */
export function declareJournaled(context: Context, { binding }: StatementOf<"var">, out: Body): void {
  const barrier = barrierOf(context, binding);
  if (barrier === undefined) return;
  const variable = context.read(binding);
  const saved = ts.createName("saved");
  const write: Ts.Arrow = {
    kind: "arrow",
    typeParameters: [],
    parameters: [{ target: ts.nameTarget(saved) }],
    body: ts.block([ts.assign(variable, ts.reference(saved))]),
  };
  out.push(ts.constant(barrier, context.callRuntime("undoable", ts.arrow([], variable), write)));
}

/** Called in a journaled program before `place = value`, for a variable or a field. Returns the value to assign. */
export function announceWrite(
  context: Context,
  target: Expression,
  place: Ts.Expression,
  value: Ts.Expression,
  out: Body,
): Ts.Expression {
  const announcement = announcementOf(context, target, place);
  if (announcement === undefined) return value;
  let assigned = value;
  // The write then belongs to a later message than the start of the statement does.
  if (runs(value, (node) => node.kind === "unary" && node.operator === "await")) {
    const name = ts.createName("value");
    out.push(ts.constant(name, value, context.annotation(target.type)));
    assigned = ts.reference(name);
  }
  out.push(ts.evaluate(announcement));
  return assigned;
}

function announcementOf(
  context: Context,
  target: Expression,
  place: Ts.Expression,
): Ts.Expression | undefined {
  if (target.kind === "variable") {
    const barrier = barrierOf(context, target.binding);
    return barrier && ts.call(ts.reference(barrier));
  }
  return place.kind === "member"
    ? context.callRuntime("willWrite", place.target, ts.literal(place.key))
    : undefined;
}
