// Shapes as saved state holds them: a table in which a type refers to others by position.
import { methodName, propertyName } from "../../runtime/reference.js";
import {
  resolveShape,
  Shape,
  type MethodMode,
  type PrimitiveShapeName,
  type ResolvedShape,
} from "../../runtime/shape.js";

type Member = readonly [name: string, type: number, mutability?: "var"];

export type TypeEntry =
  | PrimitiveShapeName
  | readonly [kind: "option" | "array" | "varArray" | "weak", content: number]
  | readonly [kind: "tuple", items: readonly number[]]
  | readonly [kind: "record" | "variant" | "actor", members: readonly Member[]]
  | readonly [kind: "method", mode: MethodMode, parameters: readonly number[], results: readonly number[]]
  | readonly [kind: "collection", name: string, item: number];

export class TypeTable {
  readonly entries: TypeEntry[] = [];
  readonly #positions = new Map<ResolvedShape, number>();

  positionOf(shape: Shape): number {
    const resolved = resolveShape(shape);
    let position = this.#positions.get(resolved);
    if (position === undefined) {
      position = this.entries.push("None") - 1;
      this.#positions.set(resolved, position);
      this.entries[position] = this.#entryFor(resolved);
    }
    return position;
  }

  #entryFor(shape: ResolvedShape): TypeEntry {
    const all = (shapes: readonly Shape[]): number[] => shapes.map((item) => this.positionOf(item));
    switch (shape.kind) {
      case "primitive":
        return shape.name;
      case "option":
        return ["option", this.positionOf(shape.payload)];
      case "array":
        return [shape.mutable ? "varArray" : "array", this.positionOf(shape.element)];
      case "weak":
        return ["weak", this.positionOf(shape.target)];
      case "tuple":
        return ["tuple", all(shape.items)];
      case "record":
        return [
          "record",
          shape.fields.map(({ name, mutable, shape: field }): Member => {
            const member = [methodName(name), this.positionOf(field)] as const;
            return mutable ? [...member, "var"] : member;
          }),
        ];
      case "variant":
        return [
          "variant",
          Array.from(shape.tags, ([tag, payload]): Member => [tag, this.positionOf(payload)]),
        ];
      case "actor":
        return [
          "actor",
          Array.from(shape.methods, ([name, method]): Member => [methodName(name), this.positionOf(method)]),
        ];
      case "method":
        return ["method", shape.mode, all(shape.parameters), all(shape.results)];
      case "opaque":
        return ["collection", shape.name, this.positionOf(shape.item)];
    }
  }
}

/** Members keep the order of the table, which is the order of their saved values. */
export function shapesOf(entries: readonly TypeEntry[]): Shape[] {
  const shapes: Shape[] = entries.map((entry) => Shape.lazy(() => shapeOf(entry)));
  const all = (positions: readonly number[]): Shape[] => positions.map((position) => shapes[position]);
  const shapeOf = (entry: TypeEntry): Shape => {
    if (typeof entry === "string") return { kind: "primitive", name: entry };
    switch (entry[0]) {
      case "tuple":
        return { kind: "tuple", items: all(entry[1]) };
      case "record":
        return {
          kind: "record",
          fields: entry[1].map(([name, type, mutability]) => ({
            name: propertyName(name),
            mutable: mutability === "var",
            shape: shapes[type],
          })),
        };
      case "variant":
        return { kind: "variant", tags: new Map(entry[1].map(([tag, type]) => [tag, shapes[type]])) };
      case "actor":
        return {
          kind: "actor",
          methods: new Map(entry[1].map(([name, type]) => [propertyName(name), shapes[type]])),
        };
      case "method":
        return Shape[entry[1]](all(entry[2]), all(entry[3]));
      case "collection":
        return Shape.opaque(entry[1], shapes[entry[2]]);
      default:
        return Shape[entry[0]](shapes[entry[1]]);
    }
  };
  return shapes;
}

/** The shapes that one item of a collection is saved as. A tuple is spread, so that it needs no node. */
export function itemColumns(item: Shape): readonly Shape[] {
  const shape = resolveShape(item);
  return shape.kind === "tuple" && shape.items.length > 0 ? shape.items : [item];
}

export function isUnit(shape: ResolvedShape): boolean {
  return shape.kind === "tuple" && shape.items.length === 0;
}

const tagLists = new WeakMap<Shape, readonly string[]>();

/** A variant is saved as the position of its tag in this list. */
export function tagsOf(shape: Extract<Shape, { kind: "variant" }>): readonly string[] {
  let tags = tagLists.get(shape);
  if (tags === undefined) tagLists.set(shape, (tags = [...shape.tags.keys()]));
  return tags;
}
