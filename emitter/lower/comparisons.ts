import { promote } from "../../checker/expand.js";
import type { Expression } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import type { Body } from "../body.js";
import { withoutAnnotation, type ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { isScalar, isUnit, payloadOf, primitiveOf, scalarOf } from "../typing/representation.js";
import { asNumber } from "./literals.js";
import { lowerAll, lowerStandalone, Operands } from "./operands.js";

type Comparison = ExpressionOf<"comparison">;

export function lowerComparison(context: Context, comparison: Comparison, out: Body): Ts.Expression {
  const { operator, operandType } = comparison;
  const name = primitiveOf(operandType);
  if (operator === "==" || operator === "!=") {
    const equal = lowerEquality(context, comparison, out);
    return operator === "==" ? equal : ts.not(equal);
  }
  const [left, right] = asNumbers(lowerAll(context, [comparison.left, comparison.right], out));
  const isOrderedByUnit =
    scalarOf(name) === "string" && (isBelowSurrogates(left) || isBelowSurrogates(right));
  const helper = isOrderedByUnit ? undefined : compareHelperOf(operandType);
  if (helper === undefined) return ts.binary(left, operator, right);
  return ts.binary(context.callPure(helper, left, right), operator, ts.literal(0));
}

function compareHelperOf(type: Type): string | undefined {
  const name = primitiveOf(type);
  if (name === "Blob" || name === "Principal") return `compare${name}`;
  return scalarOf(name) === "string" ? "compareText" : undefined;
}

/** Against such a text, the order of UTF-16 units is that of code points. */
function isBelowSurrogates(expression: Ts.Expression): boolean {
  return expression.kind === "literal" && !/[\ud800-\uffff]/.test(String(expression.value));
}

/** Lets `a.size() == 0` become `a.length === 0`. */
function asNumbers([left, right]: readonly Ts.Expression[]): readonly Ts.Expression[] {
  const [first, second] = [asNumber(left), asNumber(right)];
  return first && second && (left.kind === "call" || right.kind === "call") ? [first, second] : [left, right];
}

function lowerEquality(context: Context, comparison: Comparison, out: Body): Ts.Expression {
  const { operandType, left, right } = comparison;
  const isNullTest =
    [left, right].some(isNull) && ![left, right].some((side) => withoutAnnotation(side).kind === "option");
  if (
    isScalar(operandType) ||
    isScalar(payloadOf(operandType)) ||
    (isNullTest && promote(operandType).kind === "option")
  ) {
    const lowered = lowerAll(context, [left, right], out);
    const [first, second] = asNumbers(lowered);
    const isWidened = context.misread.narrowed.has(comparison);
    const type = first === lowered[0] ? context.annotation(operandType) : ts.keywordType("number");
    return ts.binary(
      isWidened ? ts.cast(first, type) : first,
      "===",
      second,
      [left, right].some(isNull) ? undefined : comparison,
    );
  }
  const tagTest = lowerTagEquality(context, comparison, out);
  if (tagTest) return tagTest;
  const operands = new Operands(context, out).add(left).add(right);
  const helper = compareHelperOf(operandType);
  if (helper) return ts.binary(context.callPure(helper, ...operands.values), "===", ts.literal(0));
  const shape = context.shapes.ofTransparent(operandType, comparison, comparison.operator);
  return context.callPure("equal", ...operands.values, shape);
}

function isNull(expression: Expression): boolean {
  const inner = withoutAnnotation(expression);
  return inner.kind === "literal" && inner.value === null;
}

/** Where the tags alone decide: one side is a tag without a payload, or no tag has one. */
function lowerTagEquality(context: Context, comparison: Comparison, out: Body): Ts.Expression | undefined {
  const { operandType, left, right } = comparison;
  const variant = promote(operandType);
  if (variant.kind !== "variant" || variant.tags.size === 0) return undefined;
  const tagOf = (value: Ts.Expression): Ts.Expression =>
    ts.member(
      context.misread.narrowed.has(comparison) ? ts.cast(value, context.annotation(operandType)) : value,
      "tag",
    );
  for (const [constant, other] of [
    [right, left],
    [left, right],
  ]) {
    const tag = withoutAnnotation(constant);
    if (tag.kind !== "tag" || tag.payload || !isUnit(variant.tags.get(tag.name)?.type ?? operandType))
      continue;
    if (hasTag(other.type, tag.name) && withoutAnnotation(other).kind !== "tag") {
      return ts.binary(tagOf(lowerStandalone(context, other, out)), "===", ts.literal(tag.name), comparison);
    }
  }
  const isEnumeration = [...variant.tags].every(
    ([name, { type }]) => isUnit(type) && hasTag(left.type, name) && hasTag(right.type, name),
  );
  if (!isEnumeration || [left, right].some((side) => withoutAnnotation(side).kind === "tag"))
    return undefined;
  const [first, second] = new Operands(context, out).addStandalone(left).addStandalone(right).values;
  return ts.binary(tagOf(first), "===", ts.member(second, "tag"), comparison);
}

function hasTag(type: Type, name: string): boolean {
  const variant = promote(type);
  return variant.kind === "variant" && variant.tags.has(name);
}
