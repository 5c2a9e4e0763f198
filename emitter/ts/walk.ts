import type * as Ts from "./tree.js";

type Visitor = (child: Ts.AnyNode) => void;

/** Visits the nodes directly inside `node`, in the order of the text. */
export function forEachChild(node: Ts.AnyNode, visit: Visitor): void {
  switch (node.kind) {
    case "typeReference":
      return each(visit, node.arguments);
    case "unionType":
    case "objectType":
      return node.members.forEach((member) => visit(member.type));
    case "arrayType":
      return visit(node.element);
    case "tupleType":
    case "arrayTarget":
      return each(visit, node.items);
    case "functionType":
      return forEachInSignature(node, visit);
    case "objectTarget":
      return node.fields.forEach((field) => visit(field.target));
    case "array":
      return each(visit, node.elements);
    case "template":
      return node.parts.forEach((part) => typeof part !== "string" && visit(part));
    case "object":
      return each(visit, node.properties);
    case "spread":
    case "unary":
      return visit(node.operand);
    case "member":
      return visit(node.target);
    case "index":
      return each(visit, [node.target, node.index]);
    case "call":
      visit(node.callee);
      each(visit, node.typeArguments ?? []);
      return each(visit, node.arguments);
    case "arrow":
    case "accessor":
    case "function":
      forEachInSignature(node, visit);
      return visit(node.body);
    case "binary":
      visit(node.left);
      return visit(node.right);
    case "conditional":
    case "if":
      return each(visit, [node.condition, node.consequent, node.alternative]);
    case "cast":
      return each(visit, [node.operand, node.type]);
    case "property":
    case "return":
    case "throw":
      return node.value && visit(node.value);
    case "block":
      return each(visit, node.statements);
    case "declare":
      return each(visit, [node.target, node.type, node.value]);
    case "assign":
      return each(visit, [node.target, node.value]);
    case "while":
      return each(visit, [node.condition, node.body]);
    case "doWhile":
      return each(visit, [node.body, node.condition]);
    case "for":
      return each(visit, [node.start, node.condition, node.body]);
    case "forOf":
      return each(visit, [node.target, node.iterable, node.body]);
    case "expression":
      return visit(node.expression);
    case "typeAlias":
      return each(visit, [...node.typeParameters.map((parameter) => parameter.bound), node.type]);
    case "switch":
      visit(node.subject);
      return node.clauses.forEach((clause) => each(visit, [...clause.tests, clause.body]));
    case "try":
      return each(visit, [node.body, node.handler, node.finalizer]);
    case "handler":
      return visit(node.body);
  }
}

export function forEachInSignature(signature: Ts.Signature, visit: Visitor): void {
  for (const { bound } of signature.typeParameters) if (bound) visit(bound);
  for (const { target, type } of signature.parameters) each(visit, [target, type]);
  if (signature.result) visit(signature.result);
}

function each(visit: Visitor, nodes: readonly (Ts.AnyNode | undefined)[]): void {
  for (const node of nodes) if (node) visit(node);
}

/** Whether `root` or any node inside it passes `test`. */
export function contains(root: Ts.AnyNode, test: (node: Ts.AnyNode) => boolean): boolean {
  let found = test(root);
  if (!found) forEachChild(root, (child) => (found ||= contains(child, test)));
  return found;
}

export function mentions(root: Ts.AnyNode, name: Ts.Name): boolean {
  return contains(root, (node) => node.kind === "name" && node.name === name);
}

export function namesBoundBy(target: Ts.Target | undefined): Ts.Name[] {
  if (target === undefined) return [];
  if (target.kind === "nameTarget") return [target.name];
  const parts = target.kind === "arrayTarget" ? target.items : target.fields.map((field) => field.target);
  return parts.flatMap(namesBoundBy);
}

/** The names that a statement adds to the block it is in. */
export function namesDeclaredBy(statement: Ts.Statement): Ts.Name[] {
  switch (statement.kind) {
    case "declare":
      return namesBoundBy(statement.target);
    case "function":
    case "typeAlias":
    case "importNamespace":
      return [statement.name];
    case "importMembers":
      return statement.members.map((member) => member.name);
    default:
      return [];
  }
}
