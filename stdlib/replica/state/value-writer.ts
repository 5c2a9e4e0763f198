// Values are saved as a graph. Each compound value is a node, numbered at its first mention and written
// once for each type it is seen at, which keeps sharing and cycles. Contents follow breadth first.
import { Nested, unwrap } from "../../runtime/option.js";
import type { Principal } from "../../runtime/principal.js";
import { principalOfActor, targetOf } from "../../runtime/reference.js";
import type { Region } from "../../runtime/region.js";
import { resolveShape, Shape, type ResolvedShape } from "../../runtime/shape.js";
import type { Weak } from "../../runtime/weak.js";
import { storageOf } from "../collections.js";
import type { Slots } from "../slots.js";
import type { ByteWriter } from "./bytes.js";
import { isUnit, itemColumns, tagsOf } from "./types.js";

/** A `Map` throws at 2^24 entries. */
const MAP_CAPACITY = 2 ** 23;

export class ValueWriter {
  readonly #out: ByteWriter;
  readonly #numbers = [new Map<object, number>()];
  /** The shape at which each node was first seen, and any later ones. */
  readonly #firstShapes: ResolvedShape[] = [];
  readonly #laterShapes = new Map<number, ResolvedShape[]>();
  #unwritten: unknown[] = [];

  constructor(out: ByteWriter) {
    this.#out = out;
  }

  /** Writes the values, then the contents of all the nodes that they reach. */
  writeAll(values: readonly unknown[], shapes: readonly Shape[]): void {
    shapes.forEach((shape, index) => this.#write(values[index], shape));
    while (this.#unwritten.length > 0) {
      const level = this.#unwritten;
      this.#unwritten = [];
      for (let index = 0; index < level.length; index += 2) {
        this.#writeContents(level[index] as Slots, level[index + 1] as ResolvedShape);
      }
    }
  }

  writeRegion(region: Region): void {
    this.#out.count(region.pageCount);
    this.#out.count(region.pages.size);
    for (const [number, page] of region.pages) {
      let length = page.length;
      while (length > 0 && page[length - 1] === 0) length--;
      this.#out.count(number);
      this.#out.blob(page.subarray(0, length));
    }
  }

  #write(source: unknown, sourceShape: Shape): void {
    const out = this.#out;
    let value = source;
    let shape = resolveShape(sourceShape);
    for (; shape.kind === "option"; shape = resolveShape(shape.payload)) {
      out.count(value === null ? 0 : 1);
      if (value === null) return;
      value = unwrap(value);
    }
    switch (shape.kind) {
      case "primitive":
        return this.#writePrimitive(value, shape);
      case "weak":
        return this.#write((value as Weak<unknown>).get(), Shape.option(shape.target));
      case "method": {
        const { principal, name } = targetOf(value);
        out.blob(principal.toUint8Array());
        return out.text(name);
      }
      case "actor":
        if (this.#mention(value as object, shape)) out.blob(principalOfActor(value).toUint8Array());
        return;
      case "variant": {
        const { tag } = value as { readonly tag: string };
        out.count(tagsOf(shape).indexOf(tag));
        if (!isUnit(resolveShape(shape.tags.get(tag) as Shape))) this.#mention(value as object, shape);
        return;
      }
      default:
        if (!isUnit(shape)) this.#mention(value as object, shape);
    }
  }

  #writePrimitive(value: unknown, shape: Extract<Shape, { kind: "primitive" }>): void {
    const out = this.#out;
    switch (shape.name) {
      case "Null":
      case "None":
        return;
      case "Any":
        // Nothing of it can be read, but the same slot may be seen elsewhere as an option.
        return out.count(value === null ? 1 : value instanceof Nested ? value.depth + 1 : 0);
      case "Bool":
        return out.count(value ? 1 : 0);
      case "Char":
      case "Text":
        return out.text(value as string);
      case "Float":
      case "Float32":
        return out.float(value as number);
      case "Principal":
        return out.blob((value as Principal).toUint8Array());
      case "Blob":
        if (this.#mention(value as object, Shape.Blob as ResolvedShape)) out.blob(value as Uint8Array);
        return;
      case "Region":
        if (!this.#mention(value as object, Shape.Region as ResolvedShape)) return;
        out.count((value as Region).id);
        return this.writeRegion(value as Region);
      default:
        return out.integer(value as bigint | number);
    }
  }

  /** Writes 0 for a new node, 2n + 1 for node n, or 2n + 2 for node n at a new type. True if it is new. */
  #mention(node: object, shape: ResolvedShape): boolean {
    const number = this.#numberOf(node);
    if (number === undefined) {
      if (this.#numbers[0].size === MAP_CAPACITY) this.#numbers.unshift(new Map());
      this.#numbers[0].set(node, this.#firstShapes.push(shape) - 1);
      this.#out.count(0);
    } else if (this.#firstShapes[number] === shape || this.#laterShapes.get(number)?.includes(shape)) {
      this.#out.count(2 * number + 1);
      return false;
    } else {
      this.#laterShapes.set(number, [...(this.#laterShapes.get(number) ?? []), shape]);
      this.#out.count(2 * number + 2);
    }
    if (shape.kind !== "primitive") this.#unwritten.push(node, shape);
    return number === undefined;
  }

  #numberOf(node: object): number | undefined {
    for (const numbers of this.#numbers) {
      const number = numbers.get(node);
      if (number !== undefined) return number;
    }
    return undefined;
  }

  #writeContents(node: Slots, shape: ResolvedShape): void {
    switch (shape.kind) {
      case "record":
        for (const field of shape.fields) this.#write(node[field.name], field.shape);
        return;
      case "tuple":
        return shape.items.forEach((item, index) => this.#write(node[index], item));
      case "variant":
        return this.#write(node.value, shape.tags.get(node.tag as string) as Shape);
      case "array":
        this.#out.count(node.length as number);
        for (let index = 0; index < (node.length as number); index++) this.#write(node[index], shape.element);
        return;
      case "opaque": {
        const items = storageOf(shape.name).items(node);
        const columns = itemColumns(shape.item);
        this.#out.count(items.length);
        for (const item of items) {
          if (columns.length === 1) this.#write(item, columns[0]);
          else columns.forEach((column, index) => this.#write((item as unknown[])[index], column));
        }
      }
    }
  }
}
