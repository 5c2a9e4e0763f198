import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { isShared } from "../classify.js";
import { normalize, promote } from "../expand.js";
import { join } from "../lattice.js";
import { printType } from "../print-type.js";
import type { Expression } from "../tree.js";
import { PRIMITIVE_NAMES, primitives, type PrimitiveName, type Type } from "../types.js";
import type { Context } from "./context.js";
import { fixesItsType } from "./explicitness.js";
import { check, infer, unparenthesized, type ExpressionSyntax } from "./expressions.js";
import { invalid } from "./file-state.js";
import { hintForWrapped } from "./hints.js";
import { elaborateLiteral } from "./literals.js";
import { isTainted } from "./mismatch.js";

function primitivesLike(pattern: RegExp): ReadonlySet<PrimitiveName> {
  return new Set(PRIMITIVE_NAMES.filter((name) => pattern.test(name)));
}

const NUMERIC = primitivesLike(/^(Nat|Int|Float)/);
const SIGNED = primitivesLike(/^(Int|Float)/);
const FIXED_WIDTH = primitivesLike(/^(Nat|Int)\d/);
const TEXT = primitivesLike(/^Text/);
const ORDERED = primitivesLike(/^(Nat|Int|Float|Char|Text|Blob|Principal)/);
const ARITHMETIC: ReadonlySet<string> = new Set(["+", "-", "*", "/", "%", "**"]);

function isAmong(names: ReadonlySet<PrimitiveName>, type: Type): boolean {
  const structure = normalize(type);
  return structure.kind === "primitive"
    ? names.has(structure.name)
    : structure.kind === "none" || structure.kind === "invalid";
}

export function hasUnaryOperator(operator: Syntax.UnaryOperator, type: Type): boolean {
  return isAmong(operator === "^" ? FIXED_WIDTH : SIGNED, type);
}

export function hasBinaryOperator(operator: Syntax.BinaryOperator, type: Type): boolean {
  return isAmong(operator === "#" ? TEXT : ARITHMETIC.has(operator) ? NUMERIC : FIXED_WIDTH, type);
}

export function rejectOperator(
  span: Span,
  operator: string,
  types: readonly Type[],
  { file }: Context,
): Expression {
  if (types.some(isTainted)) return invalid(span);
  const operands = types.map((type) => printType(type, 80)).join(" and ");
  const areNumbers = types.length === 2 && types.every((type) => isAmong(NUMERIC, type));
  let hint = types.map(hintForWrapped).find((each) => each !== undefined);
  if (operator === "+" && types.every((type) => isAmong(TEXT, type))) hint = "join texts with `#`";
  else if (areNumbers && normalize(types[0]) !== normalize(types[1]))
    hint = "convert one of them: numbers never convert by themselves";
  const code = types.length === 1 ? "M0059" : "M0060";
  // moc looks at operators only after it has typed the block's declarations.
  return file.during(undefined, () =>
    file.reject(span, code, `\`${operator}\` is not defined for ${operands}`, { hint }),
  );
}

export function elaborateUnary(
  syntax: ExpressionSyntax<"unary">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end, operator } = syntax;
  const inner = unparenthesized(syntax.operand);
  if (
    operator !== "^" &&
    inner.kind === "literal" &&
    (inner.literal.kind === "nat" || inner.literal.kind === "float")
  ) {
    const literal = { start, end, literal: inner.literal, sign: operator };
    return { kind: "literal", start, end, ...elaborateLiteral(literal, expected, context) };
  }
  if (expected && hasUnaryOperator(operator, expected)) {
    return { kind: "unary", start, end, type: expected, operator, operand: check(inner, expected, context) };
  }
  const operand = infer(inner, context);
  const promoted = promote(operand.type);
  const type = promoted === primitives.Nat && operator !== "^" ? primitives.Int : promoted;
  if (!hasUnaryOperator(operator, type)) return rejectOperator(syntax, operator, [operand.type], context);
  return { kind: "unary", start, end, type, operator, operand };
}

