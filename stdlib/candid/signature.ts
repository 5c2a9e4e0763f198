// Turns shapes into Candid types, numbered as moc numbers its type table: in preorder, with fields by name, and
// with one entry for types that are spelled alike. Below the outermost level an alias (a lazy shape) is
// spelled by its name, so `?Subaccount` and `?Blob` are two entries even if they mean the same.
import { methodName } from "../runtime/reference.js";
import { resolveShape, type PrimitiveShapeName, type ResolvedShape, type Shape } from "../runtime/shape.js";
import { trap } from "../runtime/trap.js";
import { fieldId } from "./field-id.js";
import {
  ANNOTATION_CODES,
  EMPTY,
  type CandidType,
  type Field,
  type FunctionType,
  type OptionType,
  type PrimitiveName,
  type PrimitiveType,
  type RecordType,
  type ServiceType,
  type VariantType,
  type VectorType,
} from "./types.js";
import { writeHeader } from "./write-header.js";

export interface Signature {
  readonly types: readonly CandidType[];
  /** All of a message that comes before its values. */
  readonly header: Uint8Array;
}

/** Signatures by their shapes' identities, one shape a level. */
interface CacheNode {
  signature?: Signature;
  children?: WeakMap<Shape, CacheNode>;
}

const cache: CacheNode = {};

export function signatureOf(shapes: readonly Shape[]): Signature {
  let node = cache;
  for (const shape of shapes) {
    const children = (node.children ??= new WeakMap());
    node = children.get(shape) ?? {};
    children.set(shape, node);
  }
  if (node.signature === undefined) {
    const table = new TypeTable();
    const types = shapes.map((shape) => table.add(shape));
    node.signature = { types, header: writeHeader([...table.entries.values()], types) };
  }
  return node.signature;
}

function primitiveOf(name: Exclude<PrimitiveShapeName, "Blob">): PrimitiveType {
  if (name === "Region") trap("a Region has no Candid form");
  if (name === "Char") return { kind: "primitive", name: "nat32", heldAs: "char" };
  const renamed: Partial<Record<PrimitiveShapeName, PrimitiveName>> = {
    Float: "float64",
    Any: "reserved",
    None: "empty",
  };
  return { kind: "primitive", name: renamed[name] ?? (name.toLowerCase() as PrimitiveName) };
}

class TypeTable {
  /** By spelling, in the table's order. */
  readonly entries = new Map<number, CandidType>();
  readonly #spellings = new Map<string, number>();
  readonly #spellingByShape = new Map<Shape, number>();

  add(unresolved: Shape): CandidType {
    const shape = resolveShape(unresolved);
    if (shape.kind === "primitive" && shape.name !== "Blob") return primitiveOf(shape.name);
    if (shape.kind === "tuple" && shape.items.length === 0)
      return { kind: "primitive", name: "null", heldAs: "unit" };
    return this.entries.get(this.#spell(shape)) ?? this.#define(shape);
  }

  /** Enters a type before its parts are known, since they may refer back to it. */
  #enter<Type extends CandidType>(shape: Shape, type: Type, parts: () => Partial<NoInfer<Type>>): Type {
    this.entries.set(this.#spell(shape), type);
    return Object.assign(type, parts());
  }

  #define(shape: ResolvedShape): CandidType {
    switch (shape.kind) {
      case "primitive":
        return this.#enter(shape, { kind: "vec", inner: primitiveOf("Nat8"), heldAs: "blob" }, () => ({}));
      case "option":
        return this.#enter<OptionType>(shape, { kind: "opt", inner: EMPTY }, () => ({
          inner: this.add(shape.payload),
        }));
      case "array":
        return this.#enter<VectorType>(shape, { kind: "vec", inner: EMPTY }, () => ({
          inner: this.add(shape.element),
        }));
      case "tuple":
        return this.#enter<RecordType>(shape, { kind: "record", fields: [], heldAs: "tuple" }, () => ({
          fields: shape.items.map((item, id) => ({ id, key: id, type: this.add(item) })),
        }));
      case "record":
        return this.#enter<RecordType>(shape, { kind: "record", fields: [] }, () => ({
          fields: this.#fields(shape.fields.map((field) => [field.name, field.shape])),
        }));
      case "variant":
        return this.#enter<VariantType>(shape, { kind: "variant", fields: [] }, () => ({
          fields: this.#fields([...shape.tags]),
        }));
      case "method": {
        const annotations = shape.mode === "update" ? [] : [ANNOTATION_CODES[shape.mode]];
        return this.#enter<FunctionType>(
          shape,
          { kind: "func", parameters: [], results: [], annotations, shape },
          () => ({
            parameters: shape.parameters.map((parameter) => this.add(parameter)),
            results: shape.results.map((result) => this.add(result)),
          }),
        );
      }
      case "actor":
        return this.#enter<ServiceType>(shape, { kind: "service", methods: new Map(), shape }, () => ({
          methods: new Map([...shape.methods].map(([name, method]) => [methodName(name), this.add(method)])),
        }));
      case "weak":
        return trap("a weak reference has no Candid form");
      case "opaque":
        trap(
          `the built-in ${shape.name} has no Candid form: convert it to an array, or translate core from its source with --package core DIR`,
        );
    }
  }

  #fields(members: readonly (readonly [string, Shape])[]): Field[] {
    return members
      .map(([key, shape]) => ({ id: fieldId(methodName(key)), key, type: this.add(shape) }))
      .sort((left, right) => left.id - right.id);
  }

  /** A number that two shapes share exactly when they are spelled alike. */
  #spell(shape: Shape): number {
    let spelling = this.#spellingByShape.get(shape);
    if (spelling === undefined) {
      const text = `${shape.kind} ${this.#spellParts(shape).join()}`;
      spelling = this.#spellings.get(text) ?? this.#spellings.size;
      this.#spellings.set(text, spelling);
      this.#spellingByShape.set(shape, spelling);
    }
    return spelling;
  }

  #spellParts(shape: Shape): unknown[] {
    const spell = (part: Shape): number => this.#spell(part);
    switch (shape.kind) {
      case "lazy":
        return [this.#spellings.size];
      case "primitive":
      case "opaque":
        return [shape.name];
      case "option":
        return [spell(shape.payload)];
      case "array":
        return [spell(shape.element)];
      case "tuple":
        return shape.items.map(spell);
      case "record":
        return shape.fields.map((field) => [field.name, spell(field.shape)]);
      case "variant":
      case "actor":
        return [...(shape.kind === "actor" ? shape.methods : shape.tags)].map(([name, member]) => [
          name,
          spell(member),
        ]);
      case "method":
        return [shape.parameters.map(spell), shape.mode, shape.results.map(spell)];
      case "weak":
        return [];
    }
  }
}
