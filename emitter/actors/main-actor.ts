// The actor or actor class that a program ends in.
import type { Binding, ClassStatement, Expression, ObjectExpression, Statement } from "../../checker/tree.js";
import { withoutAnnotation } from "../checked-tree.js";

export interface MainActor {
  readonly statement: Statement;
  readonly object: ObjectExpression;
  readonly binding?: Binding;
}

export function isActor(expression: Expression): expression is ObjectExpression {
  return expression.kind === "object" && expression.sort === "actor";
}

export function isActorClass(statement: Statement | undefined): statement is ClassStatement {
  return statement?.kind === "class" && isActor(statement.value.body);
}

export function mainActorIn(statement: Statement | undefined): MainActor | undefined {
  if (statement?.kind !== "expression" && statement?.kind !== "let") return undefined;
  const object = withoutAnnotation(statement.kind === "let" ? statement.value : statement.expression);
  if (!isActor(object)) return undefined;
  if (statement.kind === "expression") return { statement, object };
  return statement.pattern.kind === "bind"
    ? { statement, object, binding: statement.pattern.binding }
    : undefined;
}
