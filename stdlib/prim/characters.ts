import { compareText } from "../runtime/text.js";
import { trap } from "../runtime/trap.js";

export function charToNat32(char: string): number {
  return char.codePointAt(0) as number;
}

export function nat32ToChar(codePoint: number): string {
  const isValid = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10_ffff);
  return isValid ? String.fromCodePoint(codePoint) : trap("codepoint out of range");
}

export function charToText(char: string): string {
  return char;
}

/** A character whose mapping has several, as `ß` has `SS`, stays as it is. */
function singleOr(mapped: string, char: string): string {
  return mapped.length === (charToNat32(mapped) > 0xffff ? 2 : 1) ? mapped : char;
}

export function charToUpper(char: string): string {
  return singleOr(textUppercase(char), char);
}

export function charToLower(char: string): string {
  return singleOr(textLowercase(char), char);
}

export function charIsWhitespace(char: string): boolean {
  return /\p{White_Space}/u.test(char);
}

export function charIsLowercase(char: string): boolean {
  return /\p{Lowercase}/u.test(char);
}

export function charIsUppercase(char: string): boolean {
  return /\p{Uppercase}/u.test(char);
}

export function charIsAlphabetic(char: string): boolean {
  return /\p{Alphabetic}/u.test(char);
}

export function textLowercase(text: string): string {
  return text.toLowerCase();
}

export function textUppercase(text: string): string {
  return text.toUpperCase();
}

export function textCompare(left: string, right: string): number {
  return Math.sign(compareText(left, right));
}
