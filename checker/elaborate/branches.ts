// Forms that choose between branches: `if`, `switch`, `??` and `do ?`.
import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { normalize, promote } from "../expand.js";
import { join } from "../lattice.js";
import { printType } from "../print-type.js";
import type { Case, Expression, Label } from "../tree.js";
import { INVALID, NONE, optionOf, primitives, UNIT, type Type } from "../types.js";
import { withNewScope, type Context } from "./context.js";
import { check, elaborate, infer, type ExpressionSyntax } from "./expressions.js";
import { foundNote, usedAt } from "./mismatch.js";
import { bindPattern } from "./patterns.js";

/** The least type of all the branches, which are then used at it. Warns if only Any will do. */
export function joinBranches(
  branches: readonly Expression[],
  span: Span,
  { file }: Context,
  code: string,
  noun: string,
): Type {
  const type = branches.reduce((joined, branch) => join(joined, branch.type, file), NONE);
  for (const branch of branches) usedAt(branch, type);
  if (type.kind === "any" && !branches.some((branch) => promote(branch.type).kind === "any")) {
    file.warn(span, code, `these ${noun} have nothing in common, so their type is Any`);
  }
  return type;
}

export function elaborateIf(syntax: ExpressionSyntax<"if">, context: Context, expected?: Type): Expression {
  const { start, end } = syntax;
  const condition = check(syntax.condition, primitives.Bool, context);
  if (!syntax.alternative) {
    return {
      kind: "if",
      start,
      end,
      type: UNIT,
      condition,
      consequent: check(syntax.consequent, UNIT, context),
    };
  }
  const consequent = elaborate(syntax.consequent, context, expected);
  const alternative = elaborate(syntax.alternative, context, expected);
  const type = expected ?? joinBranches([consequent, alternative], syntax, context, "M0081", "branches");
  return { kind: "if", start, end, type, condition, consequent, alternative };
}

export function elaborateSwitch(
  syntax: ExpressionSyntax<"switch">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const subject = infer(syntax.subject, context);
  const cases = syntax.cases.map((each) => elaborateCase(each, subject.type, context, expected));
  const type =
    expected ??
    joinBranches(
      cases.map((each) => each.body),
      syntax,
      context,
      "M0101",
      "cases",
    );
  return { kind: "switch", start, end, type, subject, cases };
}

export function elaborateCase(
  syntax: Syntax.Case,
  subject: Type,
  outer: Context,
  expected: Type | undefined,
): Case {
  const { start, end } = syntax;
  const context = withNewScope(outer);
  const pattern = bindPattern(syntax.pattern, subject, context);
  return { start, end, pattern, body: elaborate(syntax.body, context, expected) };
}

function payloadOf(option: Expression, operator: string, { file }: Context): Type {
  const structure = promote(option.type);
  if (structure.kind === "option") return structure.payload;
  if (structure === primitives.Null || structure.kind === "none") return NONE;
  if (structure.kind !== "invalid")
    file.error(option, "M0065", `\`${operator}\` needs an option`, foundNote(option.type));
  return INVALID;
}

export function elaborateCoalesce(
  syntax: ExpressionSyntax<"coalesce">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const left = elaborate(syntax.left, context, expected && optionOf(expected));
  const right = elaborate(syntax.right, context, expected);
  if (expected) return { kind: "coalesce", start, end, type: expected, left, right };
  const payload = payloadOf(left, "??", context);
  const type = join(payload, right.type, context.file);
  if (type.kind === "any" && promote(payload).kind !== "any" && promote(right.type).kind !== "any") {
    const notes = [`the option holds: ${printType(payload)}`, `the default is:   ${printType(right.type)}`];
    return context.file.reject(syntax, "M0245", "the two sides of `??` have no common type", { notes });
  }
  usedAt(right, type);
  return { kind: "coalesce", start, end, type, left, right };
}

export function elaborateOptionBlock(
  syntax: ExpressionSyntax<"optionBlock">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const structure = expected && normalize(expected);
  const payload = structure?.kind === "option" ? structure.payload : undefined;
  const label: Label = { type: primitives.Null };
  const body = elaborate(syntax.body, { ...context, optionBlock: label }, payload);
  return {
    kind: "optionBlock",
    start,
    end,
    type: expected && payload ? expected : optionOf(body.type),
    label,
    body,
  };
}

export function elaborateUnwrap(
  syntax: ExpressionSyntax<"unwrap">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const operand = elaborate(syntax.operand, context, expected && optionOf(expected));
  const label = context.optionBlock;
  if (!label) return context.file.reject(syntax, "M0064", "`!` can only be used inside `do ? { … }`");
  return { kind: "unwrap", start, end, type: payloadOf(operand, "!", context), label, operand };
}
