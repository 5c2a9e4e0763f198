// Which of an actor's variables outlive an upgrade, and the function that migrates them.
import type * as Syntax from "../../parser/ast.js";
import { findUnstable } from "../classify.js";
import { promote } from "../expand.js";
import { suggestName } from "../near-names.js";
import { printType } from "../print-type.js";
import type { Expression } from "../tree.js";
import type { Field, Type } from "../types.js";
import type { Context } from "./context.js";
import { infer } from "./expressions.js";
import { foundNote, requireSubtype } from "./mismatch.js";
import type { DeclaredMember, ObjectSyntax } from "./objects.js";
import { soleNameOf } from "./pattern-names.js";

export function isStableMember(
  { stability, declaration }: Syntax.Member,
  object: ObjectSyntax,
  { file }: Context,
): boolean {
  if (object.sort !== "actor") return false;
  if (stability) return stability.kind === "stable";
  if (!object.persistent && file.options.actors !== "persistent") return false;
  if (declaration.kind !== "expression") return declaration.kind === "let" || declaration.kind === "var";
  const { expression } = declaration;
  return expression.kind === "object" && expression.sort === "object" && expression.name !== undefined;
}

export function checkStability(
  { syntax, declared, stable }: DeclaredMember,
  isInActor: boolean,
  { file }: Context,
): void {
  const { stability, declaration } = syntax;
  if (stability && !isInActor)
    return file.error(stability, "M0132", `only an actor's variables can be \`${stability.kind}\``);
  const isSimple =
    declaration.kind === "let"
      ? soleNameOf(declaration.pattern) !== undefined
      : declaration.kind !== "class" && declared.variables.length > 0;
  if (stable ? !isSimple : stability && declaration.kind !== "let" && !isSimple) {
    const hint = stability ? undefined : "mark it `transient`";
    return file.error(stability ?? syntax, "M0133", "only a `var` or a `let` of one name can be stable", {
      hint,
    });
  }
  for (const { name, span, type } of stable ? declared.variables : []) {
    const offender = findUnstable(type);
    if (!offender) continue;
    const notes = [
      `found: ${printType(type)}`,
      ...(offender === type ? [] : [`it contains ${printType(offender, 80)}`]),
    ];
    file.error(span, "M0131", `\`${name}\` is stable, but its type cannot be stored`, {
      notes,
      hint: "mark it `transient`",
    });
  }
}

export function elaborateMigration(
  attributes: Syntax.Parenthetical,
  members: readonly DeclaredMember[],
  context: Context,
): Expression {
  const { file } = context;
  const record = infer(attributes, context);
  const field = record.type.kind === "object" ? record.type.fields.get("migration") : undefined;
  if (!field)
    return record.type.kind === "invalid"
      ? record
      : file.reject(attributes, "M0208", "an actor's parenthetical needs a `migration`");
  const { start, end } = attributes;
  const written =
    record.kind === "record" ? record.fields.find((each) => each.name === "migration")?.value : undefined;
  const migration: Expression = written ?? {
    kind: "field",
    start,
    end,
    type: field.type,
    target: record,
    name: "migration",
    mutable: field.mutable,
  };
  const type = promote(field.type);
  if (type.kind === "invalid") return migration;
  if (type.kind !== "function" || type.sort !== "local" || type.typeParameters.length > 0 || type.scope) {
    return file.reject(attributes, "M0203", "a migration must be a plain function", foundNote(field.type));
  }
  const consumed = type.parameters.length === 1 ? type.parameters[0].type : undefined;
  if (stableFieldsOf(consumed, "take", attributes, context)) {
    checkProduced(
      stableFieldsOf(type.result, "give", attributes, context) ?? new Map(),
      members,
      attributes,
      context,
    );
  }
  return migration;
}

function stableFieldsOf(
  type: Type | undefined,
  verb: string,
  span: Syntax.Parenthetical,
  { file }: Context,
): ReadonlyMap<string, Field> | undefined {
  const record = type && promote(type);
  if (record?.kind === "invalid") return undefined;
  if (record?.kind !== "object" || record.sort !== "object")
    return void file.error(span, "M0202", `a migration must ${verb} a record`);
  if (!findUnstable(record)) return record.fields;
  return void file.error(
    span,
    "M0201",
    `a migration must ${verb} a record of stable types`,
    foundNote(record),
  );
}

function checkProduced(
  produced: ReadonlyMap<string, Field>,
  members: readonly DeclaredMember[],
  span: Syntax.Parenthetical,
  context: Context,
): void {
  const variables = members.flatMap(
    ({ stable, declared }) => declared.stableVariables ?? (stable ? declared.variables : []),
  );
  const types = new Map(variables.map((variable) => [variable.name, variable.type]));
  for (const [name, field] of produced) {
    const type = types.get(name);
    if (type) {
      requireSubtype(
        field.type,
        type,
        span,
        context,
        "M0204",
        `the migration gives \`${name}\` the wrong type`,
      );
    } else {
      const hint = suggestName(name, types.keys());
      context.file.error(span, "M0205", `the migration gives \`${name}\`, which is not a stable variable`, {
        hint,
      });
    }
  }
}
