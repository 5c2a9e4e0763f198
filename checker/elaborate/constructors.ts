// Tuples, arrays, options and tags.
import { normalize } from "../expand.js";
import type { Expression } from "../tree.js";
import { arrayOf, optionOf, tupleOf, UNIT, type Type } from "../types.js";
import { joinBranches } from "./branches.js";
import type { Context } from "./context.js";
import { check, elaborate, infer, type ExpressionSyntax } from "./expressions.js";
import { describeMismatch, subsume } from "./mismatch.js";

export function elaborateTuple(
  syntax: ExpressionSyntax<"tuple">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const structure = expected && normalize(expected);
  if (expected && structure?.kind === "tuple" && structure.items.length === syntax.items.length) {
    const items = syntax.items.map((item, index) => check(item, structure.items[index], context));
    return { kind: "tuple", start, end, type: expected, items };
  }
  const items = syntax.items.map((item) =>
    elaborate(item, context, structure?.kind === "invalid" ? structure : undefined),
  );
  return { kind: "tuple", start, end, type: tupleOf(items.map((item) => item.type)), items };
}

export function elaborateArray(
  syntax: ExpressionSyntax<"array">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end, mutable } = syntax;
  const structure = expected && normalize(expected);
  if (expected && structure?.kind === "array") {
    if (structure.mutable !== mutable) {
      const details = describeMismatch(arrayOf(structure.element, mutable), expected);
      const hint = mutable ? "leave out `var`" : "write `[var …]`";
      context.file.error(syntax, "M0091", `this array is ${mutable ? "mutable" : "immutable"}`, {
        ...details,
        hint,
      });
    }
    const elements = syntax.elements.map((element) => check(element, structure.element, context));
    return { kind: "array", start, end, type: expected, mutable, elements };
  }
  const elements = syntax.elements.map((element) => infer(element, context));
  const element = joinBranches(elements, syntax, context, "M0074", "elements");
  return { kind: "array", start, end, type: arrayOf(element, mutable), mutable, elements };
}

export function elaborateOption(
  syntax: ExpressionSyntax<"option">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const structure = expected && normalize(expected);
  if (expected && structure?.kind === "option") {
    return {
      kind: "option",
      start,
      end,
      type: expected,
      payload: check(syntax.payload, structure.payload, context),
    };
  }
  const payload = infer(syntax.payload, context);
  return { kind: "option", start, end, type: optionOf(payload.type), payload };
}

export function elaborateTag(syntax: ExpressionSyntax<"tag">, context: Context, expected?: Type): Expression {
  const { start, end } = syntax;
  const name = syntax.name.text;
  const structure = expected && normalize(expected);
  const tag = structure?.kind === "variant" ? structure.tags.get(name) : undefined;
  const payload = syntax.payload && elaborate(syntax.payload, context, tag?.type);
  if (expected && tag) {
    if (!payload) subsume({ kind: "tuple", start, end, type: UNIT, items: [] }, tag.type, context);
    return { kind: "tag", start, end, type: expected, name, payload };
  }
  const type = payload?.type ?? UNIT;
  const tags = new Map([[name, { type, bare: type === UNIT }]]);
  return { kind: "tag", start, end, type: { kind: "variant", tags }, name, payload };
}
