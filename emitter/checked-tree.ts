// Questions about the checked tree that several parts of the emitter ask.
import { bindingsOfStatement } from "../checker/passes/walk.js";
import type { Binding, CheckedModule, Expression, Member, Statement } from "../checker/tree.js";

/** The nodes that can be of that kind. Some kinds share one node type. */
export type ExpressionOf<Kind extends Expression["kind"], Node = Expression> = Node extends {
  readonly kind: infer Own;
}
  ? Own & Kind extends never
    ? never
    : Node
  : never;
export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export function publicBindingsOf(members: readonly Member[]): Binding[] {
  return members.flatMap((member) =>
    member.visibility === "public" ? bindingsOfStatement(member.statement) : [],
  );
}

/** Looks through braces around a single expression. */
export function withoutBraces(expression: Expression): Expression {
  if (expression.kind !== "block" || expression.statements.length !== 1) return expression;
  const [only] = expression.statements;
  return only.kind === "expression" ? withoutBraces(only.expression) : expression;
}

export function withoutAnnotation(expression: Expression): Expression {
  return expression.kind === "annotated" ? withoutAnnotation(expression.operand) : expression;
}

/** The member of an imported module that `expression` names. */
export function importedMemberOf(
  expression: Expression,
): { module: CheckedModule; member: string } | undefined {
  if (expression.kind === "variable") {
    const { imported } = expression.binding;
    return imported?.member === undefined ? undefined : { module: imported.module, member: imported.member };
  }
  if (expression.kind !== "field" || expression.target.kind !== "variable") return undefined;
  const { imported } = expression.target.binding;
  return imported && imported.member === undefined
    ? { module: imported.module, member: expression.name }
    : undefined;
}

/** Such as `core/Nat.range`, for a member of the built-in library. */
export function builtinNameOf(expression: Expression): string | undefined {
  const imported = importedMemberOf(expression);
  const builtin = imported?.module.identity.builtin;
  return builtin === undefined ? undefined : `${builtin}.${imported?.member}`;
}
