// What patterns are matched against.
import { promote } from "../../checker/expand.js";
import { bindingsOfPattern } from "../../checker/passes/walk.js";
import type { Binding, Expression, Pattern } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import type { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isPath } from "../ts/effects.js";
import { capitalize } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import { isSameType } from "../typing/inference.js";
import { canBeNull, payloadOf } from "../typing/representation.js";
import { declaration, lowerStandalone, Operands, save, suggestName } from "./operands.js";

/** A value, or part of one, that can be read any number of times. */
export interface Place {
  readonly value: Ts.Expression;
  readonly type: Type;
  /** Tells it from the other places of one match. */
  readonly key: string;
  /** What it is part of: the node to blame if TypeScript thinks that a test cannot pass. */
  readonly subject?: Expression;
  /** Set where TypeScript learns nothing from a test, so that reading a payload takes an assertion. */
  readonly isOpaque?: boolean;
  /** The places of a tuple that is matched without being built. */
  readonly items?: readonly Place[];
}

export function placeOf(value: Ts.Expression, type: Type, subject?: Expression): Place {
  return { value, type, key: "", subject };
}

/** Evaluates what `patterns` will be matched against, and names it or its parts after their variables. */
export function lowerSubject(
  context: Context,
  subject: Expression,
  patterns: readonly Pattern[],
  out: Body,
): Place {
  if (subject.kind === "tuple" && subject.items.length > 0)
    return lowerItems(context, subject, patterns, out);
  const value = lowerStandalone(context, subject, out);
  const structure = promote(subject.type);
  const isTakenApart = patterns.every(({ kind }) => kind === "tuple" || kind === "wildcard");
  if (
    structure.kind === "tuple" &&
    structure.items.length > 0 &&
    isTakenApart &&
    subject.kind === "call" &&
    !context.misread.narrowed.has(subject)
  ) {
    const names = structure.items.map((type, index) => {
      const column = columnOf(patterns, index);
      if (column.every(({ kind }) => kind === "wildcard")) return undefined;
      return (
        holderFor(context, column, type) ?? ts.createName(inventName(column) ?? ORDINALS[index] ?? "item")
      );
    });
    const count = names.findLastIndex((name) => name !== undefined) + 1;
    if (count > 0) {
      const target: Ts.Target = {
        kind: "arrayTarget",
        items: names.slice(0, count).map((name) => name && ts.nameTarget(name)),
      };
      out.push(declaration(context, target, value, subject, { type: subject.type }));
      const items = names.map((name, index) => ({
        value: name ? ts.reference(name) : ts.UNDEFINED,
        type: structure.items[index],
        key: `${index}`,
        subject,
      }));
      return { ...placeOf(ts.UNDEFINED, subject.type), items };
    }
  }
  return placeOf(
    holdSubject(context, value, subject, out, nameFor(context, value, patterns, subject.type)),
    subject.type,
    subject,
  );
}

const ORDINALS = ["first", "second", "third", "fourth"];

function lowerItems(
  context: Context,
  tuple: ExpressionOf<"tuple">,
  patterns: readonly Pattern[],
  out: Body,
): Place {
  const operands = new Operands(context, out);
  for (const item of tuple.items) operands.addStandalone(item);
  const isWholeBound = patterns.some(({ kind }) => kind !== "tuple" && kind !== "wildcard");
  const names = tuple.items.map((item, index) =>
    isWholeBound ? undefined : nameFor(context, operands.values[index], columnOf(patterns, index), item.type),
  );
  const items = operands.makeRepeatable(undefined, names).values.map((value, index): Place => {
    const item = tuple.items[index];
    return { value: holdSubject(context, value, item, out), type: item.type, key: `${index}`, subject: item };
  });
  return { ...placeOf(ts.array(items.map((item) => item.value)), tuple.type), items };
}

function columnOf(patterns: readonly Pattern[], index: number): Pattern[] {
  return patterns.flatMap((pattern) => (pattern.kind === "tuple" ? [pattern.items[index]] : []));
}

/** A constant needs no other name, and a path needs one only if a variable would copy it anyway. */
function nameFor(
  context: Context,
  value: Ts.Expression,
  patterns: readonly Pattern[],
  type: Type,
): Ts.Name | undefined {
  if (value.kind === "name" && !value.name.mutable) return undefined;
  const invented = isPath(value) ? undefined : inventName(patterns);
  return holderFor(context, patterns, type) ?? (invented === undefined ? undefined : ts.createName(invented));
}

/** The only variable among the patterns, if it is `x` or `?x`: it can hold the option itself, and be narrowed. */
function holderFor(context: Context, patterns: readonly Pattern[], type: Type): Ts.Name | undefined {
  const [pattern, other] = patterns.filter((candidate) => bindingsOfPattern(candidate).length > 0);
  const inner = pattern?.kind === "option" ? pattern.payload : pattern;
  if (other || inner?.kind !== "bind" || inner.binding.uses === 0) return undefined;
  const { binding } = inner;
  if (inner === pattern) return isSameType(type, binding.type) ? context.nameOf(binding) : undefined;
  const payload = payloadOf(type);
  const fits = !canBeNull(payload) && isSameType(payload, binding.type) && staysNarrowed(context, binding);
  return fits ? context.nameOf(binding) : undefined;
}

/** Not so in a hoisted function, nor in a closure that comes before the test. */
export function staysNarrowed(context: Context, binding: Binding): boolean {
  return !binding.mutable && !context.captures.isCapturedByDeclaration(binding) && !context.isNamed(binding);
}

function inventName(patterns: readonly Pattern[]): string | undefined {
  for (const pattern of patterns) {
    if (pattern.kind === "bind") return pattern.binding.name;
    if (pattern.kind !== "option" || pattern.payload.kind !== "bind") continue;
    const { name, type } = pattern.payload.binding;
    return canBeNull(type) ? `maybe${capitalize(name)}` : name;
  }
  return undefined;
}

/** Names `value` unless it is a path that TypeScript sees at its full type. */
export function holdSubject(
  context: Context,
  value: Ts.Expression,
  source: Expression,
  out: Body,
  name?: Ts.Name,
): Ts.Expression {
  if (context.misread.narrowed.has(source)) {
    const widened = ts.cast(value, context.annotation(source.type));
    const copy =
      name ??
      ts.createName(isPath(value) ? `current${capitalize(suggestName(source))}` : suggestName(source));
    out.push({ ...ts.constant(copy, widened), origin: context.origin(source) });
    return ts.reference(copy);
  }
  return isPath(value) && !name ? value : save(context, value, source, out, { name });
}
