// What a module's type definitions are called once they all stand at the top of its file.
import { componentsOf } from "../../checker/expand.js";
import type { CheckedModule } from "../../checker/tree.js";
import { UNIT, type Type, type TypeDefinition } from "../../checker/types.js";
import { isActorClass, mainActorIn } from "../actors/main-actor.js";

const namesByModule = new WeakMap<CheckedModule, ReadonlyMap<TypeDefinition, string>>();

export function qualifiedNameOf({ owners, name }: TypeDefinition): string {
  return [...owners, name].join("_");
}

/** Importers rely on these too, so they depend on nothing but the module. */
export function definitionNamesOf(module: CheckedModule): ReadonlyMap<TypeDefinition, string> {
  const known = namesByModule.get(module);
  if (known) return known;
  const names = new Map<TypeDefinition, string>();
  const taken = new Set<string>();
  const priorityOf = ({ isExported, owners }: TypeDefinition): number =>
    (isExported ? 0 : 2) + Math.sign(owners.length);
  for (const definition of module.definitions.toSorted(
    (left, right) => priorityOf(left) - priorityOf(right),
  )) {
    const qualified = qualifiedNameOf(definition);
    let name = definition.isExported || taken.has(definition.name) ? qualified : definition.name;
    for (let number = 2; taken.has(name); number++) name = `${qualified}${number}`;
    taken.add(name);
    names.set(definition, name);
  }
  namesByModule.set(module, names);
  return names;
}

/** A private second name for a type, such as `type List<T> = List.List<T>`. Other modules use the first. */
export function isShorthand({ isExported, body }: TypeDefinition): boolean {
  return !isExported && (body.kind === "named" || body.kind === "primitive");
}

/** Whether `alias` is `original` under the same name, as `type List<T> = Types.List<T>` is. */
export function renames(alias: TypeDefinition, original: TypeDefinition): boolean {
  const { name, parameters } = alias;
  if (name !== original.name || parameters.length !== original.parameters.length) return false;
  const { body } = alias;
  if (body.kind !== "named" || body.arguments.some((argument, index) => argument !== parameters[index]))
    return false;
  return body.definition === original || renames(body.definition, original);
}

/** The public definitions, and the private ones that the public interface mentions. */
export function exportedDefinitionsOf(module: CheckedModule): ReadonlySet<TypeDefinition> {
  const visited = new Set<TypeDefinition>();
  function add(definition: TypeDefinition): void {
    if (definition.module !== module.identity || visited.has(definition)) return;
    visited.add(definition);
    for (const { bound } of definition.parameters) visit(bound);
    visit(definition.body);
  }
  function visit(type: Type): void {
    if (type.kind === "named") add(type.definition);
    if (type.kind === "object") type.types.forEach(add);
    componentsOf(type).forEach(visit);
  }
  // All of a mixin's types are in scope in the actors that include it.
  module.definitions.filter(({ isExported }) => isExported || module.body.kind === "mixin").forEach(add);
  const last = module.body.kind === "program" ? module.body.statements.at(-1) : undefined;
  if (module.body.kind !== "program") visit(module.type);
  else if (isActorClass(last)) add(last.definition);
  else visit(mainActorIn(last)?.object.type ?? UNIT);
  return new Set([...visited].filter((definition) => !isShorthand(definition)));
}

/** The module and all that it imports, directly or not. */
export function modulesReachedFrom(module: CheckedModule): CheckedModule[] {
  const reached = new Set([module]);
  for (const { imports } of reached) for (const imported of imports) reached.add(imported.module);
  return [...reached];
}
