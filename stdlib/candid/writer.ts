import { encodeUtf8 } from "../prim/bytes.js";
import { toIndex } from "../runtime/arrays.js";

/** Holds a fixed-width number on its way in or out. */
export const scratch = new DataView(new ArrayBuffer(8));

/** A growing byte buffer with Candid's number formats. */
export class Writer {
  // Engines keep a typed array of up to this size on their heap, where making one is cheap.
  #bytes = new Uint8Array(64);
  #length = 0;

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const grown = new Uint8Array(2 * this.#bytes.length + count);
    grown.set(this.#bytes);
    this.#bytes = grown;
  }

  byte(value: number): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = value;
  }

  bytes(values: ArrayLike<number>): void {
    this.#reserve(values.length);
    this.#bytes.set(values, this.#length);
    this.#length += values.length;
  }

  /** The first `count` bytes of `scratch`. */
  fromScratch(count: number): void {
    for (let index = 0; index < count; index++) this.byte(scratch.getUint8(index));
  }

  blob(values: Uint8Array): void {
    this.count(values.length);
    this.bytes(values);
  }

  text(value: string): void {
    this.blob(encodeUtf8(value));
  }

  /** LEB128, below 2^32. */
  count(value: number): void {
    for (; value > 0x7f; value >>>= 7) this.byte(value | 0x80);
    this.byte(value);
  }

  /** Signed LEB128, within 32 bits. */
  code(value: number): void {
    for (; value < -0x40 || value > 0x3f; value >>= 7) this.byte(value | 0x80);
    this.byte(value & 0x7f);
  }

  nat(value: bigint): void {
    if (value <= 0xffff_ffffn) this.count(toIndex(value));
    else this.#groups(value, value.toString(2).length);
  }

  int(value: bigint): void {
    if (value >= -0x8000_0000n && value <= 0x7fff_ffffn) this.code(Number(value));
    else this.#groups(value, (value < 0n ? ~value : value).toString(2).length + 1);
  }

  /** Goes through binary digits, since shifting a bigint once per group would take quadratic time. */
  #groups(value: bigint, significantBits: number): void {
    const width = Math.ceil(significantBits / 7) * 7;
    const digits = BigInt.asUintN(width, value).toString(2).padStart(width, "0");
    for (let end = width; end > 0; end -= 7) {
      this.byte(parseInt(digits.slice(end - 7, end), 2) | (end > 7 ? 0x80 : 0));
    }
  }

  finish(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }
}
