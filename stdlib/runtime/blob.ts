import type { Principal } from "./principal.js";

/** Negative, zero or positive as `left` sorts before, with or after `right`, byte by byte. */
export function compareBlob(left: Uint8Array, right: Uint8Array): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left[index] !== right[index]) return left[index] - right[index];
  }
  return left.length - right.length;
}

/** Principals are ordered by their bytes. */
export function comparePrincipal(left: Principal, right: Principal): number {
  return compareBlob(left.toUint8Array(), right.toUint8Array());
}

/** A Blob literal that is written as text. */
export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
