// Values that pass between JavaScript and a canister are checked and copied, so neither side can change
// what the other holds.
import { Principal } from "@icp-sdk/core/principal";
import { some, unwrap } from "../runtime/option.js";
import { actorReference, addressOf, sharedFunction, targetOf } from "../runtime/reference.js";
import { resolveShape, type PrimitiveShapeName, type ResolvedShape, type Shape } from "../runtime/shape.js";
import { actorHandle, methodHandle, principalOfHandle } from "./handle.js";
import { storageOf } from "./collections.js";
import { describeShape } from "./shape-relations.js";
import { setSlot, type Slots } from "./slots.js";
import type { Subnet } from "./subnet.js";

/** Copies values from JavaScript. A `TypeError` names the first part that does not fit its shape. */
export function copyIn(
  subnet: Subnet,
  values: readonly unknown[],
  shapes: readonly Shape[],
  owner: string,
  noun = "argument",
): readonly unknown[] {
  if (!Array.isArray(values) || values.length !== shapes.length) {
    const found = Array.isArray(values) ? values.length : describeValue(values);
    throw new TypeError(
      `${owner}: expected ${shapes.length} ${noun}${shapes.length === 1 ? "" : "s"}, got ${found}`,
    );
  }
  return values.length === 0
    ? values
    : new Copier(subnet, undefined, `${owner}: ${noun}`).copy(values, shapes);
}

/** Copies values for JavaScript. Actors and shared functions among them will be called as `caller`. */
export function copyOut(
  subnet: Subnet,
  values: readonly unknown[],
  shapes: readonly Shape[],
  caller: Principal,
): readonly unknown[] {
  return values.length === 0 ? values : new Copier(subnet, caller, "value").copy(values, shapes);
}

function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "object") return "an object";
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return `the ${typeof value} ${text.length > 40 ? `${text.slice(0, 40)}…` : text}`;
}

const MISFIT = Symbol("misfit");

interface Scalar {
  readonly expected: string;
  copy(value: unknown): unknown;
}

function checked(expected: string, fits: (value: unknown) => boolean): Scalar {
  return { expected, copy: (value) => (fits(value) ? value : MISFIT) };
}

function smallInteger(lowest: number, highest: number): Scalar {
  return {
    expected: `a whole number from ${lowest} to ${highest}`,
    // Adding zero turns -0 into 0.
    copy: (value) =>
      typeof value === "number" && Number.isInteger(value) && value >= lowest && value <= highest
        ? value + 0
        : MISFIT,
  };
}

function wideInteger(lowest: bigint, highest: bigint): Scalar {
  const expected = `a bigint from ${lowest} to ${highest}`;
  return checked(expected, (value) => typeof value === "bigint" && value >= lowest && value <= highest);
}

const LONGEST_PRINCIPAL = 29;

/** Also takes the principals of another copy of their library. */
export function asPrincipal(value: unknown): Principal | undefined {
  if (!Principal.isPrincipal(value)) return undefined;
  const bytes = value.toUint8Array();
  return bytes.length > LONGEST_PRINCIPAL ? undefined : Principal.fromUint8Array(new Uint8Array(bytes));
}

