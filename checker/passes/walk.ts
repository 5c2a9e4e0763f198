// Generic traversal of the checked tree, one level at a time and in source order.
import type { Binding, Case, Expression, Member, ModuleBody, Pattern, Statement } from "../tree.js";

export interface Visitor {
  expression(expression: Expression): void;
  /** Without it, the statement's own children are visited. */
  statement?(statement: Statement): void;
  pattern?(pattern: Pattern): void;
}

export function forEachChild(node: Expression, visitor: Visitor): void {
  switch (node.kind) {
    case "invalid":
    case "literal":
    case "variable":
    case "continue":
      return;
    case "tuple":
      return visitAll(node.items, visitor);
    case "array":
      return visitAll(node.elements, visitor);
    case "toCandid":
      return visitAll(node.arguments, visitor);
    case "record":
      visitAll(node.bases, visitor);
      for (const field of node.fields) visitor.expression(field.value);
      return;
    case "option":
    case "tag":
      return visitOptional(node.payload, visitor);
    case "index":
      visitor.expression(node.target);
      return visitor.expression(node.index);
    case "projection":
    case "field":
    case "builtinMethod":
    case "systemConstructor":
    case "unaryAssign":
      return visitor.expression(node.target);
    case "call":
      visitOptional(node.attributes, visitor);
      visitor.expression(node.callee);
      return visitAll(node.arguments, visitor);
    case "unary":
    case "not":
    case "annotated":
    case "show":
    case "fromCandid":
    case "actorReference":
    case "unwrap":
    case "assert":
    case "debug":
    case "ignore":
    case "throw":
    case "await":
      return visitor.expression(node.operand);
    case "binary":
    case "comparison":
    case "and":
    case "or":
    case "coalesce":
      visitor.expression(node.left);
      return visitor.expression(node.right);
    case "pipe":
      visitor.expression(node.value);
      return visitor.expression(node.body);
    case "assign":
      visitor.expression(node.target);
      return visitor.expression(node.value);
    case "block":
      for (const statement of node.statements) visitStatement(statement, visitor);
      return;
    case "optionBlock":
    case "label":
      return visitor.expression(node.body);
    case "if":
      visitor.expression(node.condition);
      visitor.expression(node.consequent);
      return visitOptional(node.alternative, visitor);
    case "switch":
      visitor.expression(node.subject);
      for (const arm of node.cases) visitCase(arm, visitor);
      return;
    case "while":
      visitor.expression(node.condition);
      return visitor.expression(node.body);
    case "loop":
      visitor.expression(node.body);
      return visitOptional(node.condition, visitor);
    case "for":
      visitor.pattern?.(node.pattern);
      visitor.expression(node.iterable);
      return visitor.expression(node.body);
    case "break":
    case "return":
      return visitOptional(node.value, visitor);
    case "async":
      visitOptional(node.attributes, visitor);
      return visitor.expression(node.body);
    case "try":
      visitor.expression(node.body);
      if (node.handler) visitCase(node.handler, visitor);
      return visitOptional(node.finalizer, visitor);
    case "function":
      if (node.context) visitor.pattern?.(node.context);
      for (const parameter of node.parameters) visitor.pattern?.(parameter);
      return visitor.expression(node.body);
    case "object":
      visitOptional(node.migration, visitor);
      return visitMembers(node.members, visitor);
    default:
      return node satisfies never;
  }
}

/** The members of an included mixin belong to its own file, and are left out. */
export function forEachChildOfStatement(statement: Statement, visitor: Visitor): void {
  switch (statement.kind) {
    case "type":
      return;
    case "expression":
      return visitor.expression(statement.expression);
    case "let":
      visitor.pattern?.(statement.pattern);
      visitor.expression(statement.value);
      return visitOptional(statement.otherwise, visitor);
    case "include":
      return visitor.expression(statement.argument);
    default:
      return visitor.expression(statement.value);
  }
}

export function forEachChildOfBody(body: ModuleBody, visitor: Visitor): void {
  if (body.kind === "program") for (const statement of body.statements) visitStatement(statement, visitor);
  else if (body.kind === "module") visitor.expression(body.object);
  else if (body.kind === "actorClass") visitStatement(body.declaration, visitor);
  else if (body.kind === "mixin") {
    visitor.pattern?.(body.mixin.parameter);
    visitMembers(body.mixin.members, visitor);
  }
}

export function subpatternsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "tuple":
      return pattern.items;
    case "record":
      return pattern.fields.map((field) => field.pattern);
    case "option":
    case "tag":
      return pattern.payload ? [pattern.payload] : [];
    case "or":
    case "and":
      return [pattern.left, pattern.right];
    default:
      return [];
  }
}

export function bindingsOfPattern(pattern: Pattern): Binding[] {
  if (pattern.kind === "bind") return [pattern.binding];
  if (pattern.kind === "or") return bindingsOfPattern(pattern.left);
  return subpatternsOf(pattern).flatMap(bindingsOfPattern);
}

export function bindingsOfStatement(statement: Statement): Binding[] {
  switch (statement.kind) {
    case "type":
    case "expression":
      return [];
    case "let":
      return bindingsOfPattern(statement.pattern);
    case "include":
      return statement.mixin.members.flatMap((member) => bindingsOfStatement(member.statement));
    default:
      return [statement.binding];
  }
}

function visitAll(expressions: readonly Expression[], visitor: Visitor): void {
  for (const expression of expressions) visitor.expression(expression);
}

function visitOptional(expression: Expression | undefined, visitor: Visitor): void {
  if (expression) visitor.expression(expression);
}

function visitCase(arm: Case, visitor: Visitor): void {
  visitor.pattern?.(arm.pattern);
  visitor.expression(arm.body);
}

function visitStatement(statement: Statement, visitor: Visitor): void {
  if (visitor.statement) visitor.statement(statement);
  else forEachChildOfStatement(statement, visitor);
}

function visitMembers(members: readonly Member[], visitor: Visitor): void {
  for (const member of members) visitStatement(member.statement, visitor);
}
