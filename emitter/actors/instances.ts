// What an actor's `start` returns: the machinery through which the replica reaches its declarations.
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { thunk } from "./closures.js";
import type { Declared } from "./members.js";

function recordOf(context: Context, declared: readonly Declared[]): Ts.Expression {
  return ts.object(
    declared.map(({ binding }) =>
      ts.property(
        context.key(binding.name),
        context.actors.implementations.get(binding) ?? context.read(binding),
      ),
    ),
  );
}

function checkpointOf(context: Context, variables: readonly Declared[]): Ts.Arrow {
  const saved = ts.createName("saved");
  const restore = variables.map(({ binding }) =>
    ts.assign(context.read(binding), ts.member(ts.reference(saved), context.key(binding.name))),
  );
  return thunk(
    ts.block([
      ts.constant(saved, recordOf(context, variables)),
      { kind: "return", value: thunk(ts.block(restore)) },
    ]),
  );
}

export function instanceOf(context: Context, declared: readonly Declared[]): Ts.Expression {
  const methods = declared.filter(({ visibility }) => visibility === "public");
  const system = declared.filter(({ visibility }) => visibility === "system");
  const stable = declared.filter(({ isStable }) => isStable);
  const variables = declared.filter(({ binding }) => binding.mutable);
  const properties = [ts.property("methods", recordOf(context, methods))];
  if (system.length > 0) properties.push(ts.property("system", recordOf(context, system)));
  if (stable.length > 0) properties.push(ts.property("stable", ts.arrow([], recordOf(context, stable))));
  if (variables.length > 0) properties.push(ts.property("checkpoint", checkpointOf(context, variables)));
  return ts.object(properties);
}
