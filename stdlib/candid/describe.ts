import type { CandidType, Field } from "./types.js";

/** Enough to recognise a type, and a bound for one that refers to itself. */
const MAX_DEPTH = 3;

/** The Motoko spelling of a type that came from a shape, for error messages. */
export function describe(type: CandidType, depth = 0): string {
  if (depth > MAX_DEPTH) return "…";
  const inner = (part: CandidType): string => describe(part, depth + 1);
  const member = ({ key, type }: Field): string => `${key} : ${inner(type)}`;
  switch (type.kind) {
    case "primitive": {
      const renamed: Partial<Record<string, string>> = {
        char: "Char",
        unit: "()",
        float64: "Float",
        reserved: "Any",
        empty: "None",
      };
      return renamed[type.heldAs ?? type.name] ?? type.name[0].toUpperCase() + type.name.slice(1);
    }
    case "opt":
      return `?${inner(type.inner)}`;
    case "vec":
      return type.heldAs === "blob" ? "Blob" : `[${inner(type.inner)}]`;
    case "record":
      if (type.heldAs === "tuple") return `(${type.fields.map((field) => inner(field.type)).join(", ")})`;
      return `{${type.fields.map(member).sort().join("; ")}}`;
    case "variant":
      return `{#${type.fields.map(member).sort().join("; #").replaceAll(" : ()", "")}}`;
    default:
      return type.kind === "func" ? "a shared function" : "an actor";
  }
}
