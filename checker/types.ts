// Motoko's types, as the checker builds them and the emitter reads them. They are immutable and freely shared.
import type { FunctionSort, ObjectSort } from "../parser/ast.js";
import type { Source, Span } from "../parser/source.js";

export type Type =
  | PrimitiveType
  | { readonly kind: "any" }
  | { readonly kind: "none" }
  /** Stands in after a reported error and relates to every type, so that errors do not cascade. */
  | { readonly kind: "invalid" }
  | TypeParameter
  | NamedType
  | OpaqueType
  | ObjectType
  | VariantType
  | ArrayType
  | OptionType
  | TupleType
  | FunctionType
  | AsyncType
  | WeakType;

/** What is left once aliases are expanded. */
export type StructuralType = Exclude<Type, NamedType>;

export const PRIMITIVE_NAMES = [
  ...["Null", "Bool", "Char", "Text", "Blob", "Principal", "Error", "Region", "Float", "Float32"],
  ...["Nat", "Nat8", "Nat16", "Nat32", "Nat64", "Int", "Int8", "Int16", "Int32", "Int64"],
] as const;
export type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

/** Compared by identity. */
export interface TypeParameter {
  readonly kind: "parameter";
  readonly name: string;
  bound: Type;
}

/** The file that something was declared in. */
export interface ModuleIdentity {
  readonly source: Source;
  /** For a module of the built-in library, its path below `mo2ts/`, such as `core/Array`. */
  readonly builtin?: string;
}

/** What a `type` or `class` declaration names. It never mentions a type parameter of an enclosing scope. */
export interface TypeDefinition {
  readonly name: string;
  readonly parameters: readonly TypeParameter[];
  /** Computed on first use. */
  readonly body: Type;
  readonly module: ModuleIdentity;
  readonly span: Span;
  /** The named modules, objects and classes around it, outermost first, without the file's own module. */
  readonly owners: readonly string[];
  /** Whether importers can name it: it and all its owners are public. */
  readonly isExported: boolean;
}

export interface NamedType {
  readonly kind: "named";
  readonly definition: TypeDefinition;
  readonly arguments: readonly Type[];
}

/** A built-in collection whose layout programs cannot see. It is always the body of a definition. */
export interface OpaqueType {
  readonly kind: "opaque";
  /** Identifies the collection, in saved state too: `core/Map`. */
  readonly name: string;
  /** `[var Item]` or `[Item]`: its logical content, which gives it its variance, stability and sharedness. */
  readonly content: Type;
}

export interface Field {
  readonly type: Type;
  readonly mutable: boolean;
  /** The text after `@deprecated` in its doc comment. */
  readonly deprecation?: string;
}

export interface ObjectType {
  readonly kind: "object";
  readonly sort: ObjectSort;
  /** In source order. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly types: ReadonlyMap<string, TypeDefinition>;
  /** The advice for each type that is marked `@deprecated`. */
  readonly deprecatedTypes?: ReadonlyMap<string, string>;
}

export interface Tag {
  readonly type: Type;
  /** Written as `#a` or `#a : ()`, so its values need no payload. `#a : T` is not bare even when T is `()`. */
  readonly bare: boolean;
}

export interface VariantType {
  readonly kind: "variant";
  /** In source order. */
  readonly tags: ReadonlyMap<string, Tag>;
}

export interface ArrayType {
  readonly kind: "array";
  readonly mutable: boolean;
  readonly element: Type;
}

export interface OptionType {
  readonly kind: "option";
  readonly payload: Type;
}

/** Never of one item; `()` has none. */
export interface TupleType {
  readonly kind: "tuple";
  readonly items: readonly Type[];
  readonly names?: readonly (string | undefined)[];
}

export interface Parameter {
  readonly type: Type;
  readonly name?: string;
  /** The name to look for when a call leaves this argument out. */
  readonly implicit?: string;
}

export interface FunctionType {
  readonly kind: "function";
  readonly sort: FunctionSort;
  readonly system: boolean;
  readonly typeParameters: readonly TypeParameter[];
  /** Stands for the caller's async scope in `result`. Functions that send messages have one. */
  readonly scope?: TypeParameter;
  /** The calling convention: `(A, B) -> R` has two, `((A, B)) -> R` one. Substitution never changes their number. */
  readonly parameters: readonly Parameter[];
  /** The whole result: `async T` for a shared function that replies. */
  readonly result: Type;
  /** How many values the result (or the reply) was written with: 2 for `(A, B)`, 1 for `((A, B))` and for `T`. */
  readonly resultArity: number;
}

export interface AsyncType {
  readonly kind: "async";
  /** `async*` */
  readonly delayed: boolean;
  /** The async scope in which it can be awaited. */
  readonly scope: Type;
  readonly result: Type;
}

export interface WeakType {
  readonly kind: "weak";
  readonly target: Type;
}

/** The only instances, so primitives can be compared by identity. */
export const primitives = Object.fromEntries(
  PRIMITIVE_NAMES.map((name) => [name, { kind: "primitive", name }]),
) as Readonly<Record<PrimitiveName, PrimitiveType>>;

export const ANY: Type = { kind: "any" };
export const NONE: Type = { kind: "none" };
export const INVALID: Type = { kind: "invalid" };
export const UNIT: TupleType = { kind: "tuple", items: [] };
export const NO_TYPES: ReadonlyMap<string, TypeDefinition> = new Map();

export function optionOf(payload: Type): OptionType {
  return { kind: "option", payload };
}

export function arrayOf(element: Type, mutable = false): ArrayType {
  return { kind: "array", mutable, element };
}

/** A list of types as one type: a single one is itself. */
export function tupleOf(items: readonly Type[]): Type {
  if (items.length === 0) return UNIT;
  return items.length === 1 ? items[0] : { kind: "tuple", items };
}

export function recordOf(fields: Readonly<Record<string, Type>>): ObjectType {
  const entries = Object.entries(fields).map(([name, type]): [string, Field] => [
    name,
    { type, mutable: false },
  ]);
  return { kind: "object", sort: "object", fields: new Map(entries), types: NO_TYPES };
}

export function functionOf(parameters: readonly Type[], result: Type): FunctionType {
  return {
    kind: "function",
    sort: "local",
    system: false,
    typeParameters: [],
    parameters: parameters.map((type) => ({ type })),
    result,
    resultArity: result === UNIT ? 0 : 1,
  };
}

export function variantOf(tags: Readonly<Record<string, Type>>): VariantType {
  const entries = Object.entries(tags).map(([name, type]): [string, Tag] => [
    name,
    { type, bare: type === UNIT },
  ]);
  return { kind: "variant", tags: new Map(entries) };
}
