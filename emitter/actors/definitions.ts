// Actors and actor classes: a description for the replica, and a `start` function with their declarations.
import { promote } from "../../checker/expand.js";
import type {
  Binding,
  ClassStatement,
  Expression,
  FunctionExpression,
  ObjectExpression,
} from "../../checker/tree.js";
import { UNIT, type Type } from "../../checker/types.js";
import { Body } from "../body.js";
import type { Context } from "../context.js";
import { resultDestination } from "../lower/destination.js";
import { lowerValue } from "../lower/expressions.js";
import { lowerParameters } from "../lower/functions.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { mentions } from "../ts/walk.js";
import { inventParameterNames } from "../typing/translate.js";
import { awaitedType } from "./futures.js";
import { instanceOf } from "./instances.js";
import { createScope, declaredBy, lowerActorMembers } from "./members.js";
import { bindMessageContext } from "./methods.js";
import { replica } from "./state.js";

interface Naming {
  /** The variable by which the source names the actor. Inside it, that is its own reference. */
  readonly binding?: Binding;
  readonly type?: Ts.Type;
}

/** The definition of an actor that is no class. */
export function lowerActorObject(
  context: Context,
  object: ObjectExpression,
  out: Body,
  { binding, type = context.annotation(object.type) }: Naming = {},
): Ts.Expression {
  const specification = specify(context, object, out, { name: binding?.name, self: binding });
  return { ...ts.call(replica(context, "actor"), specification), typeArguments: type && [type] };
}

export function lowerActorClass(context: Context, { binding, value }: ClassStatement, out: Body): void {
  const object = value.body as ObjectExpression;
  const { parameters, result } = value.type;
  const comments = out.takePending();
  const specification = specify(context, object, out, {
    name: binding.name,
    self: object.self,
    origin: value,
  });
  const typeArguments: Ts.Type[] | undefined = context.typed
    ? [
        context.types.translate(awaitedType(result)),
        {
          kind: "tupleType",
          items: parameters.map(({ type }) => context.types.translate(type)),
          labels: inventParameterNames(parameters),
        },
      ]
    : undefined;
  out.comment(comments);
  out.push(
    ts.constant(context.nameOf(binding), {
      ...ts.call(replica(context, "actorClass"), specification),
      typeArguments,
    }),
  );
}

interface Header {
  readonly name: string | undefined;
  readonly self: Binding | undefined;
  /** An actor class's function. */
  readonly origin?: FunctionExpression;
}

function shapesOf(
  context: Context,
  members: Iterable<readonly [string, { readonly type: Type }]>,
): Ts.Expression {
  return ts.object(
    Array.from(members, ([name, { type }]) => ts.property(context.key(name), context.candidShapes.of(type))),
  );
}

function specify(context: Context, object: ObjectExpression, out: Body, header: Header): Ts.Expression {
  const stable = declaredBy(object.members).flatMap(({ binding, isStable }) => (isStable ? [binding] : []));
  const parameters = header.origin?.type.parameters ?? [];
  const properties: Ts.Property[] = [];
  const add = (key: string, value: Ts.Expression): number => properties.push(ts.property(key, value));
  if (header.name !== undefined) add("name", ts.literal(header.name));
  if (parameters.length > 0)
    add("parameters", ts.array(parameters.map(({ type }) => context.candidShapes.of(type))));
  add("methods", shapesOf(context, object.type.fields));
  if (stable.length > 0)
    add(
      "stable",
      shapesOf(
        context,
        stable.map((binding) => [binding.name, binding]),
      ),
    );
  if (object.migration) add("migration", lowerMigration(context, object.migration, out));
  add("start", lowerStart(context, object, header));
  return ts.object(properties);
}

function lowerMigration(context: Context, migration: Expression, out: Body): Ts.Expression {
  const signature = promote(migration.type);
  const [from, to] = signature.kind === "function" ? [signature.parameters[0].type, signature.result] : [];
  const variablesOf = (type: Type = UNIT): Ts.Expression => {
    const record = promote(type);
    return shapesOf(context, record.kind === "object" ? record.fields : []);
  };
  return ts.object([
    ts.property("from", variablesOf(from)),
    ts.property("to", variablesOf(to)),
    ts.property("run", lowerValue(context, migration, out, migration.type)),
  ]);
}

function lowerStart(context: Context, object: ObjectExpression, { self, origin }: Header): Ts.Arrow {
  const scope = createScope();
  const body = new Body();
  if (self) context.aliases.set(self, ts.reference(scope.self));
  const values = context.inFrame({ result: resultDestination(UNIT) }, () => {
    bindMessageContext(context, origin?.context, body);
    const parameters = origin ? lowerParameters(context, origin, body, { knowsParameters: true }) : [];
    lowerActorMembers(context, object.members, scope, body, object.end);
    return parameters;
  });
  if (self) context.aliases.delete(self);
  body.exit({ kind: "return", value: instanceOf(context, declaredBy(object.members)) });
  const block = body.toBlock();
  const own = [scope.self, scope.stable];
  const needed = values.length > 0 ? own.length : own.findLastIndex((name) => mentions(block, name)) + 1;
  const parameters = own.slice(0, needed).map((name) => ({
    target: ts.nameTarget(mentions(block, name) ? name : ts.createName(`_${name.preferred}`)),
  }));
  return { kind: "arrow", typeParameters: [], parameters: [...parameters, ...values], body: block };
}
