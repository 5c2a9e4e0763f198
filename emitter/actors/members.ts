// The declarations of an actor or a mixin.
import { bindingsOfStatement } from "../../checker/passes/walk.js";
import type { Binding, Expression, Member, Statement } from "../../checker/tree.js";
import type { Body } from "../body.js";
import { withoutAnnotation } from "../checked-tree.js";
import type { Context } from "../context.js";
import { lowerMembers } from "../lower/objects.js";
import { namespaceNameOf } from "../imports.js";
import * as ts from "../ts/build.js";
import { uncapitalize } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import { isInferredAs } from "../typing/inference.js";
import { isUnion } from "../typing/representation.js";
import { lowerFunctionBody, thunk } from "./closures.js";
import type { ActorScope } from "./state.js";

/** One name that an actor declares, itself or through a mixin. */
export interface Declared {
  readonly binding: Binding;
  readonly statement: Statement;
  readonly visibility: Member["visibility"];
  readonly isStable: boolean;
}

/** `public let f = shared func …` means the same as `public func f …`. */
function asDeclaration(member: Member): Member {
  const { statement, visibility } = member;
  if (visibility === "private" || statement.kind !== "let" || statement.pattern.kind !== "bind")
    return member;
  const value = withoutAnnotation(statement.value);
  if (value.kind !== "function") return member;
  const { start, end, pattern } = statement;
  return { ...member, statement: { kind: "function", start, end, binding: pattern.binding, value } };
}

export function declaredBy(members: readonly Member[]): Declared[] {
  return members.map(asDeclaration).flatMap(({ statement, visibility, stable }) => {
    if (statement.kind === "include") return declaredBy(statement.mixin.members);
    const isVariable =
      statement.kind === "var" || (statement.kind === "let" && statement.pattern.kind === "bind");
    const isStable = stable && isVariable;
    return bindingsOfStatement(statement).map((binding) => ({ binding, statement, visibility, isStable }));
  });
}

export function createScope(): ActorScope {
  return { self: ts.createName("self"), stable: ts.createName("stable") };
}

export function lowerActorMembers(
  context: Context,
  members: readonly Member[],
  scope: ActorScope,
  out: Body,
  end: number,
): void {
  // First, since a member may be named before its declaration.
  for (const member of members) introduce(context, member, scope);
  lowerMembers(context, members.map(asDeclaration), out, end);
  if (members.length > 0) out.comment(["blank"]);
}

function introduce(context: Context, member: Member, scope: ActorScope): void {
  const { actors, aliases } = context;
  const { statement } = member;
  let mixin: Ts.Expression | undefined;
  if (statement.kind === "include") {
    const name = ts.createName(`${uncapitalize(namespaceNameOf(statement.module.identity))}Mixin`);
    actors.includes.set(statement, { name, scope });
    mixin = ts.reference(name);
  }
  for (const { binding, visibility, isStable } of declaredBy([member])) {
    const key = context.key(binding.name);
    const included = mixin && ts.member(mixin, key, binding.mutable);
    if (visibility === "public") {
      actors.implementations.set(binding, included ?? ts.reference(context.nameOf(binding)));
      aliases.set(binding, ts.member(ts.reference(scope.self), key));
    } else if (included) {
      aliases.set(binding, included);
    } else if (isStable) {
      actors.stable.set(binding, scope);
    }
  }
}

/** Returns false, having written nothing, unless the variable is stable. */
export function declareStable(
  context: Context,
  binding: Binding,
  value: Expression,
  isAnnotated: boolean,
  out: Body,
): boolean {
  const scope = context.actors.stable.get(binding);
  if (scope === undefined) return false;
  const { type, mutable } = binding;
  const initialize = thunk(lowerFunctionBody(context, value, type));
  // With an annotation instead, TypeScript would narrow the variable to the type of the initial value.
  const isInferred =
    !isAnnotated &&
    !context.misread.misinferred.has(value) &&
    isInferredAs(value, type) &&
    (value.kind === "call" || !isUnion(type));
  const annotation = isInferred ? undefined : context.annotation(type);
  const call = ts.call(ts.reference(scope.stable), ts.literal(context.key(binding.name)), initialize);
  out.push({
    kind: "declare",
    keyword: mutable ? "let" : "const",
    target: ts.nameTarget(context.nameOf(binding)),
    value: { ...call, typeArguments: annotation && [annotation] },
    blame: value,
    origin: context.origin(value),
  });
  return true;
}
