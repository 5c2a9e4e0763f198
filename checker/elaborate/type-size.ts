// Each of `let b = (a, a); let c = (b, b); …` doubles a type, which the translation would have to write out.
import type { Span } from "../../parser/source.js";
import { componentsOf, LazyField } from "../expand.js";
import { INVALID, type Type } from "../types.js";
import type { Context } from "./context.js";
import { isTainted } from "./mismatch.js";

const MAX_TYPE_SIZE = 1_000_000;

const sizes = new WeakMap<Type, number>();

function sizeOf(type: Type): number {
  if (type.kind === "primitive") return 1;
  let size = sizes.get(type);
  if (size === undefined) {
    // An object literal's members get their types later.
    const isOpen =
      type.kind === "object" && [...type.fields.values()].some((field) => field instanceof LazyField);
    size = isOpen ? 1 : componentsOf(type).reduce((sum, component) => sum + sizeOf(component), 1);
    sizes.set(type, size);
  }
  return size;
}

/** The inferred type of the declaration at `span`, unless it is too large. */
export function limitSize(type: Type, span: Span, { file }: Context): Type {
  if (sizeOf(type) <= MAX_TYPE_SIZE) return type;
  if (isTainted(type)) return INVALID;
  const hint = "give names to its repeated parts with `type`, and annotate the declarations";
  file.error(span, "T0004", "the type of this value has over 1,000,000 parts when written out", { hint });
  return INVALID;
}
