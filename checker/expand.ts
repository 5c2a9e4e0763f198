// Substitution, and the expansion of aliases and bounds.
import type {
  Field,
  FunctionType,
  NamedType,
  StructuralType,
  Tag,
  Type,
  TypeDefinition,
  TypeParameter,
} from "./types.js";

export type Substitution = ReadonlyMap<TypeParameter, Type>;

const expansions = new WeakMap<NamedType, Type>();

/** One step: the definition's body with the arguments put in. */
export function expand(type: NamedType): Type {
  const { definition } = type;
  if (type.arguments.length === 0) return definition.body;
  let expansion = expansions.get(type);
  if (expansion === undefined) {
    expansion = substitute(definition.body, substitutionOf(definition.parameters, type.arguments));
    expansions.set(type, expansion);
  }
  return expansion;
}

/** Expands aliases until the outermost form shows. */
export function normalize(type: Type): StructuralType {
  while (type.kind === "named") type = expand(type);
  return type;
}

/** Like `normalize`, but a type parameter gives way to its bound. */
export function promote(type: Type): Exclude<StructuralType, TypeParameter> {
  let current = normalize(type);
  while (current.kind === "parameter") current = normalize(current.bound);
  return current;
}

export function applied(definition: TypeDefinition, typeArguments: readonly Type[]): NamedType {
  return { kind: "named", definition, arguments: typeArguments };
}

export function substitutionOf(
  parameters: readonly TypeParameter[],
  types: readonly Type[],
): Map<TypeParameter, Type> {
  const substitution = new Map<TypeParameter, Type>();
  parameters.forEach((parameter, index) => substitution.set(parameter, types[index]));
  return substitution;
}

/** Gives back the same object wherever nothing changes, so aliases and identity survive. */
export function substitute(type: Type, substitution: Substitution): Type {
  switch (type.kind) {
    case "primitive":
    case "any":
    case "none":
    case "invalid":
      return type;
    case "parameter":
      return substitution.get(type) ?? type;
    case "named": {
      const typeArguments = substituteAll(type.arguments, substitution);
      return typeArguments === type.arguments ? type : applied(type.definition, typeArguments);
    }
    case "opaque": {
      const content = substitute(type.content, substitution);
      return content === type.content ? type : { ...type, content };
    }
    case "array": {
      const element = substitute(type.element, substitution);
      return element === type.element ? type : { kind: "array", mutable: type.mutable, element };
    }
    case "option": {
      const payload = substitute(type.payload, substitution);
      return payload === type.payload ? type : { kind: "option", payload };
    }
    case "weak": {
      const target = substitute(type.target, substitution);
      return target === type.target ? type : { kind: "weak", target };
    }
    case "tuple": {
      const items = substituteAll(type.items, substitution);
      return items === type.items ? type : { kind: "tuple", items, names: type.names };
    }
    case "async": {
      const scope = substitute(type.scope, substitution);
      const result = substitute(type.result, substitution);
      return scope === type.scope && result === type.result ? type : { ...type, scope, result };
    }
    case "variant": {
      const tags = mapValues(type.tags, (tag): Tag => {
        const payload = substitute(tag.type, substitution);
        return payload === tag.type ? tag : { type: payload, bare: tag.bare };
      });
      return tags === type.tags ? type : { kind: "variant", tags };
    }
    case "object": {
      const fields = mapValues(type.fields, (field) => substituteField(field, substitution));
      return fields === type.fields ? type : { ...type, fields };
    }
    case "function":
      return substituteFunction(type, substitution);
  }
}

function substituteAll(types: readonly Type[], substitution: Substitution): readonly Type[] {
  let changed: Type[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const type = substitute(types[index], substitution);
    if (type !== types[index]) (changed ??= [...types])[index] = type;
  }
  return changed ?? types;
}

function mapValues<Value>(
  map: ReadonlyMap<string, Value>,
  change: (value: Value) => Value,
): ReadonlyMap<string, Value> {
  let changed: Map<string, Value> | undefined;
  for (const [name, value] of map) {
    const next = change(value);
    if (next !== value) (changed ??= new Map(map)).set(name, next);
  }
  return changed ?? map;
}

/** A field whose type is worked out on first use, since a class's members may depend on the class's own type. */
export class LazyField implements Field {
  readonly mutable: boolean;
  readonly deprecation: string | undefined;
  readonly #compute: () => Type;
  #type: Type | undefined;

  constructor(like: Omit<Field, "type">, compute: () => Type) {
    this.mutable = like.mutable;
    this.deprecation = like.deprecation;
    this.#compute = compute;
  }

