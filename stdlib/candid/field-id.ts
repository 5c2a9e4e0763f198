import { encodeUtf8 } from "../prim/bytes.js";

/** Candid's id for a Motoko field or tag: `_7_` is 7, and one trailing `_` only escapes a keyword. */
export function fieldId(label: string): number {
  const numeral = /^_(\d+)_$/.exec(label)?.[1];
  if (numeral !== undefined && Number(numeral) <= 0xffff_ffff) return Number(numeral);
  return encodeUtf8(label.replace(/_$/, "")).reduce((hash, byte) => (Math.imul(hash, 223) + byte) >>> 0, 0);
}
