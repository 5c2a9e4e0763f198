// What a module's type definitions are called once they all stand at the top of its file.
import { componentsOf } from "../../checker/expand.js";
import type { CheckedModule } from "../../checker/tree.js";
import type { Type, TypeDefinition } from "../../checker/types.js";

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

/** The public definitions, and the private ones that the public interface mentions. */
export function exportedDefinitionsOf(module: CheckedModule): ReadonlySet<TypeDefinition> {
  if (module.body.kind === "mixin") return new Set(module.definitions);
  const exported = new Set<TypeDefinition>();
  function add(definition: TypeDefinition): void {
    if (definition.module !== module.identity || exported.has(definition)) return;
    exported.add(definition);
    for (const { bound } of definition.parameters) visit(bound);
    visit(definition.body);
  }
  function visit(type: Type): void {
    if (type.kind === "named") add(type.definition);
    if (type.kind === "object") type.types.forEach(add);
    componentsOf(type).forEach(visit);
  }
  module.definitions.filter((definition) => definition.isExported).forEach(add);
  if (module.body.kind !== "program") visit(module.type);
  return exported;
}

/** The module and all that it imports, directly or not. */
export function modulesReachedFrom(module: CheckedModule): CheckedModule[] {
  const reached = new Set([module]);
  for (const { imports } of reached) for (const imported of imports) reached.add(imported.module);
  return [...reached];
}
