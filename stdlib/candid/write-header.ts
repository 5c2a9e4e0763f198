import { CONSTRUCTOR_CODES, MAGIC, PRIMITIVE_CODES, type CandidType } from "./types.js";
import { Writer } from "./writer.js";

/** The magic bytes, the type table and the list of argument types. */
export function writeHeader(table: readonly CandidType[], argumentTypes: readonly CandidType[]): Uint8Array {
  const writer = new Writer();
  const indices = new Map(table.map((type, index) => [type, index]));

  function writeReference(type: CandidType): void {
    writer.code(type.kind === "primitive" ? PRIMITIVE_CODES[type.name] : (indices.get(type) as number));
  }

  function writeList<Item>(items: readonly Item[], writeItem: (item: Item) => void): void {
    writer.count(items.length);
    for (const item of items) writeItem(item);
  }

  function writeEntry(type: CandidType): void {
    if (type.kind === "primitive" || type.kind === "future") return;
    writer.code(CONSTRUCTOR_CODES[type.kind]);
    switch (type.kind) {
      case "opt":
      case "vec":
        return writeReference(type.inner);
      case "record":
      case "variant":
        return writeList(type.fields, (field) => {
          writer.count(field.id);
          writeReference(field.type);
        });
      case "func":
        writeList(type.parameters, writeReference);
        writeList(type.results, writeReference);
        return writeList(type.annotations, (annotation) => writer.byte(annotation));
      case "service":
        return writeList([...type.methods], ([name, method]) => {
          writer.text(name);
          writeReference(method);
        });
    }
  }

  writer.bytes(MAGIC);
  writeList(table, writeEntry);
  writeList(argumentTypes, writeReference);
  return writer.finish();
}
