// Tuples, arrays, records, options and variants. Each passes on the type that its context wants.
import { normalize, promote } from "../../checker/expand.js";
import type { Type } from "../../checker/types.js";
import type { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { canBeNull, payloadOf } from "../typing/representation.js";
import { DISCARD } from "./destination.js";
import { lowerInto, lowerValue } from "./expressions.js";
import { Operands } from "./operands.js";
import { wrapOption } from "./options.js";

type Construction = ExpressionOf<"tuple" | "array" | "record" | "option" | "tag">;

export function lowerConstruction(
  context: Context,
  expression: Construction,
  out: Body,
  wanted: Type,
): Ts.Expression {
  const own = promote(expression.type);
  const type = normalize(wanted).kind === own.kind ? wanted : expression.type;
  const structure = promote(type);
  switch (expression.kind) {
    case "tuple":
    case "array": {
      const items = expression.kind === "tuple" ? expression.items : expression.elements;
      if (expression.kind === "tuple" && items.length === 0) return ts.UNDEFINED;
      const operands = new Operands(context, out);
      items.forEach((item, index) => {
        if (structure.kind === "array") operands.add(item, structure.element);
        else operands.add(item, structure.kind === "tuple" ? structure.items[index] : undefined);
      });
      return ts.array(operands.values);
    }
    case "option": {
      const payloadType = structure.kind === "option" ? payloadOf(type) : expression.payload.type;
      const payload = lowerValue(context, expression.payload, out, payloadType);
      return canBeNull(expression.payload.type) ? wrapOption(context, payload, payloadType) : payload;
    }
    case "tag": {
      const { name, payload } = expression;
      const tag = structure.kind === "variant" ? structure.tags.get(name) : undefined;
      const properties = [ts.property("tag", ts.literal(name))];
      if (tag?.bare ?? !payload) {
        if (payload) lowerInto(context, payload, DISCARD, out);
      } else {
        properties.push(
          ts.property("value", payload ? lowerValue(context, payload, out, tag?.type) : ts.UNDEFINED),
        );
      }
      return properties.length === 1 ? { kind: "object", properties, bareTag: name } : ts.object(properties);
    }
    case "record":
      return lowerRecord(context, expression, out, type);
  }
}

function lowerRecord(
  context: Context,
  { bases, fields }: ExpressionOf<"record">,
  out: Body,
  type: Type,
): Ts.Expression {
  const operands = new Operands(context, out);
  for (const base of bases) operands.addStandalone(base);
  // Later bases are copied field by field, since a value may have more fields than its type shows.
  if (bases.length > 1) operands.makeRepeatable(bases.map((_, position) => position).slice(1));
  const comments = fields.map((field) => {
    const leading = context.comments.until(field.start);
    operands.add(field.value, fieldsOf(type).get(field.name)?.type);
    return { leading, trailing: context.comments.after(field.end) };
  });
  const written = new Set(fields.map((field) => field.name));
  const copied = bases.slice(1).flatMap((base, index) => {
    const names = [...fieldsOf(base.type).keys()].filter((name) => !written.has(name));
    return names.map((name) => ({ name, value: ts.member(operands.values[index + 1], context.key(name)) }));
  });
  const given = fields.map(({ name }, index) => ({
    name,
    value: operands.values[bases.length + index],
    ...comments[index],
  }));
  const properties = [...copied, ...given].map(({ name, ...rest }): Ts.Property => ({
    kind: "property",
    key: context.key(name),
    ...rest,
  }));
  const record = ts.object(
    bases.length > 0 ? [{ kind: "spread", operand: operands.values[0] }, ...properties] : properties,
  );
  return allowingExtraFields(
    context,
    record,
    [...copied, ...given].map(({ name }) => name),
    type,
  );
}

function fieldsOf(type: Type): ReadonlyMap<string, { readonly type: Type }> {
  const structure = promote(type);
  return structure.kind === "object" ? structure.fields : new Map();
}

/** TypeScript refuses an object literal with a field that the expected type lacks. */
export function allowingExtraFields(
  context: Context,
  record: Ts.Expression,
  names: readonly string[],
  type: Type,
): Ts.Expression {
  const expected = fieldsOf(type);
  const hasExtra = context.typed && expected.size > 0 && names.some((name) => !expected.has(name));
  return hasExtra ? ts.cast(record, context.annotation(type)) : record;
}
