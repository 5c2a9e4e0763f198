// Typed, little-endian access to a region. Every access traps unless it lies within the region.
import { currentHost } from "../runtime/host.js";
import type { Region } from "../runtime/region.js";
import { trap } from "../runtime/trap.js";

export type { Region };
export { newRegion as new };

const scratch = new DataView(new ArrayBuffer(8));
const [ONE_BYTE, TWO_BYTES, FOUR_BYTES, EIGHT_BYTES] = [1, 2, 4, 8].map(
  (length) => new Uint8Array(scratch.buffer, 0, length),
);

function load(region: Region, offset: bigint, bytes: Uint8Array): DataView {
  region.read(region.checkRange(offset, bytes.length), bytes);
  return scratch;
}

/** A new region of no pages. */
function newRegion(): Region {
  return currentHost().stableMemory.newRegion();
}

/** The number that identifies the region within its canister. */
export function id(self: Region): bigint {
  return BigInt(self.id);
}

/** The region's size, in pages of 64 KiB. */
export function size(self: Region): bigint {
  return BigInt(self.pageCount);
}

/** Adds zeroed pages. Returns the previous size, or the largest Nat64 if there is no room. */
export function grow(self: Region, newPages: bigint): bigint {
  return self.grow(newPages);
}

/** The `size` bytes at `offset`. */
export function loadBlob(self: Region, offset: bigint, size: bigint): Uint8Array {
  if (size > 0xffff_ffff_ffff_ffffn) trap("Blob size out of bounds");
  const start = self.checkRange(offset, Number(size));
  const blob = new Uint8Array(Number(size));
  self.read(start, blob);
  return blob;
}

/** Writes bytes at `offset`. */
export function storeBlob(self: Region, offset: bigint, value: Uint8Array): void {
  self.write(self.checkRange(offset, value.length), value);
}

/** The Nat8 at `offset`. */
export function loadNat8(self: Region, offset: bigint): number {
  return load(self, offset, ONE_BYTE).getUint8(0);
}

/** Writes a Nat8 at `offset`. */
export function storeNat8(self: Region, offset: bigint, value: number): void {
  scratch.setUint8(0, value);
  storeBlob(self, offset, ONE_BYTE);
}

/** The Nat16 at `offset`. */
export function loadNat16(self: Region, offset: bigint): number {
  return load(self, offset, TWO_BYTES).getUint16(0, true);
}

/** Writes a Nat16 at `offset`. */
export function storeNat16(self: Region, offset: bigint, value: number): void {
  scratch.setUint16(0, value, true);
  storeBlob(self, offset, TWO_BYTES);
}

/** The Nat32 at `offset`. */
export function loadNat32(self: Region, offset: bigint): number {
  return load(self, offset, FOUR_BYTES).getUint32(0, true);
}

/** Writes a Nat32 at `offset`. */
export function storeNat32(self: Region, offset: bigint, value: number): void {
  scratch.setUint32(0, value, true);
  storeBlob(self, offset, FOUR_BYTES);
}

/** The Nat64 at `offset`. */
export function loadNat64(self: Region, offset: bigint): bigint {
  return load(self, offset, EIGHT_BYTES).getBigUint64(0, true);
}

/** Writes a Nat64 at `offset`. */
export function storeNat64(self: Region, offset: bigint, value: bigint): void {
  scratch.setBigUint64(0, value, true);
  storeBlob(self, offset, EIGHT_BYTES);
}

/** The Int8 at `offset`. */
export function loadInt8(self: Region, offset: bigint): number {
  return load(self, offset, ONE_BYTE).getInt8(0);
}

/** Writes an Int8 at `offset`. */
export function storeInt8(self: Region, offset: bigint, value: number): void {
  scratch.setInt8(0, value);
  storeBlob(self, offset, ONE_BYTE);
}

/** The Int16 at `offset`. */
export function loadInt16(self: Region, offset: bigint): number {
  return load(self, offset, TWO_BYTES).getInt16(0, true);
}

/** Writes an Int16 at `offset`. */
export function storeInt16(self: Region, offset: bigint, value: number): void {
  scratch.setInt16(0, value, true);
  storeBlob(self, offset, TWO_BYTES);
}

/** The Int32 at `offset`. */
export function loadInt32(self: Region, offset: bigint): number {
  return load(self, offset, FOUR_BYTES).getInt32(0, true);
}

/** Writes an Int32 at `offset`. */
export function storeInt32(self: Region, offset: bigint, value: number): void {
  scratch.setInt32(0, value, true);
  storeBlob(self, offset, FOUR_BYTES);
}

/** The Int64 at `offset`. */
export function loadInt64(self: Region, offset: bigint): bigint {
  return load(self, offset, EIGHT_BYTES).getBigInt64(0, true);
}

/** Writes an Int64 at `offset`. */
export function storeInt64(self: Region, offset: bigint, value: bigint): void {
  scratch.setBigInt64(0, value, true);
  storeBlob(self, offset, EIGHT_BYTES);
}

/** The Float at `offset`. */
export function loadFloat(self: Region, offset: bigint): number {
  return load(self, offset, EIGHT_BYTES).getFloat64(0, true);
}

/** Writes a Float at `offset`. */
export function storeFloat(self: Region, offset: bigint, value: number): void {
  scratch.setFloat64(0, value, true);
  storeBlob(self, offset, EIGHT_BYTES);
}
