// The rules for an actor's members, and the expressions that name actors.
import type * as Syntax from "../../parser/ast.js";
import { normalize, promote } from "../expand.js";
import { printType } from "../print-type.js";
import type { Expression } from "../tree.js";
import {
  arrayOf,
  functionOf,
  NO_TYPES,
  optionOf,
  primitives,
  recordOf,
  UNIT,
  variantOf,
  type ObjectType,
  type Type,
} from "../types.js";
import type { Context } from "./context.js";
import { check, infer, unparenthesized, type ExpressionSyntax } from "./expressions.js";
import { invalid } from "./file-state.js";
import { foundNote } from "./mismatch.js";
import type { DeclaredMember, ObjectSyntax } from "./objects.js";
import { checkStability, elaborateMigration } from "./stability.js";
import { checkSystemMember, UPGRADE_HOOKS } from "./system-functions.js";
import { isSharedFunction } from "./well-formed.js";

/** An actor's public functions are shared, and its upgrade hooks hold the system capability, without saying so. */
export function withActorDefaults(member: Syntax.Member): Syntax.Member {
  const { declaration, visibility } = member;
  const literal = functionDeclaredBy(declaration);
  if (!literal || literal.sort !== "local") return member;
  let changed = literal;
  if (visibility === "public") changed = { ...literal, sort: "update" };
  else if (visibility === "system" && UPGRADE_HOOKS.includes(literal.name?.text ?? "")) {
    changed = { ...literal, typeParameters: { ...literal.typeParameters, system: true } };
  }
  if (declaration.kind === "let") return { ...member, declaration: { ...declaration, value: changed } };
  return declaration.kind === "expression"
    ? { ...member, declaration: { ...declaration, expression: changed } }
    : member;
}

export function functionDeclaredBy(declaration: Syntax.Declaration): Syntax.FunctionLiteral | undefined {
  const written =
    declaration.kind === "let"
      ? declaration.value
      : declaration.kind === "expression"
        ? declaration.expression
        : undefined;
  const value = written && unparenthesized(written);
  return value?.kind === "function" ? value : undefined;
}

/** Checks what only an actor may or must have, and gives its migration function. */
export function checkActor(
  syntax: ObjectSyntax,
  members: readonly DeclaredMember[],
  type: ObjectType,
  context: Context,
): Expression | undefined {
  const isActor = syntax.sort === "actor";
  for (const member of members) {
    checkStability(member, isActor, context);
    checkSystemMember(member, isActor && !syntax.isMixin ? type : undefined, context);
    if (isActor) checkVisibility(member, context);
  }
  if (!syntax.attributes) return undefined;
  if (isActor) return elaborateMigration(syntax.attributes, members, context);
  context.file.error(syntax.attributes, "M0209", "only an actor can have a migration");
  return undefined;
}

function checkVisibility({ syntax, declared }: DeclaredMember, { file }: Context): void {
  const literal = functionDeclaredBy(syntax.declaration);
  if (syntax.visibility !== "public") {
    if (literal && literal.sort !== "local")
      file.warn(syntax, "M0126", "on the Internet Computer, a shared function must be public");
    return;
  }
  if (literal && declared.variables.length === 0)
    file.error(syntax, "M0125", "an actor's public function needs a name");
  for (const { name, type, mutable } of declared.variables) {
    if (mutable || !isSharedFunction(type)) {
      file.error(
        syntax,
        "M0124",
        `an actor's public member \`${name}\` must be a shared function`,
        foundNote(type),
      );
    } else if (!literal) {
      file.error(syntax, "M0125", `an actor's public member \`${name}\` must be written as a function`);
    }
  }
}

export function elaborateActorReference(
  syntax: ExpressionSyntax<"actorReference">,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  const { file } = context;
  const operand = check(syntax.operand, primitives.Text, context);
  const hint = 'annotate it, as in `actor "…" : actor { get : () -> async Nat }`';
  if (!expected)
    return file.reject(syntax, "M0058", "the type of this actor reference cannot be inferred", { hint });
  const structure = promote(expected);
  if (structure.kind === "invalid") return invalid(syntax);
  if (structure.kind !== "object" || structure.sort !== "actor") {
    return file.reject(syntax, "M0090", `an actor reference cannot have the type ${printType(expected)}`, {
      hint,
    });
  }
  return { kind: "actorReference", start, end, type: expected, operand };
}

function installationModes(): Type {
  const { Nat, Principal } = primitives;
  const anyActor: Type = { kind: "object", sort: "actor", fields: new Map(), types: NO_TYPES };
  const settings = recordOf({
    controllers: optionOf(arrayOf(Principal)),
    compute_allocation: optionOf(Nat),
    memory_allocation: optionOf(Nat),
    freezing_threshold: optionOf(Nat),
  });
  return variantOf({
    new: recordOf({ settings: optionOf(settings) }),
    install: Principal,
    reinstall: anyActor,
    upgrade: anyActor,
    upgrade_with_persistence: recordOf({
      wasm_memory_persistence: variantOf({ keep: UNIT, replace: UNIT }),
      canister: anyActor,
    }),
  });
}

/** `(system Library.Class)` takes the way to install the actor, then the class's arguments. */
export function elaborateSystemConstructor(
  syntax: ExpressionSyntax<"systemDot">,
  context: Context,
): Expression {
  const { start, end } = syntax;
  const name = syntax.name.text;
  const target = infer(syntax.target, context);
  const library = promote(target.type);
  if (library.kind === "invalid") return invalid(syntax);
  const constructor =
    library.kind === "object" && library.types.has(name) ? library.fields.get(name)?.type : undefined;
  const signature = constructor && normalize(constructor);
  if (signature?.kind !== "function" || !signature.scope) {
    return context.file.reject(
      syntax,
      "M0072",
      `\`${name}\` is not an imported actor class`,
      foundNote(target.type),
    );
  }
  return {
    kind: "systemConstructor",
    start,
    end,
    type: functionOf([installationModes()], signature),
    target,
    name,
  };
}
