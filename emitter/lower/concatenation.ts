import type { Expression } from "../../checker/tree.js";
import type { Body } from "../body.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { contains } from "../ts/walk.js";
import { lowerAll } from "./operands.js";

/** A template literal cannot be broken over lines, so longer ones stay sums. */
const LONGEST_TEMPLATE_SOURCE = 80;

/** A chain of `#`: a template literal where text and values alternate, and a sum otherwise. */
export function lowerConcatenation(context: Context, chain: Expression, out: Body): Ts.Expression {
  const values = lowerAll(context, piecesOf(chain), out);
  const parts = values.map((value) => (value.kind === "literal" ? String(value.value) : value));
  const isText = parts.map((part) => typeof part === "string");
  const alternates = isText.includes(true) && !isText.some((text, index) => text && isText[index + 1]);
  const isShort = chain.end - chain.start <= LONGEST_TEMPLATE_SOURCE;
  if (parts.length > 2 && alternates && isShort && values.every(fitsPlaceholder))
    return { kind: "template", parts };
  return values.reduce((sum, value) => ts.binary(sum, "+", value));
}

function piecesOf(expression: Expression): Expression[] {
  const pieces: Expression[] = [];
  let rest = expression;
  for (; rest.kind === "binary" && rest.operator === "#"; rest = rest.left) pieces.push(rest.right);
  return [rest, ...pieces.reverse()];
}

function fitsPlaceholder(value: Ts.Expression): boolean {
  return !contains(value, ({ kind }) => kind === "arrow" || kind === "template" || kind === "conditional");
}

/** What `text # …` adds to `text`, if `value` starts with it. */
export function appendedTo(text: Ts.Expression, value: Ts.Expression): Ts.Expression | undefined {
  if (value.kind === "template") {
    const [first, ...parts] = value.parts;
    return typeof first !== "string" && ts.isSamePath(first, text) ? { kind: "template", parts } : undefined;
  }
  if (value.kind !== "binary" || value.operator !== "+") return undefined;
  if (ts.isSamePath(value.left, text)) return value.right;
  const start = appendedTo(text, value.left);
  return start && ts.binary(start, "+", value.right);
}
