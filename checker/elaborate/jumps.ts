// Loops and labels, and the expressions that leave them.
import type * as Syntax from "../../parser/ast.js";
import { promote } from "../expand.js";
import { suggestName } from "../near-names.js";
import type { Expression, Label } from "../tree.js";
import { INVALID, NONE, primitives, UNIT, type Type } from "../types.js";
import { withNewScope, withoutInference, type Context, type JumpTarget } from "./context.js";
import { check, elaborate, infer, type ExpressionSyntax } from "./expressions.js";
import { invalid } from "./file-state.js";
import { foundNote, subsume } from "./mismatch.js";
import { bindPattern } from "./patterns.js";
import { resolveType } from "./resolve-type.js";

type LoopSyntax = ExpressionSyntax<"while" | "loop" | "for">;

export function elaborateLoop(
  syntax: LoopSyntax,
  outside: Context,
  label: Label = { type: UNIT },
): Expression {
  const { start, end } = syntax;
  const jumps: JumpTarget = { label, isLoop: true, hasPlainBreak: false, outer: outside.jumps };
  const inside = { ...withoutInference(outside), jumps };
  // A condition can break out of its loop by name, but a plain `break` there belongs to the loop around.
  const header = label.name ? { ...inside, jumps: { ...jumps, isLoop: false } } : withoutInference(outside);
  switch (syntax.kind) {
    case "while": {
      const condition = check(syntax.condition, primitives.Bool, header);
      return {
        kind: "while",
        start,
        end,
        type: UNIT,
        label,
        condition,
        body: check(syntax.body, UNIT, inside),
      };
    }
    case "loop": {
      const body = check(syntax.body, UNIT, inside);
      const condition = syntax.condition && check(syntax.condition, primitives.Bool, header);
      return {
        kind: "loop",
        start,
        end,
        type: condition || jumps.hasPlainBreak ? UNIT : NONE,
        label,
        body,
        condition,
      };
    }
    case "for": {
      const iterable = infer(syntax.iterable, header);
      const context = withNewScope(inside);
      const pattern = bindPattern(syntax.pattern, itemTypeOf(iterable, context), context);
      return {
        kind: "for",
        start,
        end,
        type: UNIT,
        label,
        pattern,
        iterable,
        body: check(syntax.body, UNIT, context),
      };
    }
  }
}

function itemTypeOf(iterable: Expression, { file }: Context): Type {
  const structure = promote(iterable.type);
  if (structure.kind === "invalid" || structure.kind === "none") return structure;
  const field = structure.kind === "object" ? structure.fields.get("next") : undefined;
  const next = field && !field.mutable ? promote(field.type) : undefined;
  if (
    next?.kind === "function" &&
    next.sort === "local" &&
    next.parameters.length + next.typeParameters.length === 0
  ) {
    const result = promote(next.result);
    if (result.kind === "option") return result.payload;
    if (result === primitives.Null || result.kind === "none") return NONE;
  }
  const method = structure === primitives.Text ? "chars" : "values";
  const hint =
    structure.kind === "array" || method === "chars" || structure === primitives.Blob
      ? `add \`.${method}()\``
      : undefined;
  file.error(iterable, "M0082", "`for` needs an iterator: an object with `next : () -> ?T`", {
    ...foundNote(iterable.type),
    hint,
  });
  return INVALID;
}

export function elaborateLabel(syntax: ExpressionSyntax<"label">, context: Context): Expression {
  const { start, end, body: bodySyntax } = syntax;
  const type = syntax.type ? resolveType(syntax.type, context) : UNIT;
  const label: Label = { name: syntax.name.text, type };
  if (bodySyntax.kind === "while" || bodySyntax.kind === "loop" || bodySyntax.kind === "for") {
    const loop = subsume(elaborateLoop(bodySyntax, context, label), type, context);
    return Object.assign(loop, { start, type, usedAt: undefined });
  }
  const jumps: JumpTarget = { label, isLoop: false, hasPlainBreak: false, outer: context.jumps };
  return { kind: "label", start, end, type, label, body: check(bodySyntax, type, { ...context, jumps }) };
}

function findTarget(
  syntax: ExpressionSyntax<"break" | "continue">,
  { jumps, file }: Context,
): JumpTarget | undefined {
  const name = syntax.label?.text;
  const names: string[] = [];
  for (let target = jumps; target; target = target.outer) {
    const isUsable = target.isLoop || (name !== undefined && syntax.kind === "break");
    if (isUsable && (name === undefined || target.label.name === name)) return target;
    if (target.label.name) names.push(target.label.name);
  }
  if (name === undefined) file.error(syntax, "M0238", `\`${syntax.kind}\` can only be used inside a loop`);
  else if (names.includes(name))
    file.error(syntax, "M0083", `\`${name}\` does not label a loop, so it cannot be continued`);
  else
    file.error(syntax, "M0083", `the label \`${name}\` is not defined`, { hint: suggestName(name, names) });
  return undefined;
}

export function elaborateBreak(syntax: ExpressionSyntax<"break">, context: Context): Expression {
  const { start, end } = syntax;
  const target = findTarget(syntax, context);
  if (!target) return invalid(syntax);
  const { label } = target;
  if (!syntax.label) target.hasPlainBreak = true;
  const value = syntax.label && elaborateResult(syntax, label.type, context);
  return { kind: "break", start, end, type: NONE, label, value };
}

export function elaborateContinue(syntax: ExpressionSyntax<"continue">, context: Context): Expression {
  const { start, end } = syntax;
  const target = findTarget(syntax, context);
  return target ? { kind: "continue", start, end, type: NONE, label: target.label } : invalid(syntax);
}

export function elaborateReturn(syntax: ExpressionSyntax<"return">, context: Context): Expression {
  const { start, end } = syntax;
  const { returns, file } = context;
  if (returns.kind === "misplaced")
    return file.reject(syntax, "M0085", "`return` can only be used inside a function");
  if (returns.kind === "uninferable") {
    return file.reject(syntax, "M0084", "the type to return is not known here", {
      hint: "annotate the async block",
    });
  }
  const value = elaborateResult(syntax, returns.kind === "expected" ? returns.type : undefined, context);
  if (returns.kind === "collected") returns.types.push(value?.type ?? UNIT);
  return { kind: "return", start, end, type: NONE, value };
}

/** What a `break` or `return` carries, which is `()` if nothing is written. */
function elaborateResult(
  { start, end, value }: Syntax.Expression & { value?: Syntax.Expression },
  expected: Type | undefined,
  context: Context,
): Expression | undefined {
  if (value) return elaborate(value, context, expected);
  if (expected) subsume({ kind: "tuple", start, end, type: UNIT, items: [] }, expected, context);
  return undefined;
}