export function elaborateBinary(
  syntax: ExpressionSyntax<"binary">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end, operator } = syntax;
  if (expected && hasBinaryOperator(operator, expected)) {
    const [left, right] = [check(syntax.left, expected, context), check(syntax.right, expected, context)];
    return { kind: "binary", start, end, type: expected, operator, left, right };
  }
  const { left, right, type } = inferOperands(syntax, context);
  if (!hasBinaryOperator(operator, type))
    return rejectOperator(syntax, operator, [left.type, right.type], context);
  if (operator === "-" && normalize(type) === primitives.Nat) {
    const hint = "annotate it `: Nat` if that is meant, or `: Int` to allow a negative result";
    context.file.warn(syntax, "M0155", "this subtraction is at Nat, so it traps below zero", { hint });
  }
  return { kind: "binary", start, end, type, operator, left, right };
}

export function elaborateComparison(syntax: ExpressionSyntax<"comparison">, context: Context): Expression {
  const { start, end, operator } = syntax;
  const { left, right, type } = inferOperands(syntax, context);
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality ? !isShared(type) : !isAmong(ORDERED, type)) {
    return rejectOperator(syntax, operator, [left.type, right.type], context);
  }
  if (type.kind === "any" && normalize(left.type).kind !== "any" && normalize(right.type).kind !== "any") {
    const code = left.type === right.type ? "M0061" : "M0062";
    const operands = `${printType(left.type, 80)} and ${printType(right.type, 80)}`;
    context.file.warn(syntax, code, `${operands} are compared as Any, where all values are equal`);
  }
  return { kind: "comparison", start, end, type: primitives.Bool, operator, operandType: type, left, right };
}

/** An operand such as a literal takes its type from the other one, if that one fixes its own. */
function inferOperands(
  syntax: ExpressionSyntax<"binary" | "comparison">,
  context: Context,
): { left: Expression; right: Expression; type: Type } {
  const [isLeftFixed, isRightFixed] = [fixesItsType(syntax.left), fixesItsType(syntax.right)];
  if (isLeftFixed && !isRightFixed) {
    const left = infer(syntax.left, context);
    return {
      left,
      right: checkBeside(left, syntax.right, syntax.operator, context),
      type: bounded(left.type),
    };
  }
  if (isRightFixed && !isLeftFixed) {
    const right = infer(syntax.right, context);
    return {
      left: checkBeside(right, syntax.left, syntax.operator, context),
      right,
      type: bounded(right.type),
    };
  }
  const [left, right] = [infer(syntax.left, context), infer(syntax.right, context)];
  return { left, right, type: join(bounded(left.type), bounded(right.type), context.file) };
}

/** moc blames the literal in `option + 1`, but it is the option that needs fixing. */
function checkBeside(
  fixed: Expression,
  other: Syntax.Expression,
  operator: string,
  context: Context,
): Expression {
  const isLiteral = other.kind === "literal" && other.literal.kind !== "null";
  const hint = isLiteral && operator !== "==" && operator !== "!=" ? hintForWrapped(fixed.type) : undefined;
  if (hint === undefined) return check(other, fixed.type, context);
  return context.file.reject(
    other,
    "M0050",
    `\`${operator}\` is not defined for ${printType(fixed.type, 80)}`,
    { hint },
  );
}

/** Like `promote`, but keeps an alias. */
export function bounded(type: Type): Type {
  const structure = normalize(type);
  return structure.kind === "parameter" ? bounded(structure.bound) : type;
}

export function elaborateLogical(
  syntax: ExpressionSyntax<"not" | "and" | "or">,
  context: Context,
): Expression {
  const { start, end } = syntax;
  const type = primitives.Bool;
  if ("operand" in syntax)
    return { kind: "not", start, end, type, operand: check(syntax.operand, type, context) };
  return {
    kind: syntax.kind === "and" ? "and" : "or",
    start,
    end,
    type,
    left: check(syntax.left, type, context),
    right: check(syntax.right, type, context),
  };
}
