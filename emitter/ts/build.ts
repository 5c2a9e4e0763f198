// Constructors for the TypeScript tree, with the small simplifications that a writer makes unthinkingly.
import type * as Ts from "./tree.js";

export function createName(preferred: string, traits: Partial<Ts.Name> = {}): Ts.Name {
  return { preferred, meaning: "value", rank: "invented", text: preferred, ...traits };
}

function globalName(text: string): Ts.Name {
  return createName(text, { rank: "global", meaning: "both" });
}

/** Every global that emitted code uses. A local that would hide one is renamed. */
export const GLOBALS = {
  BigInt: globalName("BigInt"),
  Infinity: globalName("Infinity"),
  Math: globalName("Math"),
  Promise: globalName("Promise"),
  String: globalName("String"),
  Uint8Array: globalName("Uint8Array"),
  undefined: globalName("undefined"),
};

export const UNDEFINED = reference(GLOBALS.undefined);
export const NULL = literal(null);
export const TRUE = literal(true);
export const FALSE = literal(false);

export function reference(name: Ts.Name): Ts.Expression {
  return { kind: "name", name };
}

export function literal(value: null | boolean | bigint | number | string, text?: string): Ts.Expression {
  return { kind: "literal", value, text };
}

export function isLiteral(expression: Ts.Expression, value: null | boolean): boolean {
  return expression.kind === "literal" && expression.value === value;
}

export function array(elements: readonly Ts.Expression[]): Ts.Expression {
  return { kind: "array", elements };
}

export function property(key: string, value: Ts.Expression): Ts.Property {
  return { kind: "property", key, value };
}

export function object(properties: readonly Ts.Property[]): Ts.Expression {
  return { kind: "object", properties };
}

export function member(target: Ts.Expression, key: string | number, mutable = false): Ts.Expression {
  return { kind: "member", target, key, mutable };
}

export function call(callee: Ts.Expression, ...operands: Ts.Expression[]): Ts.Call {
  return { kind: "call", callee, arguments: operands };
}

export function pureCall(callee: Ts.Expression, ...operands: Ts.Expression[]): Ts.Call {
  return { kind: "call", callee, arguments: operands, pure: true };
}

export function math(method: keyof Math & string, ...operands: Ts.Expression[]): Ts.Call {
  return pureCall(member(reference(GLOBALS.Math), method), ...operands);
}

export function toBigInt(operand: Ts.Expression): Ts.Call {
  return pureCall(reference(GLOBALS.BigInt), operand);
}

/** V8 computes the operand in machine words, which it does not when a helper makes this call. */
export function wrap64(operand: Ts.Expression, isSigned: boolean): Ts.Call {
  return pureCall(member(reference(GLOBALS.BigInt), isSigned ? "asIntN" : "asUintN"), literal(64), operand);
}

export function unary(operator: "-" | "~" | "void" | "await", operand: Ts.Expression): Ts.Expression {
  const value = operator === "-" && operand.kind === "literal" ? operand.value : undefined;
  // TypeScript gives `-4` a literal type, so later stages must see it as a literal too.
  if ((typeof value === "bigint" || typeof value === "number") && value > 0) return literal(-value);
  return { kind: "unary", operator, operand };
}

export function binary(
  left: Ts.Expression,
  operator: Ts.BinaryOperator,
  right: Ts.Expression,
  blame?: object,
): Ts.Expression {
  return { kind: "binary", operator, left, right, blame };
}

export function and(left: Ts.Expression, right: Ts.Expression): Ts.Expression {
  if (isLiteral(left, true)) return right;
  return isLiteral(left, false) || isLiteral(right, true) ? left : binary(left, "&&", right);
}

export function or(left: Ts.Expression, right: Ts.Expression): Ts.Expression {
  if (isLiteral(left, false)) return right;
  return isLiteral(left, true) || isLiteral(right, false) ? left : binary(left, "||", right);
}

/** `<` and its kin stay under a `!`, since NaN fails both a comparison and its opposite. */
export function not(operand: Ts.Expression): Ts.Expression {
  if (operand.kind === "literal") return { ...operand, value: !operand.value };
  if (operand.kind === "unary" && operand.operator === "!") return operand.operand;
  if (operand.kind === "binary") {
    if (operand.operator === "===") return { ...operand, operator: "!==" };
    if (operand.operator === "!==") return { ...operand, operator: "===" };
    if (isEqualityChain(operand)) {
      return binary(not(operand.left), operand.operator === "&&" ? "||" : "&&", not(operand.right));
    }
  }
  return { kind: "unary", operator: "!", operand };
}

function isEqualityChain(expression: Ts.Expression): boolean {
  if (expression.kind !== "binary") return false;
  const { operator, left, right } = expression;
  if (operator === "&&" || operator === "||") return isEqualityChain(left) && isEqualityChain(right);
  return operator === "===" || operator === "!==";
}

export function conditional(
  condition: Ts.Expression,
  consequent: Ts.Expression,
  alternative: Ts.Expression,
): Ts.Expression {
  if (isLiteral(alternative, false)) return and(condition, consequent);
  if (isLiteral(consequent, true)) return or(condition, alternative);
  if (isLiteral(consequent, false)) return and(not(condition), alternative);
  if (isLiteral(alternative, true)) return or(not(condition), consequent);
  return { kind: "conditional", condition, consequent, alternative };
}

export function cast(operand: Ts.Expression, type?: Ts.Type): Ts.Expression {
  return { kind: "cast", operand, type };
}

export function block(statements: readonly Ts.Statement[]): Ts.Block {
  return { kind: "block", statements };
}

export function arrow(parameters: readonly Ts.Parameter[], value: Ts.Expression): Ts.Arrow {
  return { kind: "arrow", typeParameters: [], parameters, body: block([{ kind: "return", value }]) };
}

export function nameTarget(name: Ts.Name): Ts.Target {
  return { kind: "nameTarget", name };
}

export function constant(name: Ts.Name, value: Ts.Expression, type?: Ts.Type, blame?: object): Ts.Declare {
  return { kind: "declare", keyword: "const", target: nameTarget(name), type, value, blame };
}

export function variable(name: Ts.Name, value?: Ts.Expression, type?: Ts.Type, blame?: object): Ts.Declare {
  return { kind: "declare", keyword: "let", target: nameTarget(name), type, value, blame };
}

const COMPOUNDABLE = new Set(["+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>"]);

export function assign(target: Ts.Expression, value: Ts.Expression): Ts.Assign {
  if (value.kind === "binary" && COMPOUNDABLE.has(value.operator) && isSamePath(target, value.left)) {
    return { kind: "assign", target, operator: value.operator, value: value.right };
  }
  return { kind: "assign", target, value };
}

export function evaluate(expression: Ts.Expression): Ts.Statement {
  return { kind: "expression", expression };
}

export function keywordType(text: string): Ts.Type {
  return { kind: "keywordType", text };
}

export function typeReference(name: Ts.Name, ...operands: Ts.Type[]): Ts.Type {
  return { kind: "typeReference", name, arguments: operands };
}

/** Whether both are the same variable, or the same chain of members of one. */
export function isSamePath(left: Ts.Expression, right: Ts.Expression): boolean {
  if (left.kind === "name" && right.kind === "name") return left.name === right.name;
  if (left.kind === "index" && right.kind === "index") {
    return isSamePath(left.target, right.target) && isSamePath(left.index, right.index);
  }
  if (left.kind !== "member" || right.kind !== "member") return false;
  return left.key === right.key && isSamePath(left.target, right.target);
}
