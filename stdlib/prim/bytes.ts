import { compareBlob } from "../runtime/blob.js";

export { arrayToBlob as arrayMutToBlob, blobToArrayMut as blobToArray };

export function arrayToBlob(bytes: readonly number[]): Uint8Array {
  return new Uint8Array(bytes);
}

export function blobToArrayMut(blob: Uint8Array): number[] {
  const bytes = new Array<number>(blob.length);
  for (let index = 0; index < blob.length; index++) bytes[index] = blob[index];
  return bytes;
}

export function blobCompare(left: Uint8Array, right: Uint8Array): number {
  return Math.sign(compareBlob(left, right));
}

let remainders: Int32Array | undefined;

function remainderOf(_: number, byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb8_8320 : 0);
  return remainder;
}

/** CRC-32. */
export function hashBlob(blob: Uint8Array): number {
  const table = (remainders ??= new Int32Array(256).map(remainderOf));
  let checksum = -1;
  for (let index = 0; index < blob.length; index++) {
    checksum = table[(checksum ^ blob[index]) & 0xff] ^ (checksum >>> 8);
  }
  return ~checksum >>> 0;
}

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Up to this length, a loop over ASCII is faster than a call to the platform's codec. */
const SHORT_TEXT = 32;

export function encodeUtf8(text: string): Uint8Array {
  if (text.length > SHORT_TEXT) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) return encoder.encode(text);
    bytes[index] = unit;
  }
  return bytes;
}

export function decodeUtf8(blob: Uint8Array): string | null {
  try {
    return decoder.decode(blob);
  } catch (error) {
    if (error instanceof TypeError) return null;
    throw error;
  }
}
