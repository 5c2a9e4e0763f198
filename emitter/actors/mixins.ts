// A mixin is a function that runs its declarations inside the including actor and returns all of them.
import type { Mixin } from "../../checker/tree.js";
import { UNIT, type Type } from "../../checker/types.js";
import { Body } from "../body.js";
import type { StatementOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import { namespaceNameOf } from "../imports.js";
import { DISCARD, resultDestination } from "../lower/destination.js";
import { lowerInto, lowerValue } from "../lower/expressions.js";
import { objectOf } from "../lower/objects.js";
import { isPlain, matchOrLeave, targetOf } from "../lower/pattern-bindings.js";
import { placeOf } from "../lower/subjects.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { isUnit } from "../typing/representation.js";
import { createScope, declaredBy, lowerActorMembers, type Declared } from "./members.js";
import { implementationResultOf } from "./methods.js";
import { REPLICA } from "./state.js";

const INCLUDE = "include";

function typeOf({ binding, statement, visibility }: Declared): Type {
  if (visibility !== "public" || statement.kind !== "function") return binding.type;
  return { ...statement.value.type, result: implementationResultOf(statement.value) };
}

function lowerParameter(context: Context, { parameter }: Mixin, prologue: Body): Ts.Parameter[] {
  const { type } = parameter;
  if (isUnit(type)) {
    matchOrLeave(context, parameter, placeOf(ts.UNDEFINED, type), prologue);
    return [];
  }
  const plain = isPlain(context, parameter, type) ? targetOf(context, parameter, type) : undefined;
  const name = ts.createName("argument");
  if (plain === undefined) matchOrLeave(context, parameter, placeOf(ts.reference(name), type), prologue);
  return [{ target: plain ?? ts.nameTarget(name), type: context.annotation(type) }];
}

export function lowerMixin(context: Context, mixin: Mixin, out: Body): void {
  const comments = context.comments.above(mixin.start);
  const scope = createScope();
  const declared = declaredBy(mixin.members);
  const body = new Body();
  const values = context.inFrame({ result: resultDestination(UNIT) }, () => {
    const parameters = lowerParameter(context, mixin, body);
    lowerActorMembers(context, mixin.members, scope, body, mixin.end);
    return parameters;
  });
  // The including actor needs the functions themselves, not the methods that call them.
  for (const [binding, implementation] of context.actors.implementations)
    context.aliases.set(binding, implementation);
  const bindings = declared.map(({ binding }) => binding);
  body.exit({ kind: "return", value: objectOf(context, bindings) });

  for (const alias of context.hoisted.splice(0)) out.push(alias);
  const members = ts.createName("Members", { meaning: "type" });
  if (context.typed) {
    const fields = declared.map((each) => ({
      key: context.key(each.binding.name),
      mutable: each.binding.mutable,
      type: context.types.translate(typeOf(each)),
    }));
    out.comment(["blank"]);
    out.push({
      kind: "typeAlias",
      name: members,
      typeParameters: [],
      type: { kind: "objectType", members: fields },
    });
  }
  const name = ts.createName(INCLUDE, { rank: "exported" });
  context.exports.push({ key: INCLUDE, name });
  const stableType = context.typed ? ts.typeReference(context.imports.member(REPLICA, "Stable")) : undefined;
  out.comment(["blank", ...comments]);
  out.push({
    kind: "function",
    name,
    typeParameters: [],
    parameters: [
      { target: ts.nameTarget(scope.self), type: context.annotation(context.module.type) },
      { target: ts.nameTarget(scope.stable), type: stableType },
      ...values,
    ],
    result: context.typed ? ts.typeReference(members) : undefined,
    body: body.toBlock(),
  });
}

export function lowerInclude(context: Context, statement: StatementOf<"include">, out: Body): void {
  const { module, mixin, argument } = statement;
  const included = context.actors.includes.get(statement);
  if (included === undefined) throw new Error(`${context.source.describe(statement)} is outside an actor`);
  const { type } = mixin.parameter;
  if (isUnit(type)) lowerInto(context, argument, DISCARD, out);
  const values = isUnit(type) ? [] : [lowerValue(context, argument, out, type)];
  const { imports } = context;
  const namespace = imports.namespace(imports.specifierOf(module.identity), namespaceNameOf(module.identity));
  const { self, stable } = included.scope;
  const call = ts.call(
    ts.member(ts.reference(namespace), INCLUDE),
    ts.reference(self),
    ts.reference(stable),
    ...values,
  );
  out.push(ts.constant(included.name, { ...call, origin: context.origin(statement) }));
}
