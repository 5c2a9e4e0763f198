// An object's or a nested module's members are declared in the enclosing scope; the value lists the public ones.
import { bindingsOfStatement } from "../../checker/passes/walk.js";
import type { Binding, Member, ObjectExpression } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import type { Body } from "../body.js";
import { publicBindingsOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { convert } from "../typing/conversion.js";
import { allowingExtraFields } from "./constructions.js";
import { DISCARD } from "./destination.js";
import { lowerStatements } from "./statements.js";

export function lowerMembers(context: Context, members: readonly Member[], out: Body, end: number): void {
  lowerStatements(
    context,
    members.map((member) => member.statement),
    DISCARD,
    out,
    end,
    members,
  );
}

export function lowerObject(
  context: Context,
  object: ObjectExpression,
  out: Body,
  wanted: Type,
  owner?: Binding,
): Ts.Expression {
  const { members, self, type } = object;
  if (owner) {
    for (const binding of members.flatMap((member) => bindingsOfStatement(member.statement))) {
      context.nameOf(binding, { fallback: `${owner.name}_${binding.name}` });
    }
  }
  const comments = out.takePending();
  const isDoc = (trivia: Ts.Trivia): boolean => trivia !== "blank" && trivia.style === "doc";
  out.comment(comments.filter((trivia) => !isDoc(trivia)));
  lowerMembers(context, members, out, object.end);
  if (members.length > 0) out.comment(["blank"]);
  out.comment(comments.filter(isDoc));
  const bindings = publicBindingsOf(members);
  const value = objectOf(context, bindings);
  if (self === undefined || self.uses === 0) {
    const extended = allowingExtraFields(
      context,
      value,
      bindings.map(({ name }) => name),
      wanted,
    );
    return extended === value ? convert(context, value, type, wanted) : extended;
  }
  out.push(ts.constant(context.nameOf(self), value, context.annotation(self.type)));
  return convert(context, context.read(self), type, wanted);
}

/** A public `var` stays a variable, which accessors share with the object's functions. */
export function objectOf(context: Context, bindings: readonly Binding[]): Ts.Expression {
  return ts.object(
    bindings.flatMap((binding): Ts.Property[] => {
      const key = context.key(binding.name);
      const variable = context.read(binding);
      if (!binding.mutable) return [ts.property(key, variable)];
      const name = ts.createName("value");
      const setter = ts.block([ts.assign(variable, ts.reference(name))]);
      const accessor = { kind: "accessor", key, typeParameters: [] } as const;
      const getter = ts.block([{ kind: "return", value: variable }]);
      return [
        { ...accessor, keyword: "get", parameters: [], body: getter },
        {
          ...accessor,
          keyword: "set",
          parameters: [{ target: ts.nameTarget(name), type: context.annotation(binding.type) }],
          body: setter,
        },
      ];
    }),
  );
}
