// Copies a node of the TypeScript tree with the statements and expressions directly inside it replaced.
import type * as Ts from "../ts/tree.js";

export interface Mapper {
  expression(expression: Ts.Expression): Ts.Expression;
  statement(statement: Ts.Statement): Ts.Statement;
}

export function mapBlock(block: Ts.Block, mapper: Mapper): Ts.Block {
  return { ...block, statements: block.statements.map((statement) => mapper.statement(statement)) };
}

export function mapExpression(node: Ts.Expression, mapper: Mapper): Ts.Expression {
  const map = (child: Ts.Expression): Ts.Expression => mapper.expression(child);
  switch (node.kind) {
    case "name":
    case "literal":
      return { ...node };
    case "array":
      return { ...node, elements: node.elements.map(map) };
    case "object":
      return { ...node, properties: node.properties.map((property) => mapProperty(property, mapper)) };
    case "template":
      return { ...node, parts: node.parts.map((part) => (typeof part === "string" ? part : map(part))) };
    case "spread":
    case "unary":
    case "cast":
      return { ...node, operand: map(node.operand) };
    case "member":
      return { ...node, target: map(node.target) };
    case "index":
      return { ...node, target: map(node.target), index: map(node.index) };
    case "call":
      return { ...node, callee: map(node.callee), arguments: node.arguments.map(map) };
    case "arrow":
      return { ...node, body: mapBlock(node.body, mapper) };
    case "binary":
      return { ...node, left: map(node.left), right: map(node.right) };
    case "conditional":
      return {
        ...node,
        condition: map(node.condition),
        consequent: map(node.consequent),
        alternative: map(node.alternative),
      };
  }
}

function mapProperty(property: Ts.Property, mapper: Mapper): Ts.Property {
  switch (property.kind) {
    case "property":
      return { ...property, value: mapper.expression(property.value) };
    case "spread":
      return { ...property, operand: mapper.expression(property.operand) };
    case "accessor":
      return { ...property, body: mapBlock(property.body, mapper) };
  }
}

export function mapStatement(node: Ts.Statement, mapper: Mapper): Ts.Statement {
  const map = (child: Ts.Expression): Ts.Expression => mapper.expression(child);
  const inside = (block: Ts.Block): Ts.Block => mapBlock(block, mapper);
  switch (node.kind) {
    case "empty":
    case "typeAlias":
    case "importNamespace":
    case "importMembers":
    case "break":
    case "continue":
      return node;
    case "block":
      return inside(node);
    case "declare":
    case "return":
      return { ...node, value: node.value && map(node.value) };
    case "throw":
      return { ...node, value: map(node.value) };
    case "assign":
      return { ...node, target: map(node.target), value: map(node.value) };
    case "expression":
      return { ...node, expression: map(node.expression) };
    case "function":
      return { ...node, body: inside(node.body) };
    case "if":
      return {
        ...node,
        condition: map(node.condition),
        consequent: inside(node.consequent),
        alternative: node.alternative && inside(node.alternative),
      };
    case "while":
    case "doWhile":
      return { ...node, condition: map(node.condition), body: inside(node.body) };
    case "for":
      return {
        ...node,
        start: map(node.start),
        condition: node.condition && map(node.condition),
        body: inside(node.body),
      };
    case "forOf":
      return { ...node, iterable: map(node.iterable), body: inside(node.body) };
    case "switch":
      return {
        ...node,
        subject: map(node.subject),
        clauses: node.clauses.map((clause) => ({
          ...clause,
          tests: clause.tests.map(map),
          body: inside(clause.body),
        })),
      };
    case "try":
      return {
        ...node,
        body: inside(node.body),
        handler: node.handler && { ...node.handler, body: inside(node.handler.body) },
        finalizer: node.finalizer && inside(node.finalizer),
      };
  }
}
