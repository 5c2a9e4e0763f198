// What patterns are matched against.
import type { Binding, Expression } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import type { Body } from "../body.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isPath } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { lowerStandalone, Operands, save, suggestName } from "./operands.js";

/** A value, or part of one, that can be read any number of times. */
export interface Place {
  readonly value: Ts.Expression;
  readonly type: Type;
  /** Tells it from the other places of one match. */
  readonly key: string;
  /** The node to blame if TypeScript thinks that a test of it cannot pass. */
  readonly subject?: object;
  /** Set where TypeScript learns nothing from a test, so that reading a payload takes an assertion. */
  readonly isOpaque?: boolean;
  /** The places of a tuple that is matched without being built. */
  readonly items?: readonly Place[];
}

export function placeOf(value: Ts.Expression, type: Type, subject?: object): Place {
  return { value, type, key: "", subject };
}

/** `holder`, if given, is a variable of the pattern that can hold the whole subject. */
export function lowerSubject(context: Context, subject: Expression, out: Body, holder?: Binding): Place {
  if (subject.kind === "tuple" && subject.items.length > 0) {
    const operands = new Operands(context, out);
    for (const item of subject.items) operands.addStandalone(item);
    const items = operands.makeRepeatable().values.map((value, index): Place => {
      const item = subject.items[index];
      return {
        value: holdSubject(context, value, item, out),
        type: item.type,
        key: `${index}`,
        subject: item,
      };
    });
    return { ...placeOf(ts.array(items.map((item) => item.value)), subject.type), items };
  }
  const value = lowerStandalone(context, subject, out);
  const isNamed = value.kind === "name" && !value.name.mutable;
  const name = holder && !isNamed ? context.nameOf(holder) : undefined;
  return placeOf(holdSubject(context, value, subject, out, name), subject.type, subject);
}

/** Names `value` unless it is a path that TypeScript sees at its full type. */
export function holdSubject(
  context: Context,
  value: Ts.Expression,
  source: Expression,
  out: Body,
  name?: Ts.Name,
): Ts.Expression {
  if (context.misread.has(source)) {
    const widened = ts.cast(value, context.annotation(source.type));
    const copy = name ?? ts.createName(isPath(value) ? "current" : suggestName(source));
    out.push({ ...ts.constant(copy, widened), origin: context.origin(source) });
    return ts.reference(copy);
  }
  return isPath(value) && !name ? value : save(context, value, source, out, { name });
}