const SCALARS: Readonly<Record<PrimitiveShapeName, Scalar>> = {
  Null: checked("null", (value) => value === null),
  Bool: checked("a boolean", (value) => typeof value === "boolean"),
  Char: checked(
    "a string of one code point",
    (value) => typeof value === "string" && /^\P{Cs}$/u.test(value),
  ),
  Text: checked(
    "a string with no lone surrogate",
    (value) => typeof value === "string" && value.isWellFormed(),
  ),
  Blob: {
    expected: "a Uint8Array",
    copy: (value) => (value instanceof Uint8Array ? new Uint8Array(value) : MISFIT),
  },
  Principal: { expected: "a Principal object", copy: (value) => asPrincipal(value) ?? MISFIT },
  Region: checked("which cannot be shared", () => false),
  Float: checked("a number", (value) => typeof value === "number"),
  Float32: {
    expected: "a number",
    copy: (value) => (typeof value === "number" ? Math.fround(value) : MISFIT),
  },
  Any: { expected: "anything", copy: () => undefined },
  None: checked("which has no values", () => false),
  Nat: checked("a bigint from 0", (value) => typeof value === "bigint" && value >= 0n),
  Int: checked("a bigint", (value) => typeof value === "bigint"),
  Nat8: smallInteger(0, 2 ** 8 - 1),
  Nat16: smallInteger(0, 2 ** 16 - 1),
  Nat32: smallInteger(0, 2 ** 32 - 1),
  Nat64: wideInteger(0n, 2n ** 64n - 1n),
  Int8: smallInteger(-(2 ** 7), 2 ** 7 - 1),
  Int16: smallInteger(-(2 ** 15), 2 ** 15 - 1),
  Int32: smallInteger(-(2 ** 31), 2 ** 31 - 1),
  Int64: wideInteger(-(2n ** 63n), 2n ** 63n - 1n),
};

type Key = string | number;

/** A copy whose parts are still to be filled in. */
interface Container {
  readonly source: Slots;
  readonly target: Slots;
  readonly shape: ResolvedShape;
  readonly parent: Container | undefined;
  readonly key: Key;
  readonly depth: number;
  /** The ancestor at the last depth that is a power of two. A value that contains itself meets it again. */
  readonly landmark: unknown;
}

const MOST_STEPS_SHOWN = 12;

/** Works depth first from a stack of its own, since a list can be deeper than JavaScript's. */
class Copier {
  readonly #subnet: Subnet;
  /** Set when copying out. */
  readonly #caller: Principal | undefined;
  readonly #subject: string;
  readonly #unfilled: Container[] = [];
  readonly #collections: (() => void)[] = [];

  constructor(subnet: Subnet, caller: Principal | undefined, subject: string) {
    this.#subnet = subnet;
    this.#caller = caller;
    this.#subject = subject;
  }

