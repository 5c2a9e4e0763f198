// Reads what `ValueWriter` wrote, step for step. A node seen at several types gathers the parts of all.
import { Principal } from "@icp-sdk/core/principal";
import { Nested, some } from "../../runtime/option.js";
import { addMethods, sharedFunction, withAddress } from "../../runtime/reference.js";
import { PAGE_SIZE, Region, type StableMemory } from "../../runtime/region.js";
import { resolveShape, Shape, type PrimitiveShapeName, type ResolvedShape } from "../../runtime/shape.js";
import { Weak } from "../../runtime/weak.js";
import { storageOf } from "../collections.js";
import { setSlot, type Slots } from "../slots.js";
import type { ByteReader } from "./bytes.js";
import { isUnit, itemColumns, tagsOf } from "./types.js";

/** A collection's items, spread into columns, which wait until every node has its contents. */
interface Filling {
  readonly name: string;
  readonly width: number;
  readonly cells: unknown[];
}

export class ValueReader {
  readonly #input: ByteReader;
  readonly #memory: StableMemory;
  readonly #nodes: object[] = [];
  readonly #fillings = new Map<object, Filling>();
  #unread: unknown[] = [];

  constructor(input: ByteReader, memory: StableMemory) {
    this.#input = input;
    this.#memory = memory;
  }

  readAll(shapes: readonly Shape[]): unknown[] {
    const values = shapes.map((shape) => this.#read(shape));
    while (this.#unread.length > 0) {
      const level = this.#unread;
      this.#unread = [];
      for (let index = 0; index < level.length; index += 2) {
        this.#readContents(level[index] as Slots, level[index + 1] as ResolvedShape);
      }
    }
    for (const [collection, { name, width, cells }] of this.#fillings) {
      const rows = (): unknown[] =>
        Array.from({ length: cells.length / width }, (_, row) => cells.slice(row * width, (row + 1) * width));
      storageOf(name).fill(collection, width === 1 ? cells : rows());
    }
    return values;
  }

  readRegion(region: Region): Region {
    region.pageCount = this.#input.count();
    for (let written = this.#input.count(); written > 0; written--) {
      const page = new Uint8Array(PAGE_SIZE);
      region.pages.set(this.#input.count(), page);
      page.set(this.#input.blob());
    }
    return region;
  }

  #read(outer: Shape): unknown {
    let shape = resolveShape(outer);
    let depth = 0;
    for (; shape.kind === "option" && this.#input.count() === 1; depth++) shape = resolveShape(shape.payload);
    let value = this.#readPayload(shape);
    for (; depth > 0; depth--) value = some(value);
    return value;
  }

  #readPayload(shape: ResolvedShape): unknown {
    const input = this.#input;
    switch (shape.kind) {
      case "option":
        return null;
      case "primitive":
        return this.#readPrimitive(shape.name);
      case "weak":
        return new Weak(this.#read(Shape.option(shape.target)));
      case "method":
        return sharedFunction({ principal: this.#readPrincipal(), name: input.text() }, shape);
      case "actor":
        return this.#node(shape, () => withAddress({}, { principal: this.#readPrincipal() }));
      case "variant": {
        const tag = tagsOf(shape)[input.count()];
        if (isUnit(resolveShape(shape.tags.get(tag) as Shape))) return { tag };
        return this.#node(shape, () => ({ tag, value: undefined }));
      }
      case "opaque":
        return this.#node(shape, () => storageOf(shape.name).create() as object);
      case "record":
        return this.#node(shape, () => ({}));
      default:
        return isUnit(shape) ? undefined : this.#node(shape, () => []);
    }
  }

  #readPrincipal(): Principal {
    return Principal.fromUint8Array(this.#input.blob());
  }

  #readPrimitive(name: PrimitiveShapeName): unknown {
    const input = this.#input;
    switch (name) {
      case "Null":
      case "None":
        return null;
      case "Any": {
        const depth = input.count() - 1;
        return depth < 0 ? undefined : depth === 0 ? null : Nested.ofDepth(depth);
      }
      case "Bool":
        return input.count() === 1;
      case "Char":
      case "Text":
        return input.text();
      case "Float":
      case "Float32":
        return input.float();
      case "Principal":
        return this.#readPrincipal();
      case "Blob":
        return this.#node(undefined, () => input.blob());
      case "Region":
        return this.#node(undefined, () => this.readRegion(new Region(this.#memory, input.count())));
      case "Nat":
      case "Int":
      case "Nat64":
      case "Int64":
        return input.integer();
      default:
        return Number(input.integer());
    }
  }

  /** A node without `shape` has no contents beyond what `create` reads. */
  #node(shape: ResolvedShape | undefined, create: () => object): object {
    const mention = this.#input.count();
    const number = mention === 0 ? this.#nodes.push(create()) - 1 : Math.floor((mention - 1) / 2);
    const node = this.#nodes[number];
    if (node === undefined) throw new RangeError("a value refers to one that does not exist");
    if (mention % 2 === 0 && shape !== undefined) this.#unread.push(node, shape);
    return node;
  }

  #readInto(node: Slots, key: string | number, shape: Shape): void {
    const value = this.#read(shape);
    // A slot seen as `Any` must not erase what another type has told of it.
    if (value !== undefined || !Object.hasOwn(node, key)) setSlot(node, key, value);
  }

  #readContents(node: Slots, shape: ResolvedShape): void {
    switch (shape.kind) {
      case "record":
        for (const field of shape.fields) this.#readInto(node, field.name, field.shape);
        return;
      case "tuple":
        return shape.items.forEach((item, index) => this.#readInto(node, index, item));
      case "variant":
        return this.#readInto(node, "value", shape.tags.get(node.tag as string) as Shape);
      case "actor":
        addMethods(node, shape);
        return;
      case "array":
        return this.#readRows(node, [shape.element]);
      case "opaque": {
        const columns = itemColumns(shape.item);
        const filling = this.#fillings.get(node) ?? { name: shape.name, width: columns.length, cells: [] };
        this.#fillings.set(node, filling);
        return this.#readRows(filling.cells as unknown as Slots, columns);
      }
    }
  }

  #readRows(cells: Slots, columns: readonly Shape[]): void {
    const cellCount = this.#input.count() * columns.length;
    for (let index = 0; index < cellCount; index++)
      this.#readInto(cells, index, columns[index % columns.length]);
  }
}
