// What `T` and `Module.Inner.T` name.
import type * as Syntax from "../../parser/ast.js";
import { promote } from "../expand.js";
import { suggestName } from "../near-names.js";
import { INVALID, type ObjectType, type Type, type TypeDefinition } from "../types.js";
import type { Context } from "./context.js";
import { isForward, isForwardMember } from "./forward.js";
import { FOREIGN_TYPES } from "./hints.js";
import { foundNote } from "./mismatch.js";
import { findVariable, hintForUnbound } from "./names.js";

export function resolveTypePath(path: readonly Syntax.Name[], context: Context): TypeDefinition | Type {
  const name = path[path.length - 1];
  if (path.length === 1) return resolveTypeName(name, context);
  const owner = resolveOwner(path.slice(0, -1), context);
  return owner ? findTypeMember(owner, name, context) : INVALID;
}

export function findTypeMember(
  owner: ObjectType,
  name: Syntax.Name,
  { file }: Context,
  code = "M0030",
): TypeDefinition | Type {
  const definition = owner.types.get(name.text);
  const advice = owner.deprecatedTypes?.get(name.text);
  if (advice !== undefined)
    file.warn(name, "M0154", `the type \`${name.text}\` is deprecated`, { notes: advice ? [advice] : [] });
  if (definition) return definition;
  const hint = suggestName(name.text, owner.types.keys());
  file.error(name, code, `this ${owner.sort} has no public type \`${name.text}\``, { hint });
  return INVALID;
}

function resolveTypeName(name: Syntax.Name, { scope, file }: Context): TypeDefinition | Type {
  const entry = scope.findType(name.text);
  if (entry) return typeof entry === "function" ? entry() : entry;
  const exporter = scope.visibleModules().find((module) => {
    const type = promote(module.type);
    return type.kind === "object" && type.types.has(name.text);
  });
  const hint = exporter
    ? `did you mean \`${exporter.name}.${name.text}\`?`
    : (FOREIGN_TYPES.get(name.text) ??
      (file.nameSearchesLeft-- > 0 ? suggestName(name.text, scope.typeNames()) : undefined));
  file.error(name, "M0029", `the type \`${name.text}\` is not defined`, { hint });
  return INVALID;
}

/** The object that a path of values leads to; undefined after an error. */
export function resolveOwner(
  [root, ...rest]: readonly Syntax.Name[],
  context: Context,
): ObjectType | undefined {
  const { file } = context;
  const variable = findVariable(root.text, context);
  if (!variable)
    return void file.error(
      root,
      "M0026",
      `\`${root.text}\` is not defined`,
      hintForUnbound(root.text, context),
    );
  if (isForward(variable, context) || (!variable.hasType && variable.origin?.isSettling)) {
    return void file.error(root, "M0024", `the type of \`${root.text}\` is not known yet at this point`);
  }
  let owner = asOwner(variable.type, root, context);
  for (const name of rest) {
    if (!owner) break;
    const field = owner.fields.get(name.text);
    if (!field) {
      const hint = suggestName(name.text, owner.fields.keys());
      return void file.error(name, "M0028", `this ${owner.sort} has no public member \`${name.text}\``, {
        hint,
      });
    }
    if (isForwardMember(field, context)) {
      return void file.error(name, "M0027", `the type of \`${name.text}\` is not known yet at this point`);
    }
    owner = asOwner(field.type, name, context);
  }
  return owner;
}

function asOwner(type: Type, name: Syntax.Name, { file }: Context): ObjectType | undefined {
  const structure = promote(type);
  if (structure.kind === "object") return structure;
  if (structure.kind !== "invalid") {
    file.error(
      name,
      "M0023",
      `\`${name.text}\` is not a module or an object, so it has no types`,
      foundNote(type),
    );
  }
  return undefined;
}