  copy(values: readonly unknown[], shapes: readonly Shape[]): unknown[] {
    const copies = shapes.map((shape, index) => this.#copy(values[index], shape, undefined, index));
    for (let next = this.#unfilled.pop(); next !== undefined; next = this.#unfilled.pop()) this.#fill(next);
    for (const fill of this.#collections.reverse()) fill();
    return copies;
  }

  #copy(source: unknown, sourceShape: Shape, parent: Container | undefined, key: Key): unknown {
    let value = source;
    let shape = resolveShape(sourceShape);
    let optionDepth = 0;
    for (; shape.kind === "option" && value !== null; optionDepth++) {
      value = unwrap(value);
      const payload = resolveShape(shape.payload);
      if (payload === shape && value === source) this.#refuse(parent, key, "expected nested options", value);
      shape = payload;
    }
    let copy = shape.kind === "option" ? null : this.#copyPayload(value, shape, parent, key);
    if (copy === MISFIT) {
      const detail = shape.kind === "primitive" ? ` (${SCALARS[shape.name].expected})` : "";
      this.#refuse(
        parent,
        key,
        `expected ${describeShape(shape)}${detail}${optionDepth ? " or null" : ""}`,
        value,
      );
    }
    for (; optionDepth > 0; optionDepth--) copy = some(copy);
    return copy;
  }

  #copyPayload(value: unknown, shape: ResolvedShape, parent: Container | undefined, key: Key): unknown {
    if (shape.kind === "primitive") return SCALARS[shape.name].copy(value);
    if (shape.kind === "tuple" && shape.items.length === 0) return value === undefined ? value : MISFIT;
    if (shape.kind === "method") {
      if (typeof value !== "function" || addressOf(value) === undefined) return MISFIT;
      const { principal, name } = targetOf(value);
      const caller = this.#caller;
      return caller
        ? methodHandle(this.#subnet, { principal, name }, shape, caller)
        : sharedFunction({ principal, name }, shape);
    }
    if (typeof value !== "object" || value === null) return MISFIT;
    switch (shape.kind) {
      case "actor": {
        const principal = principalOfHandle(this.#subnet, value);
        if (principal === undefined) return MISFIT;
        return this.#caller
          ? actorHandle(this.#subnet, principal, shape, this.#caller)
          : actorReference(principal, shape);
      }
      case "array":
        return Array.isArray(value) ? this.#open(value, [], shape, parent, key) : MISFIT;
      case "tuple":
        if (!Array.isArray(value) || value.length !== shape.items.length) return MISFIT;
        return this.#open(value, [], shape, parent, key);
      case "record":
      case "variant":
        return Array.isArray(value) ? MISFIT : this.#open(value, {}, shape, parent, key);
      case "opaque":
        return this.#copyCollection(value, shape, parent, key);
      default:
        return MISFIT;
    }
  }

  #copyCollection(
    value: object,
    shape: Extract<Shape, { kind: "opaque" }>,
    parent: Container | undefined,
    key: Key,
  ): unknown {
    const storage = storageOf(shape.name);
    const collection = storage.create();
    if (Object.getPrototypeOf(collection) !== Object.getPrototypeOf(value)) return MISFIT;
    if (!Object.keys(collection as object).every((property) => property in value)) return MISFIT;
    const items: unknown[] = [];
    this.#open(
      storage.items(value),
      items,
      { kind: "array", mutable: false, element: shape.item },
      parent,
      key,
    );
    this.#collections.push(() => storage.fill(collection, items));
    return collection;
  }

  #open(
    source: object,
    target: object,
    shape: ResolvedShape,
    parent: Container | undefined,
    key: Key,
  ): object {
    if (source === parent?.landmark)
      this.#refuse(parent, key, "expected a value that does not contain itself", source);
    const depth = (parent?.depth ?? 0) + 1;
    const landmark = (depth & (depth - 1)) === 0 ? source : parent?.landmark;
    this.#unfilled.push({
      source: source as Slots,
      target: target as Slots,
      shape,
      parent,
      key,
      depth,
      landmark,
    });
    return target;
  }

  #fill(container: Container): void {
    const { source, target, shape } = container;
    const fill = (key: Key, part: Shape): void =>
      setSlot(target, key, this.#copy(source[key], part, container, key));
    if (shape.kind === "array") {
      for (let index = 0; index < (source.length as number); index++) fill(index, shape.element);
    } else if (shape.kind === "tuple") {
      shape.items.forEach((item, index) => fill(index, item));
    } else if (shape.kind === "record") {
      for (const field of shape.fields) fill(field.name, field.shape);
    } else if (shape.kind === "variant") {
      const { tag } = source;
      const payload =
        shape.tags.get(tag as string) ??
        this.#refuse(container, "tag", `expected one of ${[...shape.tags.keys()].join(", ")}`, tag);
      target.tag = tag;
      const value = this.#copy(source.value, payload, container, "value");
      if (value !== undefined) target.value = value;
    }
  }

  #refuse(parent: Container | undefined, lastKey: Key, expectation: string, found: unknown): never {
    const steps: string[] = [];
    let key = lastKey;
    for (let container = parent; container !== undefined; container = container.parent) {
      steps.push(typeof key === "number" ? `[${key}]` : `.${key}`);
      key = container.key;
    }
    const path =
      (steps.length > MOST_STEPS_SHOWN ? "…" : "") + steps.slice(0, MOST_STEPS_SHOWN).reverse().join("");
    const place = `${this.#subject} ${(key as number) + 1}${path === "" ? "" : ` at ${path}`}`;
    throw new TypeError(`${place}: ${expectation}, got ${describeValue(found)}`);
  }
}
