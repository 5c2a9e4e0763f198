// Reporting that one type does not fit another.
import type { Span } from "../../parser/source.js";
import { componentsOf } from "../expand.js";
import { printType } from "../print-type.js";
import { Subtyping, type Mismatch } from "../subtype.js";
import type { Expression } from "../tree.js";
import type { Type } from "../types.js";
import type { Context } from "./context.js";
import type { Details } from "./file-state.js";
import { hintForMismatch } from "./hints.js";

/** Records that `expression` is used at `type`, which is known to be a supertype of its own. */
export function usedAt(expression: Expression, type: Type): Expression {
  if (expression.type !== type) expression.usedAt = type;
  return expression;
}

/** Lets `expression` be used at the supertype `expected`, or reports why not. */
export function subsume(expression: Expression, expected: Type, context: Context): Expression {
  if (expression.type === expected) return expression;
  expression.usedAt = expected;
  const isBareIf = expression.kind === "if" && !expression.alternative;
  requireSubtype(
    expression.type,
    expected,
    expression,
    context,
    "M0096",
    isBareIf ? "this `if` has no `else`, so it gives no value" : "this expression has the wrong type",
  );
  return expression;
}

export function requireSubtype(
  found: Type,
  expected: Type,
  span: Span,
  context: Context,
  code: string,
  message: string,
): boolean {
  const subtyping = new Subtyping();
  if (subtyping.holds(found, expected)) return true;
  if (subtyping.mismatch?.kind === "undecided") {
    context.file.error(span, "M0200", "these types expand without end, so they cannot be compared");
  } else {
    context.file.error(span, code, message, describeMismatch(found, expected, subtyping.mismatch));
  }
  return false;
}

export function describeMismatch(found: Type, expected: Type, mismatch?: Mismatch): Details {
  const notes = [`expected: ${printType(expected)}`, `found:    ${printType(found)}`];
  const reason = mismatch && explain(mismatch, found, expected);
  return { notes: reason ? [...notes, reason] : notes, hint: hintForMismatch(found, expected) };
}

function explain(mismatch: Mismatch, found: Type, expected: Type): string | undefined {
  switch (mismatch.kind) {
    case "missingField":
      return `the field \`${mismatch.name}\` is missing`;
    case "missingType":
      return `the type \`${mismatch.name}\` is missing`;
    case "mutability":
      return `the field \`${mismatch.name}\` is \`var\` in only one of them`;
    case "extraTag":
      return `the tag \`#${mismatch.name}\` is not expected`;
    case "undecided":
      return undefined;
    case "types":
      if (mismatch.found === found && mismatch.expected === expected) return undefined;
      return `${printType(mismatch.found, 80)} is not a subtype of ${printType(mismatch.expected, 80)}`;
  }
}

/** Whether an error has already been reported about some part of `type`. */
export function isTainted(type: Type): boolean {
  const isLarge = type.kind === "object" && type.sort === "module";
  return type.kind === "invalid" || (!isLarge && componentsOf(type).some(isTainted));
}

export function foundNote(type: Type): Details {
  return { notes: [`found: ${printType(type)}`] };
}
