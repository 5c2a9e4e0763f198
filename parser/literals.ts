// The values of number, character and text literals.
import type { Literal, TextLiteral } from "./ast.js";
import { describeCharacter } from "./characters.js";
import { Problem } from "./problem.js";
import type { Span } from "./source.js";

export function readNumber(raw: string, start: number): Literal {
  const digits = raw.includes("_") ? raw.replaceAll("_", "") : raw;
  const isHexadecimal = digits[1] === "x";
  if (!(isHexadecimal ? /[.pP]/ : /[.eE]/).test(digits)) return { kind: "nat", value: BigInt(digits), raw };
  const value = isHexadecimal ? readHexadecimalFloat(digits) : Number(digits);
  if (value === Infinity)
    throw new Problem("M0002", { start, end: start + raw.length }, "this number is too large for a Float");
  return { kind: "float", value, raw };
}

const SIGNIFICAND_BITS = 53;
const SMALLEST_EXPONENT = -1074;

/** Rounds once, to nearest and ties to even, subnormal results included. */
function readHexadecimalFloat(digits: string): number {
  const [mantissa, power = "0"] = digits.slice(2).split(/p/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const significand = BigInt(`0x${whole}${fraction}`);
  const exponent = Number(power) - 4 * fraction.length;
  const bits = significand.toString(2).length;
  const excess = Math.max(0, bits - SIGNIFICAND_BITS, SMALLEST_EXPONENT - exponent);
  if (significand === 0n || excess > bits) return 0;
  const shift = BigInt(excess);
  const kept = significand >> shift;
  const twiceDropped = (significand - (kept << shift)) * 2n;
  const unit = 1n << shift;
  const roundsUp = twiceDropped > unit || (twiceDropped === unit && kept % 2n === 1n);
  return Number(roundsUp ? kept + 1n : kept) * 2 ** (exponent + excess);
}

const ESCAPED: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

/** An escape (code point, byte or other), a line ending with a CR, a control character or half a pair. */
const SPECIAL =
  /\\(?:u\{([\da-fA-F](?:_?[\da-fA-F])*)\}|([\da-fA-F]{2})|([^]))|(\r\n?)|[^\n -~\x80-\ud7ff\ue000-\u{10ffff}]/gu;
const PLAIN = /^[ -[\]-~]*$/;

/** `image` includes the quotes. */
export function readText(image: string, start: number): TextLiteral {
  const body = image.slice(1, -1);
  if (PLAIN.test(body)) return { kind: "text", value: body };
  const pieces: (string | number)[] = [];
  let position = 0;
  for (const match of body.matchAll(SPECIAL)) {
    if (match.index > position) pieces.push(body.slice(position, match.index));
    position = match.index + match[0].length;
    pieces.push(readSpecial(match, { start: start + 1 + match.index, end: start + 1 + position }));
  }
  pieces.push(body.slice(position));
  if (pieces.every((piece) => typeof piece === "string")) return { kind: "text", value: pieces.join("") };
  const bytes = encodePieces(pieces, body.length);
  return { kind: "text", value: decodeStrictly(bytes), bytes };
}

/** A number stands for one byte. */
function readSpecial(
  [whole, codePoint, byte, escaped, lineEnding]: RegExpMatchArray,
  span: Span,
): string | number {
  if (byte) return parseInt(byte, 16);
  if (lineEnding) return "\n";
  if (codePoint) {
    const value = parseInt(codePoint.replaceAll("_", ""), 16);
    if (value < 0xd800 || (value > 0xdfff && value <= 0x10ffff)) return String.fromCodePoint(value);
    const hint = "code points run from 0 to 10FFFF, without the surrogates D800 to DFFF";
    throw new Problem("M0002", span, "this escape names no Unicode character", hint);
  }
  if (escaped) {
    if (Object.hasOwn(ESCAPED, escaped)) return ESCAPED[escaped];
    const hint =
      "the escapes are \\n, \\r, \\t, \\\\, \\', \\\", a byte such as \\7f and a code point such as \\u{e9}";
    throw new Problem(
      "M0002",
      span,
      `a backslash followed by ${describeCharacter(escaped)} is no escape`,
      hint,
    );
  }
  const escape = whole === "\t" ? "\\t" : `\\u{${whole.charCodeAt(0).toString(16)}}`;
  const hint = whole.isWellFormed() ? `write ${escape}` : undefined;
  throw new Problem("M0002", span, `a literal cannot hold ${describeCharacter(whole)} as it is`, hint);
}

function encodePieces(pieces: readonly (string | number)[], sourceLength: number): Uint8Array {
  const encoder = new TextEncoder();
  const buffer = new Uint8Array(sourceLength * 3);
  let length = 0;
  for (const piece of pieces) {
    if (typeof piece === "number") buffer[length++] = piece;
    else length += encoder.encodeInto(piece, buffer.subarray(length)).written;
  }
  return buffer.slice(0, length);
}

function decodeStrictly(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function readCharacter(image: string, start: number): Literal {
  const span = { start, end: start + image.length };
  if (image === `'"'`) throw new Problem("M0002", span, "a double quote must be escaped", `write '\\"'`);
  const { value } = readText(image, start);
  if (value === undefined) throw new Problem("M0002", span, "the bytes of this character are not UTF-8");
  // Several escapes may only be the bytes of one character.
  if ([...value].length === 1) return { kind: "char", value };
  const message = "a character literal holds exactly one character";
  throw new Problem("M0002", span, message, "text goes between double quotes");
}
