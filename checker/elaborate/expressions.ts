// The bidirectional core. Each form gets the expected type, if there is one, and uses what it can of it.
import type * as Syntax from "../../parser/ast.js";
import type { Expression } from "../tree.js";
import { ANY, primitives, UNIT, type Type } from "../types.js";
import { elaborateAssignment, elaborateDot, elaborateIndex, elaborateProjection } from "./access.js";
import { elaborateActorReference, elaborateSystemConstructor } from "./actors.js";
import { elaborateAsync, elaborateAwait, elaborateThrow, elaborateTry } from "./async.js";
import { elaborateBlock } from "./blocks.js";
import {
  elaborateCoalesce,
  elaborateIf,
  elaborateOptionBlock,
  elaborateSwitch,
  elaborateUnwrap,
} from "./branches.js";
import { elaborateCall } from "./calls.js";
import { elaborateArray, elaborateOption, elaborateTag, elaborateTuple } from "./constructors.js";
import { withNewScope, withoutInference, type Context } from "./context.js";
import { elaborateFromCandid, elaborateShow, elaborateToCandid } from "./conversions.js";
import { elaborateShownAssertion, elaborateStatedValue } from "./expectations.js";
import { elaborateFunction } from "./functions.js";
import {
  elaborateBreak,
  elaborateContinue,
  elaborateLabel,
  elaborateLoop,
  elaborateReturn,
} from "./jumps.js";
import { elaborateLiteral } from "./literals.js";
import { subsume } from "./mismatch.js";
import { declareVariable, elaborateVariable, PLACEHOLDER } from "./names.js";
import { elaborateObject } from "./objects.js";
import { elaborateBinary, elaborateComparison, elaborateLogical, elaborateUnary } from "./operators.js";
import { elaborateRecord } from "./records.js";
import { resolveAnnotation } from "./resolve-type.js";

/** The syntax nodes that can have the given kind. */
export type ExpressionSyntax<Kind, Each = Syntax.Expression> = Each extends { kind: infer Kinds }
  ? Kind extends Kinds
    ? Each
    : never
  : never;

export function infer(syntax: Syntax.Expression, context: Context): Expression {
  return elaborateForm(syntax, context, undefined);
}

export function check(syntax: Syntax.Expression, expected: Type, context: Context): Expression {
  if (context.file.phase) return context.file.during(undefined, () => check(syntax, expected, context));
  return subsume(elaborateForm(syntax, withoutInference(context), expected), expected, context);
}

export function elaborate(
  syntax: Syntax.Expression,
  context: Context,
  expected: Type | undefined,
): Expression {
  return expected ? check(syntax, expected, context) : infer(syntax, context);
}

export function unparenthesized(syntax: Syntax.Expression): Syntax.Expression {
  while (syntax.kind === "parenthesized") syntax = syntax.expression;
  return syntax;
}

const OPERAND_TYPES = { assert: primitives.Bool, debug: UNIT, ignore: ANY };

function elaborateForm(syntax: Syntax.Expression, context: Context, expected: Type | undefined): Expression {
  const { start, end } = syntax;
  switch (syntax.kind) {
    case "variable":
      return elaborateVariable(syntax.name, context);
    case "placeholder":
      return elaborateVariable({ start, end, text: PLACEHOLDER }, context);
    case "literal":
      return { kind: "literal", start, end, ...elaborateLiteral(syntax, expected, context) };
    case "parenthesized":
      return elaborateForm(syntax.expression, context, expected);
    case "annotated": {
      const type = resolveAnnotation(syntax.type, context);
      return { kind: "annotated", start, end, type, operand: check(syntax.expression, type, context) };
    }
    case "tuple":
      return elaborateTuple(syntax, context, expected);
    case "array":
      return elaborateArray(syntax, context, expected);
    case "record":
      return elaborateRecord(syntax, context, expected);
    case "option":
      return elaborateOption(syntax, context, expected);
    case "tag":
      return elaborateTag(syntax, context, expected);
    case "index":
      return elaborateIndex(syntax, context);
    case "projection":
      return elaborateProjection(syntax, context);
    case "dot":
      return elaborateDot(syntax, infer(syntax.target, context), context);
    case "assign":
    case "unaryAssign":
      return elaborateAssignment(syntax, withoutInference(context));
    case "call":
      return elaborateCall(syntax, context, expected);
    case "unary":
      return elaborateUnary(syntax, context, expected);
    case "binary":
      return elaborateBinary(syntax, context, expected);
    case "comparison":
      return elaborateComparison(syntax, withoutInference(context));
    case "not":
    case "and":
    case "or":
      return elaborateLogical(syntax, context);
    case "pipe":
      return elaboratePipe(syntax, context, expected);
    case "show":
      return elaborateShow(syntax, withoutInference(context));
    case "toCandid":
      return elaborateToCandid(syntax, withoutInference(context), expected);
    case "fromCandid":
      return elaborateFromCandid(syntax, context, expected);
    case "assert":
    case "debug":
    case "ignore":
      return {
        kind: syntax.kind,
        start,
        end,
        type: UNIT,
        operand: check(syntax.operand, OPERAND_TYPES[syntax.kind], context),
      };
    case "block":
      return elaborateBlock(syntax, context, expected);
    case "if":
      return elaborateIf(syntax, context, expected);
    case "switch":
      return elaborateSwitch(syntax, context, expected);
    case "coalesce":
      return elaborateCoalesce(syntax, context, expected);
    case "optionBlock":
      return elaborateOptionBlock(syntax, context, expected);
    case "unwrap":
      return elaborateUnwrap(syntax, context, expected);
    case "while":
    case "loop":
    case "for":
      return elaborateLoop(syntax, context);
    case "label":
      return elaborateLabel(syntax, context);
    case "break":
      return elaborateBreak(syntax, context);
    case "continue":
      return elaborateContinue(syntax, context);
    case "return":
      return elaborateReturn(syntax, context);
    case "function":
    case "object":
      if (syntax.name) {
        return elaborateBlock(
          { start, end, declarations: [{ kind: "expression", start, end, expression: syntax }] },
          context,
          expected,
        );
      }
      return syntax.kind === "function"
        ? elaborateFunction(syntax, context, expected)
        : elaborateObject(syntax, context);
    case "async":
      return elaborateAsync(syntax, context, expected);
    case "await":
      return elaborateAwait(syntax, context);
    case "try":
      return elaborateTry(syntax, context, expected);
    case "throw":
      return elaborateThrow(syntax, context);
    case "actorReference":
      return elaborateActorReference(syntax, context, expected);
    case "statedValue":
      return elaborateStatedValue(syntax, context, expected);
    case "shownAssertion":
      return elaborateShownAssertion(syntax, context);
    case "systemDot":
      return elaborateSystemConstructor(syntax, context);
  }
}

function elaboratePipe(
  syntax: ExpressionSyntax<"pipe">,
  outer: Context,
  expected: Type | undefined,
): Expression {
  const { start, end } = syntax;
  const value = infer(syntax.left, outer);
  const context = withNewScope(outer);
  const binding = declareVariable({ start: value.start, end: value.end, text: PLACEHOLDER }, context);
  binding.type = value.type;
  const body = elaborate(syntax.right, context, expected);
  return { kind: "pipe", start, end, type: expected ?? body.type, binding, value, body };
}
