// Candid's types as a graph. One comes from a message's type table, or from a shape; in the second case it
// also says how Motoko holds the value.
import type { Shape } from "../runtime/shape.js";

export const PRIMITIVE_CODES = {
  null: -1,
  bool: -2,
  nat: -3,
  int: -4,
  nat8: -5,
  nat16: -6,
  nat32: -7,
  nat64: -8,
  int8: -9,
  int16: -10,
  int32: -11,
  int64: -12,
  float32: -13,
  float64: -14,
  text: -15,
  reserved: -16,
  empty: -17,
  principal: -24,
} as const;

export const CONSTRUCTOR_CODES = {
  opt: -18,
  vec: -19,
  record: -20,
  variant: -21,
  func: -22,
  service: -23,
} as const;

export const ANNOTATION_CODES = { query: 1, oneway: 2, composite: 3 } as const;

export const MAGIC = [0x44, 0x49, 0x44, 0x4c];

export type PrimitiveName = keyof typeof PRIMITIVE_CODES;

export type CandidType =
  | PrimitiveType
  | OptionType
  | VectorType
  | RecordType
  | VariantType
  | FunctionType
  | ServiceType
  /** From a later version of Candid: its values can only be skipped. */
  | { readonly kind: "future" };

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
  /** Char travels as `nat32`, and `()` as `null`. */
  readonly heldAs?: "char" | "unit";
}

export interface OptionType {
  readonly kind: "opt";
  inner: CandidType;
}

export interface VectorType {
  readonly kind: "vec";
  inner: CandidType;
  readonly heldAs?: "blob";
}

export interface Field {
  readonly id: number;
  /** The property, tuple position or tag in Motoko's value. */
  readonly key: string | number;
  readonly type: CandidType;
}

export interface RecordType {
  readonly kind: "record";
  /** By ascending id. */
  fields: readonly Field[];
  readonly heldAs?: "tuple";
}

export interface VariantType {
  readonly kind: "variant";
  /** By ascending id. */
  fields: readonly Field[];
}

export interface FunctionType {
  readonly kind: "func";
  parameters: readonly CandidType[];
  results: readonly CandidType[];
  /** Ascending, each once. */
  annotations: readonly number[];
  readonly shape?: Shape;
}

export interface ServiceType {
  readonly kind: "service";
  /** In order of name. */
  readonly methods: Map<string, CandidType>;
  readonly shape?: Shape;
}

export const EMPTY: PrimitiveType = { kind: "primitive", name: "empty" };

export function isPrimitive(type: CandidType, name: PrimitiveName): boolean {
  return type.kind === "primitive" && type.name === name;
}

/** Whether a field or argument of this type may be left out, and then reads as null. */
export function isOptional(type: CandidType): boolean {
  return type.kind === "opt" || isPrimitive(type, "null") || isPrimitive(type, "reserved");
}

/** The field with this id, by bisection. */
export function findField(fields: readonly Field[], id: number): Field | undefined {
  let low = 0;
  for (let high = fields.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (fields[middle].id < id) low = middle + 1;
    else high = middle;
  }
  return fields[low]?.id === id ? fields[low] : undefined;
}
