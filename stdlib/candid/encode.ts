import { unwrap } from "../runtime/option.js";
import { principalOfActor, targetOf } from "../runtime/reference.js";
import type { Shape } from "../runtime/shape.js";
import { writePrimitive, writePrincipal } from "./primitives.js";
import { signatureOf } from "./signature.js";
import type { CandidType, VectorType } from "./types.js";
import { Writer } from "./writer.js";

/** What is left to write, last first: pairs of a value and its type. A list may be deeper than the call stack. */
type Pending = unknown[];

/** Motoko's `to_candid`: a Candid message of `values`, each described by the shape at its position. */
export function toCandid(values: readonly unknown[], shapes: readonly Shape[]): Uint8Array {
  const { types, header } = signatureOf(shapes);
  const writer = new Writer();
  writer.bytes(header);
  const pending: Pending = [];
  for (let index = types.length - 1; index >= 0; index--) pending.push(values[index], types[index]);
  while (pending.length > 0) {
    const type = pending.pop() as CandidType;
    writeOpening(writer, type, pending.pop(), pending);
  }
  return writer.finish();
}

/** Writes the bytes that `value` starts with, and adds its parts to `pending`. */
function writeOpening(writer: Writer, type: CandidType, value: unknown, pending: Pending): void {
  switch (type.kind) {
    case "primitive":
      return writePrimitive(writer, type, value);
    case "opt":
      writer.byte(value === null ? 0 : 1);
      if (value !== null) pending.push(unwrap(value), type.inner);
      return;
    case "vec":
      if (type.heldAs === "blob") return writer.blob(value as Uint8Array);
      return writeVectorOpening(writer, type, value as readonly unknown[], pending);
    case "record":
      for (let index = type.fields.length - 1; index >= 0; index--) {
        const field = type.fields[index];
        pending.push((value as Record<string, unknown>)[field.key], field.type);
      }
      return;
    case "variant": {
      const { tag, value: payload } = value as { tag: string; value?: unknown };
      const index = type.fields.findIndex((field) => field.key === tag);
      writer.count(index);
      pending.push(payload, type.fields[index].type);
      return;
    }
    case "func": {
      const { principal, name } = targetOf(value);
      writer.byte(1);
      writePrincipal(writer, principal);
      return writer.text(name);
    }
    case "service":
      return writePrincipal(writer, principalOfActor(value));
  }
}

function writeVectorOpening(
  writer: Writer,
  { inner }: VectorType,
  items: readonly unknown[],
  pending: Pending,
): void {
  writer.count(items.length);
  if (inner.kind === "primitive") for (const item of items) writePrimitive(writer, inner, item);
  else for (let index = items.length - 1; index >= 0; index--) pending.push(items[index], inner);
}
