// `debug_show`, `to_candid` and `from_candid`.
import { findUnshowable } from "../classify.js";
import { normalize } from "../expand.js";
import { printType } from "../print-type.js";
import { isSubtype } from "../subtype.js";
import type { Expression } from "../tree.js";
import { primitives, type Type } from "../types.js";
import type { Context } from "./context.js";
import { check, infer, type ExpressionSyntax } from "./expressions.js";
import { invalid } from "./file-state.js";
import { describeMismatch, foundNote } from "./mismatch.js";
import { bounded } from "./operators.js";
import { requireShared } from "./well-formed.js";

export function elaborateShow(syntax: ExpressionSyntax<"show">, context: Context): Expression {
  const { start, end } = syntax;
  const operand = infer(syntax.operand, context);
  const operandType = bounded(operand.type);
  const offender = findUnshowable(operandType);
  if (offender) {
    context.file.error(
      syntax,
      "M0063",
      `\`debug_show\` cannot show ${printType(offender, 80)}`,
      foundNote(operand.type),
    );
  }
  return { kind: "show", start, end, type: primitives.Text, operandType, operand };
}

export function elaborateToCandid(
  syntax: ExpressionSyntax<"toCandid">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const values = syntax.arguments.map((argument) => infer(argument, context));
  if (expected && !isSubtype(primitives.Blob, expected)) {
    return context.file.reject(
      syntax,
      "M0172",
      "`to_candid` gives a Blob",
      describeMismatch(primitives.Blob, expected),
    );
  }
  const types = values.map((value) => bounded(value.type));
  for (const type of types)
    requireShared(type, syntax, context, expected ? "M0173" : "M0175", "an argument of `to_candid`");
  return { kind: "toCandid", start, end, type: primitives.Blob, types, arguments: values };
}

export function elaborateFromCandid(
  syntax: ExpressionSyntax<"fromCandid">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const { file } = context;
  const operand = check(syntax.operand, primitives.Blob, context);
  const hint = "annotate it, as in `(from_candid bytes) : ?Nat`";
  if (!expected)
    return file.reject(syntax, "M0176", "`from_candid` needs to be told the type to decode", { hint });
  const structure = normalize(expected);
  if (structure.kind === "invalid") return invalid(syntax);
  if (structure.kind !== "option") {
    return file.reject(syntax, "M0174", `\`from_candid\` gives an option, not ${printType(expected)}`, {
      hint,
    });
  }
  requireShared(structure.payload, syntax, context, "M0174", "the result of `from_candid`");
  const payload = normalize(structure.payload);
  const types = payload.kind === "tuple" ? payload.items : [structure.payload];
  return { kind: "fromCandid", start, end, type: expected, types, operand };
}
