// How each primitive value is written and read.
import { Principal } from "@icp-sdk/core/principal";
import { charToNat32, nat32ToChar } from "../prim/characters.js";
import { trap } from "../runtime/trap.js";
import { malformed, type Reader } from "./reader.js";
import type { PrimitiveName, PrimitiveType } from "./types.js";
import { scratch, type Writer } from "./writer.js";

const MAX_PRINCIPAL_BYTES = 29;

export const FIXED_WIDTHS: Readonly<Partial<Record<PrimitiveName, number>>> = {
  null: 0,
  reserved: 0,
  nat8: 1,
  int8: 1,
  nat16: 2,
  int16: 2,
  nat32: 4,
  int32: 4,
  float32: 4,
  nat64: 8,
  int64: 8,
  float64: 8,
};

export function writePrincipal(writer: Writer, principal: Principal): void {
  writer.byte(1);
  writer.blob(principal.toUint8Array());
}

export function writePrimitive(writer: Writer, type: PrimitiveType, value: unknown): void {
  switch (type.name) {
    case "nat":
      return writer.nat(value as bigint);
    case "int":
      return writer.int(value as bigint);
    case "text":
      return writer.text(value as string);
    case "principal":
      return writePrincipal(writer, value as Principal);
    case "bool":
    case "nat8":
    case "int8":
      return writer.byte(Number(value));
    case "null":
    case "reserved":
      return;
    case "empty":
      return trap("serializing value of type None");
    case "float32":
      scratch.setFloat32(0, value as number, true);
      break;
    case "float64":
      scratch.setFloat64(0, value as number, true);
      break;
    case "nat64":
    case "int64":
      scratch.setBigInt64(0, value as bigint, true);
      break;
    default:
      scratch.setInt32(0, type.heldAs === "char" ? charToNat32(value as string) : (value as number), true);
  }
  writer.fromScratch(FIXED_WIDTHS[type.name] as number);
}

export function readFlag(reader: Reader): boolean {
  const byte = reader.fixed(1).getUint8(0);
  return byte > 1 ? malformed("byte tag not 0 or 1") : byte === 1;
}

/** Candid also has opaque references, which the Internet Computer does not use. */
export function expectTransparent(reader: Reader, what: string): void {
  if (!readFlag(reader)) malformed(`unexpected ${what} reference`);
}

export function readPrincipal(reader: Reader, what: "principal" | "actor"): Principal {
  expectTransparent(reader, what);
  const length = reader.count();
  if (length > MAX_PRINCIPAL_BYTES) malformed("principal too long");
  return Principal.fromUint8Array(reader.bytes(length));
}

export function readPrimitive(reader: Reader, type: PrimitiveType): unknown {
  switch (type.name) {
    case "nat":
      return reader.nat();
    case "int":
      return reader.int();
    case "text":
      return reader.text();
    case "principal":
      return readPrincipal(reader, "principal");
    case "bool":
      return readFlag(reader);
    case "nat8":
      return reader.fixed(1).getUint8(0);
    case "int8":
      return reader.fixed(1).getInt8(0);
    case "nat16":
      return reader.fixed(2).getUint16(0, true);
    case "int16":
      return reader.fixed(2).getInt16(0, true);
    case "nat32": {
      const value = reader.fixed(4).getUint32(0, true);
      return type.heldAs === "char" ? nat32ToChar(value) : value;
    }
    case "int32":
      return reader.fixed(4).getInt32(0, true);
    case "nat64":
      return reader.fixed(8).getBigUint64(0, true);
    case "int64":
      return reader.fixed(8).getBigInt64(0, true);
    case "float32":
      return reader.fixed(4).getFloat32(0, true);
    case "float64":
      return reader.fixed(8).getFloat64(0, true);
    default:
      return type.heldAs === "unit" ? undefined : null;
  }
}
