// The numbers and strings that saved values are made of.
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";

/** Integers below this fit a number exactly, with their two flag bits. */
const SMALL = 2n ** 50n;
const SHORT_TEXT = 64;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export class ByteWriter {
  length = 0;
  #buffer = new Uint8Array(1024);

  /** What has been written, not copied. */
  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }

  /** LEB128. */
  count(value: number): void {
    const buffer = this.#reserve(8);
    for (; value > 0x7f; value = Math.floor(value / 0x80)) buffer[this.length++] = (value % 0x80) | 0x80;
    buffer[this.length++] = value;
  }

  /** A count whose bit 1 is the sign. With bit 0 clear the rest is the magnitude, else its length in bytes. */
  integer(value: bigint | number): void {
    const sign = value < 0 ? 2 : 0;
    const magnitude = value < 0 ? -value : value;
    if (magnitude < SMALL) return this.count(Number(magnitude) * 4 + sign);
    const digits = magnitude.toString(16);
    const bytes = hexToBytes(digits.length % 2 === 0 ? digits : `0${digits}`);
    this.count(bytes.length * 4 + sign + 1);
    this.raw(bytes);
  }

  float(value: number): void {
    new DataView(this.#reserve(8).buffer).setFloat64(this.length, value, true);
    this.length += 8;
  }

  raw(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  blob(bytes: Uint8Array): void {
    this.count(bytes.length);
    this.raw(bytes);
  }

  text(value: string): void {
    if (value.length > SHORT_TEXT || /[^\0-\x7f]/.test(value)) return this.blob(encoder.encode(value));
    this.count(value.length);
    const buffer = this.#reserve(value.length);
    for (let index = 0; index < value.length; index++) buffer[this.length++] = value.charCodeAt(index);
  }

  #reserve(extra: number): Uint8Array<ArrayBuffer> {
    if (this.length + extra > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(this.length + extra, 2 * this.#buffer.length));
      larger.set(this.bytes);
      this.#buffer = larger;
    }
    return this.#buffer;
  }
}

export class ByteReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isAtEnd(): boolean {
    return this.#position === this.#bytes.length;
  }

  count(): number {
    for (let value = 0, weight = 1; ; weight *= 0x80) {
      const byte = this.#bytes[this.#skip(1)];
      value += (byte & 0x7f) * weight;
      if (byte < 0x80) return value;
    }
  }

  integer(): bigint {
    const head = this.count();
    const flags = head % 4;
    const rest = (head - flags) / 4;
    const magnitude = flags & 1 ? BigInt(`0x${bytesToHex(this.#raw(rest))}`) : BigInt(rest);
    return flags & 2 ? -magnitude : magnitude;
  }

  float(): number {
    return this.#view.getFloat64(this.#skip(8), true);
  }

  /** A copy, so that it keeps no more of the input alive than itself. */
  blob(): Uint8Array {
    return new Uint8Array(this.#raw(this.count()));
  }

  text(): string {
    return decoder.decode(this.#raw(this.count()));
  }

  #raw(length: number): Uint8Array {
    return this.#bytes.subarray(this.#skip(length), this.#position);
  }

  #skip(length: number): number {
    const start = this.#position;
    if (start + length > this.#bytes.length) throw new RangeError("a value runs past the end");
    this.#position += length;
    return start;
  }
}
