// The two ways into an expression: `lowerValue` asks for its value, `lowerInto` says where the value goes.
import type { Binding, Expression } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import { lowerActorExpression, lowerActorInto } from "../actors/index.js";
import type { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { convert, widen } from "../typing/conversion.js";
import { isNone, isUnit } from "../typing/representation.js";
import { lowerAccess } from "./access.js";
import { lowerArithmetic } from "./arithmetic.js";
import { lowerAssignment } from "./assignments.js";
import { diverge, lowerCall } from "./calls.js";
import { lowerComparison } from "./comparisons.js";
import { lowerConstruction } from "./constructions.js";
import { bindPipe, lowerIf, lowerJump, lowerLabel, lowerLogical } from "./control.js";
import { deliver, DISCARD, needsValue, type Destination } from "./destination.js";
import { lowerFunctionExpression } from "./functions.js";
import { lowerBoolean, lowerLiteral } from "./literals.js";
import { lowerLoop } from "./loops.js";
import { lowerSwitch } from "./matches.js";
import { lowerObject } from "./objects.js";
import { suggestName, usedTypeOf } from "./operands.js";
import { asCoalescing, lowerCoalescing, lowerOptionBlock, lowerUnwrap } from "./options.js";
import { lowerShapedOperation } from "./shaped.js";
import { lowerStatements } from "./statements.js";
import { asBranching, endsInSelfCall, lowerTailCall } from "./tail-calls.js";
import { viaVariable } from "./variables.js";

/** The forms that become statements. */
const STATEMENT_KINDS = [
  ...["block", "if", "switch", "label", "optionBlock", "try", "while", "loop", "for"],
  ...["break", "continue", "return", "throw", "assign", "unaryAssign", "assert", "debug", "ignore"],
] as const;
type StatementLike = ExpressionOf<(typeof STATEMENT_KINDS)[number]>;
const statementKinds: ReadonlySet<string> = new Set(STATEMENT_KINDS);

function isStatementLike(expression: Expression): expression is StatementLike {
  return statementKinds.has(expression.kind);
}

/**
 * Writes to `out` what must run first, and returns the value as one of type `wanted`.
 * A variable that has to be declared for it may take the name of `owner`, and then is the result.
 */
export function lowerValue(
  context: Context,
  expression: Expression,
  out: Body,
  wanted = usedTypeOf(expression),
  owner?: Binding,
): Ts.Expression {
  const rewritten = expression.kind === "switch" ? (asCoalescing(expression) ?? expression) : expression;
  if (isStatementLike(rewritten)) {
    if (!isUnit(rewritten.type) || rewritten.type.kind === "parameter") {
      const name = owner ? context.nameOf(owner) : ts.createName(suggestName(rewritten));
      return viaVariable(context, name, wanted, out, (destination, own) =>
        lowerInto(context, rewritten, destination, own),
      );
    }
    lowerInto(context, rewritten, DISCARD, out);
    return ts.UNDEFINED;
  }
  const value = lowerOperation(context, rewritten, out, wanted, owner);
  if (value.kind === "call") value.origin ??= context.origin(expression);
  return value;
}

function lowerOperation(
  context: Context,
  expression: Exclude<Expression, StatementLike>,
  out: Body,
  wanted: Type,
  owner?: Binding,
): Ts.Expression {
  const converted = (value: Ts.Expression): Ts.Expression => convert(context, value, expression.type, wanted);
  switch (expression.kind) {
    case "invalid":
      throw new Error(`${context.source.describe(expression)} has a type error and cannot be translated`);
    case "literal":
      return typeof expression.value === "boolean"
        ? lowerBoolean(context, expression)
        : lowerLiteral(context, expression);
    case "tuple":
    case "array":
    case "record":
    case "option":
    case "tag":
      return lowerConstruction(context, expression, out, wanted);
    case "variable":
    case "field":
    case "projection":
    case "index":
    case "builtinMethod":
      return converted(lowerAccess(context, expression, out));
    case "call":
      return converted(lowerCall(context, expression, out));
    case "unary":
    case "binary":
      return lowerArithmetic(context, expression, out);
    case "comparison":
      return lowerComparison(context, expression, out);
    case "not":
      return ts.not(lowerValue(context, expression.operand, out));
    case "and":
    case "or":
      return lowerLogical(context, expression, out, owner);
    case "coalesce":
      return lowerCoalescing(context, expression, out, wanted, owner);
    case "unwrap":
      return converted(lowerUnwrap(context, expression, out, owner));
    case "pipe":
      bindPipe(context, expression, out);
      return lowerValue(context, expression.body, out, wanted, owner);
    case "annotated":
      return lowerValue(context, expression.operand, out, wanted, owner);
    case "show":
    case "toCandid":
    case "fromCandid":
      return converted(lowerShapedOperation(context, expression, out));
    case "function":
      if (expression.type.sort !== "local") return lowerActorExpression(context, expression, out);
      return converted(lowerFunctionExpression(context, expression));
    case "object":
      if (expression.sort === "actor") return lowerActorExpression(context, expression, out);
      return lowerObject(context, expression, out, wanted, owner);
    case "async":
    case "await":
    case "actorReference":
    case "systemConstructor":
      return converted(lowerActorExpression(context, expression, out));
  }
}

export function lowerInto(
  context: Context,
  expression: Expression,
  destination: Destination,
  out: Body,
): void {
  if (isStatementLike(expression)) return lowerStatementLike(context, expression, destination, out);
  if (expression.kind === "annotated") return lowerInto(context, expression.operand, destination, out);
  if (expression.kind === "pipe") {
    bindPipe(context, expression, out);
    return lowerInto(context, expression.body, destination, out);
  }
  const isShortCircuit =
    expression.kind === "and" || expression.kind === "or" || expression.kind === "coalesce";
  if (isShortCircuit && destination === context.frame.result && endsInSelfCall(context, expression)) {
    return lowerInto(context, asBranching(expression), destination, out);
  }
  if (expression.kind === "call" && lowerTailCall(context, expression, destination, out)) return;
  const value = lowerValue(context, expression, out, needsValue(destination) ? destination.type : undefined);
  if (isNone(expression.type)) diverge(context, expression, value, out);
  else {
    const stored =
      destination.kind === "assign" ? widen(context, value, expression.type, destination.type) : value;
    deliver(stored, destination, out, context.origin(expression));
  }
}

function lowerStatementLike(
  context: Context,
  expression: StatementLike,
  destination: Destination,
  out: Body,
): void {
  switch (expression.kind) {
    case "block": {
      // A block of type `()` may end in a declaration, whose value is then dropped.
      const dropsValue = expression.statements.at(-1)?.kind !== "expression" && isUnit(expression.type);
      lowerStatements(
        context,
        expression.statements,
        dropsValue ? DISCARD : destination,
        out,
        expression.end,
      );
      if (!dropsValue) return;
      break;
    }
    case "if":
      return lowerIf(context, expression, destination, out);
    case "switch":
      return lowerSwitch(context, expression, destination, out);
    case "label":
      return lowerLabel(context, expression, destination, out);
    case "optionBlock":
      return lowerOptionBlock(context, expression, destination, out);
    case "while":
    case "loop":
    case "for":
      return lowerLoop(context, expression, destination, out);
    case "break":
    case "continue":
    case "return":
      return lowerJump(context, expression, out);
    case "try":
    case "throw":
      return lowerActorInto(context, expression, destination, out);
    case "assign":
    case "unaryAssign":
      lowerAssignment(context, expression, out);
      break;
    case "assert": {
      const check = context.callRuntime("assert", lowerValue(context, expression.operand, out));
      deliver(check, DISCARD, out, context.origin(expression));
      break;
    }
    case "debug":
      if (context.options.release) context.comments.until(expression.end);
      else lowerInto(context, expression.operand, DISCARD, out);
      break;
    case "ignore":
      lowerInto(context, expression.operand, DISCARD, out);
  }
  deliver(ts.UNDEFINED, destination, out);
}
