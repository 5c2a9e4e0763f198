// The members that core's and base's Blob have in common.
import { blobToArray, hashBlob } from "../../prim/bytes.js";
import { compareBlob } from "../../runtime/blob.js";
import { orderOfSign, type Order } from "../../runtime/order.js";

/** Bytes that nobody changes. */
export type Blob = Uint8Array;

/** The bytes, in an array. */
export const toArray: (self: Uint8Array) => readonly number[] = blobToArray;

/** The CRC-32 of the bytes. */
export const hash: (self: Uint8Array) => number = hashBlob;

/** `self == other` */
export function equal(self: Uint8Array, other: Uint8Array): boolean {
  return self.length === other.length && compareBlob(self, other) === 0;
}

/** `self != other` */
export function notEqual(self: Uint8Array, other: Uint8Array): boolean {
  return !equal(self, other);
}

/** `self < other` */
export function less(self: Uint8Array, other: Uint8Array): boolean {
  return compareBlob(self, other) < 0;
}

/** `self <= other` */
export function lessOrEqual(self: Uint8Array, other: Uint8Array): boolean {
  return compareBlob(self, other) <= 0;
}

/** `self > other` */
export function greater(self: Uint8Array, other: Uint8Array): boolean {
  return compareBlob(self, other) > 0;
}

/** `self >= other` */
export function greaterOrEqual(self: Uint8Array, other: Uint8Array): boolean {
  return compareBlob(self, other) >= 0;
}

/** The order of `self` relative to `other`, byte by byte. */
export function compare(self: Uint8Array, other: Uint8Array): Order {
  return orderOfSign(compareBlob(self, other));
}
