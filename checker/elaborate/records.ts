// Record literals, with and without bases.
import { normalize, promote } from "../expand.js";
import { suggestName } from "../near-names.js";
import { Subtyping } from "../subtype.js";
import type { Expression, RecordField } from "../tree.js";
import { INVALID, NO_TYPES, type Field, type Type, type TypeDefinition } from "../types.js";
import type { Context } from "./context.js";
import { elaborate, infer, type ExpressionSyntax } from "./expressions.js";
import { foundNote } from "./mismatch.js";
import { checkLabels } from "./names.js";

type RecordSyntax = ExpressionSyntax<"record">;
type RecordExpression = Extract<Expression, { kind: "record" }>;

export function elaborateRecord(syntax: RecordSyntax, context: Context, expected?: Type): Expression {
  const structure = expected && normalize(expected);
  if (!expected || structure?.kind !== "object" || structure.sort !== "object")
    return buildRecord(syntax, context);
  const record = buildRecord(syntax, context, structure.fields);
  if (syntax.bases.length > 0 || structure.types.size > 0) return record;
  const written = new Map(record.fields.map((field) => [field.name, field]));
  let isFaulty = false;
  for (const [name, { mutable }] of structure.fields) {
    const field = written.get(name);
    if (field?.mutable === mutable) continue;
    isFaulty = true;
    if (field) {
      context.file.error(
        field,
        mutable ? "M0149" : "M0150",
        `the field \`${name}\` must ${mutable ? "" : "not "}be \`var\``,
      );
    } else {
      const extras = [...written.keys()].filter((each) => !structure.fields.has(each));
      const hint = extras.flatMap((extra) => suggestName(extra, [name]) ?? [])[0];
      context.file.error(syntax, "M0151", `this record lacks the field \`${name}\``, { hint });
    }
  }
  return isFaulty || written.size === structure.fields.size ? { ...record, type: expected } : record;
}

/** Checks the fields that `known` has against it, and infers the others. */
export function buildRecord(
  syntax: RecordSyntax,
  context: Context,
  known?: ReadonlyMap<string, Field>,
): RecordExpression {
  const { start, end } = syntax;
  checkLabels(
    syntax.fields.map((field) => field.name),
    context,
    ["M0018", "M0019"],
  );
  const bases = syntax.bases.map((base) => infer(base, context));
  const own = new Map<string, Field>();
  const fields = syntax.fields.map(
    ({ start, end, name: { text: name }, mutable, value: valueSyntax }): RecordField => {
      const expected = known?.get(name)?.type;
      const value = elaborate(valueSyntax, context, expected);
      own.set(name, { type: expected ?? value.type, mutable });
      return { start, end, name, mutable, value };
    },
  );
  const type: Type =
    bases.length > 0
      ? extend(bases, own, context)
      : { kind: "object", sort: "object", fields: own, types: NO_TYPES };
  return { kind: "record", start, end, type, bases, fields };
}

function extend(bases: readonly Expression[], own: ReadonlyMap<string, Field>, { file }: Context): Type {
  const fields = new Map<string, Field>();
  const types = new Map<string, TypeDefinition>();
  for (const base of bases) {
    const structure = promote(base.type);
    if (structure.kind === "invalid") return INVALID;
    if (structure.kind !== "object" || structure.sort === "actor") {
      const code = structure.kind === "object" ? "M0178" : "M0093";
      return file.reject(
        base,
        code,
        "only a record, an object or a module can be extended",
        foundNote(base.type),
      ).type;
    }
    for (const [name, field] of structure.fields) {
      const hint = `give it a value after \`with\``;
      if (!own.has(name) && fields.has(name))
        file.error(base, "M0177", `two bases have the field \`${name}\``, { hint });
      if (!own.has(name) && field.mutable)
        file.error(base, "M0179", `the \`var\` field \`${name}\` cannot be copied`, { hint });
      fields.set(name, field);
    }
    for (const [name, definition] of structure.types) {
      const earlier = types.get(name);
      if (earlier && !new Subtyping().areSameDefinition(earlier, definition)) {
        file.error(base, "M0177", `two bases have the type \`${name}\``);
      }
      types.set(name, definition);
    }
  }
  return { kind: "object", sort: "object", fields: new Map([...fields, ...own]), types };
}
