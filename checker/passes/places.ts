// What is assumed about each part of a matched value while patterns are tried against it.
import { promote } from "../expand.js";
import type { Constant } from "../tree.js";
import { ANY, type Type } from "../types.js";

/** Tells values of one type apart: a tag's name, `SOME`, or a literal. */
export type Form = Exclude<Constant, Uint8Array>;

export const SOME: Form = "?";

export function formOfConstant(value: Constant): Form {
  return value instanceof Uint8Array ? value.join() : value;
}

const FORM_COUNTS: Readonly<Record<string, number>> = {
  Null: 1,
  Bool: 2,
  Nat8: 256,
  Int8: 256,
  Nat16: 65536,
  Int16: 65536,
};
const EXAMPLE_DEPTH = 12;
const EXAMPLE_WIDTH = 200;

export class Place {
  readonly type: ReturnType<typeof promote>;
  /** The form that the value is assumed to have. */
  form: Form | undefined;
  /** The forms that it is assumed not to have. */
  readonly excluded = new Set<Form>();
  readonly #parts = new Map<Form, Place>();

  constructor(type: Type) {
    this.type = promote(type);
  }

  /** A tuple's item by position, a record's field or a tag's payload by name, or `SOME`'s payload. */
  part(key: Form): Place {
    let part = this.#parts.get(key);
    if (!part) this.#parts.set(key, (part = new Place(this.#typeOfPart(key) ?? ANY)));
    return part;
  }

  #typeOfPart(key: Form): Type | undefined {
    const { type } = this;
    switch (type.kind) {
      case "tuple":
        return type.items[key as number];
      case "object":
        return type.fields.get(key as string)?.type;
      case "variant":
        return type.tags.get(key as string)?.type;
      case "option":
        return type.payload;
      default:
        return type;
    }
  }

  /** A pattern annotated with a supertype can name forms that the value cannot have. */
  mayHave(form: Form): boolean {
    const { type } = this;
    if (this.excluded.has(form)) return false;
    if (type.kind === "variant") return type.tags.has(form as string);
    if (type.kind !== "primitive") return true;
    if (type.name === "Null") return form === null;
    return type.name !== "Nat" || (form as bigint) >= 0n;
  }

  get isExhausted(): boolean {
    const { type } = this;
    if (type.kind === "variant") return this.excluded.size === type.tags.size;
    if (type.kind === "primitive") return this.excluded.size === FORM_COUNTS[type.name];
    // No value gets to a place of type None, and one of an invalid type must not cause more errors.
    return type.kind === "option"
      ? this.excluded.size === 2
      : type.kind === "none" || type.kind === "invalid";
  }

  /** A value that fits all assumptions, in Motoko's syntax, with `_` for any value. */
  example(): string {
    const text = this.#describe(EXAMPLE_DEPTH);
    return text.length > EXAMPLE_WIDTH ? `${text.slice(0, EXAMPLE_WIDTH)}…` : text;
  }

  #describe(depth: number): string {
    if (depth === 0) return "…";
    const { type } = this;
    const part = (key: Form): string => {
      const place = this.#parts.get(key);
      return place ? place.#describe(depth - 1) : "_";
    };
    if (type.kind === "tuple") return `(${type.items.map((_, position) => part(position)).join(", ")})`;
    if (type.kind === "object") {
      const fields = Array.from(this.#parts.keys(), (name) => `${name} = ${part(name)}`);
      const constrained = fields.filter((field) => !field.endsWith("= _"));
      return constrained.length > 0 ? `{ ${constrained.join("; ")} }` : "_";
    }
    const form = this.form === undefined && this.excluded.size > 0 ? this.#remainingForm() : this.form;
    if (form === undefined) return "_";
    if (type.kind === "option") return form === null ? "null" : `?${part(form)}`;
    if (type.kind === "variant") {
      if (type.tags.get(form as string)?.bare) return `#${form}`;
      const payload = part(form);
      return payload.startsWith("(") ? `#${form}${payload}` : `#${form}(${payload})`;
    }
    return typeof form === "string" ? quote(form, type.kind === "primitive" ? type.name : "") : String(form);
  }

  #remainingForm(): Form | undefined {
    const { type } = this;
    const isFree = (form: Form): boolean => !this.excluded.has(form);
    if (type.kind === "variant") return [...type.tags.keys()].find(isFree);
    if (type.kind === "option") return [null, SOME].find(isFree);
    if (type.kind !== "primitive") return undefined;
    const [sample] = this.excluded;
    if (typeof sample === "boolean") return !sample;
    const lowest = type.name === "Int8" ? -128 : type.name === "Int16" ? -32768 : 0;
    for (let index = 0; ; index++) {
      const number = lowest < 0 && index >= -lowest ? -lowest - 1 - index : index;
      const form = candidate(type.name, typeof sample === "bigint" ? BigInt(number) : number);
      if (isFree(form)) return form;
    }
  }
}

function candidate(typeName: string, number: number | bigint): Form {
  if (typeName === "Char") return String.fromCodePoint(0x61 + Number(number));
  if (typeName === "Text") return number === 0 ? "" : String(number);
  if (typeName === "Blob") return new Uint8Array(Number(number)).join();
  return number;
}

function quote(form: string, typeName: string): string {
  if (typeName === "Blob") {
    const bytes = form === "" ? [] : form.split(",");
    return `"${bytes.map((byte) => `\\${Number(byte).toString(16).padStart(2, "0")}`).join("")}"`;
  }
  const escaped = form.replace(
    /[\p{C}"'\\]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
  return typeName === "Char" ? `'${escaped}'` : `"${escaped}"`;
}
