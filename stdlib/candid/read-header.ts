import { compareText } from "../runtime/text.js";
import { malformed, type Reader } from "./reader.js";
import {
  CONSTRUCTOR_CODES,
  MAGIC,
  PRIMITIVE_CODES,
  type CandidType,
  type Field,
  type PrimitiveName,
  type ServiceType,
} from "./types.js";

export interface Header {
  readonly tableSize: number;
  readonly argumentTypes: readonly CandidType[];
}

const PRIMITIVES_BY_CODE = new Map<number, CandidType>(
  Object.entries(PRIMITIVE_CODES).map(([name, code]) => [
    code,
    { kind: "primitive", name: name as PrimitiveName },
  ]),
);

/** Reads and validates all that comes before a message's values. Its type table may take `tableLimit` bytes. */
export function readHeader(reader: Reader, tableLimit: number): Header {
  const messageEnd = reader.end;
  if (messageEnd === 0) {
    malformed("empty input. Expected Candid-encoded argument, but received a zero-length argument");
  }
  if (messageEnd < MAGIC.length) malformed("word read out of buffer");
  if (MAGIC.some((byte) => reader.byte() !== byte)) malformed("missing magic bytes");
  const tableSize = reader.count();
  if (reader.position + tableSize >= messageEnd) malformed("too many types");

  // An entry may refer to later ones, so each is an empty object that is filled in when its turn comes.
  const table: CandidType[] = [];
  const entryAt = (index: number): CandidType => (table[index] ??= {} as CandidType);
  const readReference = (): CandidType => {
    const code = reader.code();
    if (code >= 0 && code < tableSize) return entryAt(code);
    return PRIMITIVES_BY_CODE.get(code) ?? malformed("invalid type argument");
  };

  reader.end = Math.min(messageEnd, reader.position + tableLimit);
  for (let index = 0; index < tableSize; index++)
    Object.assign(entryAt(index), readEntry(reader, readReference));
  reader.end = messageEnd;
  for (const type of table) if (type.kind === "service") checkMethods(type);
  return { tableSize, argumentTypes: readList(reader, readReference) };
}

function readList<Item>(reader: Reader, readItem: () => Item): Item[] {
  const items: Item[] = [];
  for (let left = reader.count(); left > 0; left--) items.push(readItem());
  return items;
}

function readEntry(reader: Reader, readReference: () => CandidType): CandidType {
  const code = reader.code();
  switch (code) {
    case CONSTRUCTOR_CODES.opt:
      return { kind: "opt", inner: readReference() };
    case CONSTRUCTOR_CODES.vec:
      return { kind: "vec", inner: readReference() };
    case CONSTRUCTOR_CODES.record:
      return { kind: "record", fields: readFields(reader, readReference) };
    case CONSTRUCTOR_CODES.variant:
      return { kind: "variant", fields: readFields(reader, readReference) };
    case CONSTRUCTOR_CODES.func:
      return {
        kind: "func",
        parameters: readList(reader, readReference),
        results: readList(reader, readReference),
        annotations: [...new Set(readList(reader, () => readAnnotation(reader)))].sort(),
      };
    case CONSTRUCTOR_CODES.service:
      return { kind: "service", methods: readMethods(reader, readReference) };
  }
  if (code >= 0) malformed("illegal type table");
  if (PRIMITIVES_BY_CODE.has(code)) malformed("primitive type in type table");
  reader.advance(reader.count());
  return { kind: "future" };
}

function readFields(reader: Reader, readReference: () => CandidType): Field[] {
  let previous = -1;
  return readList(reader, () => {
    const id = reader.count();
    if (id <= previous || id > 0xffff_ffff) malformed("variant or record tag out of order");
    previous = id;
    return { id, key: id, type: readReference() };
  });
}

function readAnnotation(reader: Reader): number {
  const annotation = reader.byte();
  return annotation >= 1 && annotation <= 3 ? annotation : malformed("func annotation not within 1..3");
}

function readMethods(reader: Reader, readReference: () => CandidType): Map<string, CandidType> {
  let previous: string | undefined;
  return new Map(
    readList(reader, () => {
      const name = reader.text();
      if (previous !== undefined && compareText(previous, name) >= 0)
        malformed("service method names out of order");
      previous = name;
      return [name, readReference()];
    }),
  );
}

function checkMethods(service: ServiceType): void {
  for (const { kind } of service.methods.values()) {
    if (kind === "primitive") malformed("service method arg not a constructor type");
    if (kind !== "func") malformed("service method arg not a function type");
  }
}
