// Keeps Motoko's left-to-right evaluation when part of an expression needs statements.
import type { Expression } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import { Body } from "../body.js";
import { withoutAnnotation } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { hasEffects, isPath, isStable } from "../ts/effects.js";
import { uncapitalize } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import { widen } from "../typing/conversion.js";
import { isInferredAs } from "../typing/inference.js";
import { lowerValue } from "./expressions.js";

export function usedTypeOf(expression: Expression): Type {
  return expression.usedAt ?? expression.type;
}

/** The values of several expressions, in the order they are evaluated. */
export class Operands {
  readonly values: Ts.Expression[] = [];
  readonly #context: Context;
  readonly #out: Body;
  readonly #sources: { expression: Expression; type: Type }[] = [];
  /** How many values are already safe from later statements. */
  #settled = 0;

  constructor(context: Context, out: Body) {
    this.#context = context;
    this.#out = out;
  }

  /** Saves the earlier values in constants first, if this one needs statements. */
  add(
    expression: Expression,
    type = usedTypeOf(expression),
    lower = (own: Body) => lowerValue(this.#context, expression, own, type),
  ): this {
    const own = new Body();
    const value = lower(own);
    if (own.statements.length > 0) this.settle();
    this.#out.append(own);
    this.values.push(value);
    this.#sources.push({ expression, type });
    return this;
  }

  /** For an operand that gets no type from its place in the TypeScript, such as the array being indexed. */
  addStandalone(expression: Expression): this {
    return this.add(expression, expression.type, (own) => lowerStandalone(this.#context, expression, own));
  }

  /** Makes every value so far stable. */
  settle(): void {
    for (; this.#settled < this.values.length; this.#settled++) {
      if (!isStable(this.values[this.#settled])) this.#save(this.#settled);
    }
  }

  /** Makes the values, or those at `positions`, cheap to repeat and free to use in any order. */
  makeRepeatable(
    positions: readonly number[] = this.values.map((_, position) => position),
    names: readonly (Ts.Name | undefined)[] = [],
  ): this {
    const lastEffect = this.values.findLastIndex(hasEffects);
    this.values.forEach((value, position) => {
      const mustRunFirst = position <= lastEffect && !isStable(value);
      const isCheap = isPath(value) || value.kind === "literal";
      if (mustRunFirst || (positions.includes(position) && !isCheap)) this.#save(position, names[position]);
    });
    return this;
  }

  #save(position: number, name?: Ts.Name): void {
    const { expression, type } = this.#sources[position];
    this.values[position] = save(this.#context, this.values[position], expression, this.#out, { type, name });
  }
}

export function lowerAll(context: Context, expressions: readonly Expression[], out: Body): Ts.Expression[] {
  const operands = new Operands(context, out);
  for (const expression of expressions) operands.add(expression);
  return operands.values;
}

/** The value of `expression`, in a form whose type TypeScript can tell with no context. */
export function lowerStandalone(context: Context, expression: Expression, out: Body): Ts.Expression {
  const value = lowerValue(context, expression, out, expression.type);
  if (!context.typed || isInferredAs(expression, expression.type)) return value;
  const isTemporary = value.kind === "name" && expression.kind !== "annotated";
  return isTemporary || value.kind === "cast" ? value : save(context, value, expression, out);
}

interface Saving {
  readonly type?: Type;
  readonly name?: Ts.Name;
  readonly isAnnotated?: boolean;
}

/** Declares a constant for `value`, the translation of `source`, and returns its name. */
export function save(
  context: Context,
  value: Ts.Expression,
  source: Expression,
  out: Body,
  saving: Saving = {},
): Ts.Expression {
  const { type = source.type, name = ts.createName(suggestName(source)) } = saving;
  out.push(
    declaration(context, ts.nameTarget(name), value, source, { type, isAnnotated: saving.isAnnotated }),
  );
  return ts.reference(name);
}

/** Annotated where the source is, and wherever TypeScript would infer another type. */
export function declaration(
  context: Context,
  target: Ts.Target,
  value: Ts.Expression,
  source: Expression,
  { type, isAnnotated, keyword = "const" }: { type: Type; isAnnotated?: boolean; keyword?: "const" | "let" },
): Ts.Declare {
  const origin = context.origin(source);
  if (!context.typed) return { kind: "declare", keyword, target, value, origin };
  const widened = widen(context, value, withoutAnnotation(source).type, type);
  const isInferred = !isAnnotated && !context.misread.misinferred.has(source) && isInferredAs(source, type);
  const annotation = isInferred || widened.kind === "cast" ? undefined : context.annotation(type);
  return { kind: "declare", keyword, target, type: annotation, value: widened, blame: source, origin };
}

/** What a person might call the value of `expression`. */
export function suggestName(expression: Expression): string {
  switch (expression.kind) {
    case "variable":
      return expression.binding.name === "_" ? "value" : expression.binding.name;
    case "field":
      return expression.name;
    case "annotated":
    case "unwrap":
      return suggestName(expression.operand);
    case "index":
      return "element";
    case "array":
      return "items";
    default:
      if (expression.type.kind === "named") return uncapitalize(expression.type.definition.name);
      return expression.kind === "call" || expression.kind === "switch" || expression.kind === "if"
        ? "result"
        : "value";
  }
}
