// How the values of a Motoko type are held.
import { promote } from "../../checker/expand.js";
import { NONE, type PrimitiveName, type Type } from "../../checker/types.js";

export function primitiveOf(type: Type): PrimitiveName | undefined {
  const structure = promote(type);
  return structure.kind === "primitive" ? structure.name : undefined;
}

/** Whether an option of it needs `some` and `unwrap`. */
export function canBeNull(type: Type): boolean {
  const { kind } = promote(type);
  return kind === "option" || kind === "any" || primitiveOf(type) === "Null";
}

export function isUnit(type: Type): boolean {
  const structure = promote(type);
  return structure.kind === "tuple" && structure.items.length === 0;
}

export function isNone(type: Type): boolean {
  return promote(type).kind === "none";
}

/** The payload of an option; None for the type of `null`. */
export function payloadOf(type: Type): Type {
  const structure = promote(type);
  return structure.kind === "option" ? structure.payload : NONE;
}

export function scalarOf(
  name: PrimitiveName | undefined,
): "bigint" | "number" | "string" | "boolean" | undefined {
  switch (name) {
    case "Nat":
    case "Int":
    case "Nat64":
    case "Int64":
      return "bigint";
    case "Text":
    case "Char":
      return "string";
    case "Bool":
      return "boolean";
    default:
      return name && /^(Nat|Int|Float)/.test(name) ? "number" : undefined;
  }
}

/** Whether `===` compares its values as Motoko does. */
export function isScalar(type: Type): boolean {
  return scalarOf(primitiveOf(type)) !== undefined;
}

/** Whether TypeScript narrows a variable of it to the type of what is assigned. */
export function isNarrowable(type: Type): boolean {
  return isUnion(type) || primitiveOf(type) === "Bool";
}

export function isUnion(type: Type): boolean {
  const { kind } = promote(type);
  return kind === "option" || kind === "variant";
}