  get type(): Type {
    return (this.#type ??= this.#compute());
  }
}

function substituteField(field: Field, substitution: Substitution): Field {
  if (field instanceof LazyField) return new LazyField(field, () => substitute(field.type, substitution));
  const type = substitute(field.type, substitution);
  return type === field.type ? field : { ...field, type };
}

function substituteFunction(type: FunctionType, substitution: Substitution): FunctionType {
  if (type.typeParameters.length === 0 && type.scope === undefined)
    return substituteSignature(type, substitution);
  // Renaming the function's own parameters keeps them from capturing the types put in.
  const inner = new Map(substitution);
  const scope = type.scope && { ...type.scope };
  if (type.scope && scope) inner.set(type.scope, scope);
  const typeParameters = renameParameters(type.typeParameters, inner);
  return { ...substituteSignature(type, inner), typeParameters, scope };
}

/** Makes fresh copies of `parameters`, and adds the renaming to `substitution`. */
export function renameParameters(
  parameters: readonly TypeParameter[],
  substitution: Map<TypeParameter, Type>,
): TypeParameter[] {
  const copies = parameters.map((parameter) => ({ ...parameter }));
  parameters.forEach((parameter, index) => substitution.set(parameter, copies[index]));
  for (const copy of copies) copy.bound = substitute(copy.bound, substitution);
  return copies;
}

function substituteSignature(type: FunctionType, substitution: Substitution): FunctionType {
  const result = substitute(type.result, substitution);
  let changed = result !== type.result;
  const parameters = type.parameters.map((parameter) => {
    const next = substitute(parameter.type, substitution);
    if (next === parameter.type) return parameter;
    changed = true;
    return { type: next, name: parameter.name, implicit: parameter.implicit };
  });
  return changed ? { ...type, parameters, result } : type;
}

/** The function at particular type arguments, called from the async scope `scope`. */
export function instantiate(type: FunctionType, typeArguments: readonly Type[], scope?: Type): FunctionType {
  if (type.typeParameters.length === 0 && (type.scope === undefined || scope === undefined)) return type;
  const substitution = substitutionOf(type.typeParameters, typeArguments);
  if (type.scope && scope) substitution.set(type.scope, scope);
  return { ...substituteSignature(type, substitution), typeParameters: [] };
}

/** The types directly inside `type`, without expanding it. Async scopes are left out. */
export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "named":
      return type.arguments;
    case "opaque":
      return [type.content];
    case "array":
      return [type.element];
    case "option":
      return [type.payload];
    case "weak":
      return [type.target];
    case "async":
      return [type.result];
    case "tuple":
      return type.items;
    case "variant":
      return Array.from(type.tags.values(), (tag) => tag.type);
    case "object":
      return Array.from(type.fields.values(), (field) => field.type);
    case "function":
      return [
        ...type.typeParameters.map((parameter) => parameter.bound),
        ...type.parameters.map((parameter) => parameter.type),
        type.result,
      ];
    default:
      return [];
  }
}

/** The type parameters that `type` mentions and does not itself declare. */
export function freeParameters(type: Type, found = new Set<TypeParameter>()): Set<TypeParameter> {
  if (type.kind === "parameter") return found.add(type);
  const declared = type.kind === "function" ? type.typeParameters.filter((own) => !found.has(own)) : [];
  for (const component of componentsOf(type)) freeParameters(component, found);
  for (const own of declared) found.delete(own);
  return found;
}

/** Whether two types are written alike. It expands nothing, so false proves nothing. */
export function looksSame(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (!haveSameHead(left, right)) return false;
  const lefts = componentsOf(left);
  const rights = componentsOf(right);
  return (
    lefts.length === rights.length && lefts.every((component, index) => looksSame(component, rights[index]))
  );
}

function haveSameHead(left: Type, right: Type): boolean {
  switch (left.kind) {
    case "named":
      return right.kind === "named" && left.definition === right.definition;
    case "opaque":
      return right.kind === "opaque" && left.name === right.name;
    case "array":
      return right.kind === "array" && left.mutable === right.mutable;
    case "async":
      return right.kind === "async" && left.delayed === right.delayed && left.scope === right.scope;
    case "variant":
      return right.kind === "variant" && [...left.tags.keys()].join() === [...right.tags.keys()].join();
    case "object":
      return (
        right.kind === "object" &&
        left.sort === right.sort &&
        (left.types === right.types || left.types.size + right.types.size === 0) &&
        describeFields(left.fields) === describeFields(right.fields)
      );
    case "function":
      return (
        right.kind === "function" &&
        left.sort === right.sort &&
        left.system === right.system &&
        left.resultArity === right.resultArity &&
        left.typeParameters.length + right.typeParameters.length === 0
      );
    case "option":
    case "weak":
    case "tuple":
      return left.kind === right.kind;
    default:
      return false;
  }
}

function describeFields(fields: ReadonlyMap<string, Field>): string {
  return Array.from(fields, ([name, field]) => (field.mutable ? `var ${name}` : name)).join();
}
