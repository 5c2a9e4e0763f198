// Objects, modules and actors. An outline has the type at once, so that members can refer to their object.
import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import type { Member, ObjectExpression } from "../tree.js";
import { ANY, UNIT, type Field, type ObjectType, type Type, type TypeDefinition } from "../types.js";
import { checkActor, withActorDefaults } from "./actors.js";
import { canAwait } from "./async.js";
import { sealed, type Context } from "./context.js";
import { declare, type Declared } from "./declarations.js";
import { MemberField } from "./forward.js";
import { requireSubtype } from "./mismatch.js";
import { declareInclude } from "./mixins.js";
import { checkLabels } from "./names.js";
import { resolveType } from "./resolve-type.js";
import { Scope, type Variable } from "./scope.js";
import { isStableMember } from "./stability.js";

export interface ObjectSyntax extends Span {
  readonly sort: Syntax.ObjectSort;
  readonly persistent: boolean;
  readonly isMixin?: boolean;
  readonly attributes?: Syntax.Parenthetical;
  readonly members: readonly Syntax.Member[];
}

export interface ObjectOutline {
  readonly type: ObjectType;
  readonly scope: Scope;
  finish(): ObjectExpression;
}

export interface DeclaredMember {
  readonly syntax: Syntax.Member;
  readonly declared: Declared;
  readonly stable: boolean;
}

export function elaborateObject(syntax: Syntax.ObjectLiteral, context: Context): ObjectExpression {
  return outlineObject(syntax, context).finish();
}

/** `owner` is the variable that names the object. */
export function outlineObject(syntax: Syntax.ObjectLiteral, outer: Context, owner?: Variable): ObjectOutline {
  if (syntax.sort === "actor" && !canAwait(outer)) {
    outer.file.error(
      syntax,
      "M0038",
      "an actor can only be created in async code or at the top of a program",
    );
  }
  // The file's own module adds nothing to the names of its types.
  const isRoot = outer.isFileModule;
  const owners = owner && !isRoot ? [...outer.owners, owner.name] : outer.owners;
  const isExported = outer.isExported && (isRoot || owner !== undefined);
  const capability = syntax.sort === "actor" ? "system" : outer.capability;
  const outline = outlineMembers(syntax, { ...outer, owners, isExported, capability }, outer, owner);
  const { type: annotation } = syntax;
  if (annotation) {
    outer.file.defer(() => {
      const message = `this ${syntax.sort} does not have its declared type`;
      requireSubtype(outline.type, resolveType(annotation, outer), syntax, outer, "M0192", message);
    });
  }
  return outline;
}

/** `outside` is the context of what stands before the body, such as a migration. */
export function outlineMembers(
  syntax: ObjectSyntax,
  outer: Context,
  outside: Context,
  owner?: Variable,
): ObjectOutline {
  const { start, end, sort } = syntax;
  const scope = new Scope(outer.scope, start);
  scope.owner = owner;
  const context = { ...sealed(outer), scope, isFileModule: false };
  const privateContext = { ...context, isExported: false };
  if (sort === "actor") context.file.usesActors = true;
  const members = syntax.members.map((written): DeclaredMember => {
    const member = sort === "actor" ? withActorDefaults(written) : written;
    const { declaration } = member;
    const own = member.visibility === "public" ? context : privateContext;
    const declared =
      declaration.kind === "include"
        ? declareInclude(declaration, own, sort === "actor")
        : declare(declaration, own, syntax);
    return { syntax: member, declared, stable: isStableMember(member, syntax, context) };
  });
  const type = typeOfMembers(sort, members, context);
  const finish = (): ObjectExpression => {
    // A last expression's value is dropped, but moc infers it unless it has outlined the object.
    const lastType = owner && ANY;
    const checked = members.map((member, index) =>
      finishMember(member, index === members.length - 1 ? lastType : UNIT),
    );
    checkPublicNames(members, context);
    const migration = checkActor(syntax, members, type, { ...outside, capability: "none" });
    return { kind: "object", start, end, type, sort, members: checked, migration };
  };
  return { type, scope, finish };
}

function finishMember(
  { syntax: { start, end, visibility }, declared, stable }: DeclaredMember,
  expected: Type | undefined,
): Member {
  return { start, end, visibility, stable, statement: declared.elaborate(expected) };
}

function typeOfMembers(
  sort: Syntax.ObjectSort,
  members: readonly DeclaredMember[],
  context: Context,
): ObjectType {
  const fields = new Map<string, Field>();
  const types = new Map<string, TypeDefinition>();
  const deprecatedTypes = new Map<string, string>();
  let previousEnd = -1;
  for (const { syntax, declared } of members) {
    const isPublic = syntax.visibility === "public";
    const deprecation = isPublic ? deprecationBetween(previousEnd, syntax.start, context) : undefined;
    previousEnd = syntax.end;
    if (!isPublic) continue;
    for (const variable of declared.variables)
      fields.set(variable.name, new MemberField(variable, deprecation));
    for (const name of declared.typeNames) {
      const entry = context.scope.types.get(name);
      const definition = typeof entry === "function" ? entry() : entry;
      if (definition && !("kind" in definition)) types.set(name, definition);
      if (deprecation !== undefined) deprecatedTypes.set(name, deprecation);
    }
  }
  for (const included of members.flatMap(({ declared }) => declared.included ?? [])) {
    for (const [name, field] of included.fields) if (!fields.has(name)) fields.set(name, field);
    for (const [name, definition] of included.types) if (!types.has(name)) types.set(name, definition);
  }
  return { kind: "object", sort, fields, types, deprecatedTypes };
}

function deprecationBetween(from: number, to: number, { file }: Context): string | undefined {
  const comment = file.deprecations.find(({ start }) => start > from && start < to);
  const reason = comment && /^[\s*]*@deprecated\b(.*)/m.exec(comment.text)?.[1].trim();
  // A deprecation that starts with a code belongs to a warning that moc has off by default, but for M0199.
  return reason === undefined || /^M(?!0199)\d{4}/.test(reason) ? undefined : reason;
}

function checkPublicNames(members: readonly DeclaredMember[], context: Context): void {
  const names = new Map<string, Syntax.Name>();
  for (const { syntax, declared } of members) {
    if (syntax.visibility !== "public") continue;
    for (const { name, span } of declared.variables)
      names.set(name, { start: span.start, end: span.end, text: name });
  }
  checkLabels([...names.values()], context, ["M0051", "M0122"]);
}
