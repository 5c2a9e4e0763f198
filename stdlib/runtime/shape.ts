// Values carry no run-time type, so type-directed operations (`debug_show`, `==`, Candid, saved state)
// are handed a description of the static one.

export type PrimitiveShapeName =
  | (
      | "Null"
      | "Bool"
      | "Char"
      | "Text"
      | "Blob"
      | "Principal"
      | "Region"
      | "Float"
      | "Float32"
      | "Any"
      | "None"
    )
  | ("Nat" | "Nat8" | "Nat16" | "Nat32" | "Nat64" | "Int" | "Int8" | "Int16" | "Int32" | "Int64");

export type MethodMode = "update" | "oneway" | "query" | "composite";

export type Shape =
  | { readonly kind: "primitive"; readonly name: PrimitiveShapeName }
  | { readonly kind: "option"; readonly payload: Shape }
  | { readonly kind: "array"; readonly mutable: boolean; readonly element: Shape }
  | { readonly kind: "tuple"; readonly items: readonly Shape[] }
  | { readonly kind: "record"; readonly fields: readonly FieldShape[] }
  | { readonly kind: "variant"; readonly tags: ReadonlyMap<string, Shape> }
  | MethodShape
  | { readonly kind: "actor"; readonly methods: ReadonlyMap<string, Shape> }
  | { readonly kind: "weak"; readonly target: Shape }
  | { readonly kind: "opaque"; readonly name: string; readonly item: Shape }
  | { readonly kind: "lazy"; readonly resolve: () => Shape };

export type ResolvedShape = Exclude<Shape, { kind: "lazy" }>;

export interface FieldShape {
  readonly name: string;
  readonly mutable: boolean;
  readonly shape: Shape;
}

export interface MethodShape {
  readonly kind: "method";
  readonly mode: MethodMode;
  readonly parameters: readonly Shape[];
  readonly results: readonly Shape[];
}

type Members<Member = Shape> = Readonly<Record<string, Member>>;

function primitive(name: PrimitiveShapeName): Shape {
  return { kind: "primitive", name };
}

function sorted<Member>(members: Members<Member>): [string, Member][] {
  return Object.entries(members).sort(([left], [right]) => (left < right ? -1 : 1));
}

function method(mode: MethodMode): (parameters: readonly Shape[], results?: readonly Shape[]) => MethodShape {
  return (parameters, results = []) => ({ kind: "method", mode, parameters, results });
}

/** Builds shapes. Fields, tags and methods are kept sorted by name. */
export const Shape = {
  Null: primitive("Null"),
  Bool: primitive("Bool"),
  Char: primitive("Char"),
  Text: primitive("Text"),
  Blob: primitive("Blob"),
  Principal: primitive("Principal"),
  Region: primitive("Region"),
  Float: primitive("Float"),
  Float32: primitive("Float32"),
  Nat: primitive("Nat"),
  Nat8: primitive("Nat8"),
  Nat16: primitive("Nat16"),
  Nat32: primitive("Nat32"),
  Nat64: primitive("Nat64"),
  Int: primitive("Int"),
  Int8: primitive("Int8"),
  Int16: primitive("Int16"),
  Int32: primitive("Int32"),
  Int64: primitive("Int64"),
  Any: primitive("Any"),
  None: primitive("None"),
  Unit: { kind: "tuple", items: [] } as Shape,
  option: (payload: Shape): Shape => ({ kind: "option", payload }),
  array: (element: Shape): Shape => ({ kind: "array", mutable: false, element }),
  varArray: (element: Shape): Shape => ({ kind: "array", mutable: true, element }),
  tuple: (...items: Shape[]): Shape => ({ kind: "tuple", items }),
  /** A `var` field is given as `{ var: shape }`. */
  record: (fields: Members<Shape | { readonly var: Shape }>): Shape => ({
    kind: "record",
    fields: sorted(fields).map(([name, field]) =>
      "var" in field ? { name, mutable: true, shape: field.var } : { name, mutable: false, shape: field },
    ),
  }),
  variant: (tags: Members): Shape => ({ kind: "variant", tags: new Map(sorted(tags)) }),
  update: method("update"),
  oneway: method("oneway"),
  query: method("query"),
  composite: method("composite"),
  actor: (methods: Members): Shape => ({ kind: "actor", methods: new Map(sorted(methods)) }),
  weak: (target: Shape): Shape => ({ kind: "weak", target }),
  /** A built-in collection, by the name in its signature file and the shape of one item. */
  opaque: (name: string, item: Shape): Shape => ({ kind: "opaque", name, item }),
  /** For a shape that refers to itself or to a later one. */
  lazy: (define: () => Shape): Shape => {
    let shape: Shape | undefined;
    return { kind: "lazy", resolve: () => (shape ??= define()) };
  },
};

export function resolveShape(shape: Shape): ResolvedShape {
  while (shape.kind === "lazy") shape = shape.resolve();
  return shape;
}
