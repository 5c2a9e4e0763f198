import { decodeUtf8 } from "../prim/bytes.js";
import { trap } from "../runtime/trap.js";
import { scratch } from "./writer.js";

export function malformed(reason: string): never {
  trap(`IDL error: ${reason}`);
}

/** This many groups of seven bits fit a number exactly. */
const EXACT_GROUPS = 7;

/** A cursor over a message, with Candid's number formats. It traps rather than read past `end`. */
export class Reader {
  readonly #bytes: Uint8Array;
  position = 0;
  end: number;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.end = bytes.length;
  }

  byte(): number {
    return this.position < this.end ? this.#bytes[this.position++] : malformed("byte read out of buffer");
  }

  /** Moves past `count` bytes, and returns where they start. */
  advance(count: number, complaint = "advance out of buffer"): number {
    if (count > this.end - this.position) malformed(complaint);
    return (this.position += count) - count;
  }

  /** `count` bytes, at most eight. The view is good until the next call. */
  fixed(count: number): DataView {
    const start = this.advance(count, "out of bounds read");
    for (let index = 0; index < count; index++) scratch.setUint8(index, this.#bytes[start + index]);
    return scratch;
  }

  /** A copy of the next `count` bytes. */
  bytes(count: number): Uint8Array {
    // Not `slice`, which on Node's Buffer shares memory.
    return new Uint8Array(this.#bytes.subarray(this.advance(count, "out of bounds read"), this.position));
  }

  text(): string {
    const text = decodeUtf8(this.#bytes.subarray(this.advance(this.count()), this.position));
    return text ?? trap("RTS error: utf8_validate: string is not UTF-8");
  }

  /** Moves past a LEB128 number, and returns where it starts. */
  skipNumber(): number {
    const start = this.position;
    while (this.byte() >= 0x80);
    return start;
  }

  /** LEB128 as a length, index or field id. One too large to be exact fails its bounds check. */
  count(): number {
    return Number(this.#number(false));
  }

  /** Signed LEB128 as a type code or index. */
  code(): number {
    return Number(this.#number(true));
  }

  nat(): bigint {
    return BigInt(this.#number(false));
  }

  int(): bigint {
    return BigInt(this.#number(true));
  }

  #number(isSigned: boolean): number | bigint {
    const start = this.skipNumber();
    const groups = this.position - start;
    const isNegative = isSigned && this.#bytes[this.position - 1] >= 0x40;
    if (groups <= EXACT_GROUPS) {
      let value = isNegative ? -1 : 0;
      for (let index = this.position - 1; index >= start; index--)
        value = value * 0x80 + (this.#bytes[index] & 0x7f);
      return value;
    }
    // Through binary digits, since shifting a bigint once per group would take quadratic time.
    let digits = "0b";
    for (let index = this.position - 1; index >= start; index--)
      digits += (this.#bytes[index] | 0x80).toString(2).slice(1);
    return isNegative ? BigInt.asIntN(7 * groups, BigInt(digits)) : BigInt(digits);
  }
}
