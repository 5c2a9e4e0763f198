// The members that core's and base's Text have in common.
import * as bytes from "../../prim/bytes.js";
import { textLowercase, textUppercase } from "../../prim/characters.js";
import { charsOf, type Iter } from "../../runtime/iter.js";
import { EQUAL, GREATER, LESS, type Order } from "../../runtime/order.js";
import { textLength } from "../../runtime/text.js";

export * from "./text-order.js";
export * from "./text-patterns.js";

/** A sequence of Unicode code points. */
export type Text = string;

/** The text of the characters. */
export function fromArray(a: readonly string[]): string {
  return a.join("");
}

/** The text of the characters that the array holds now. */
export const fromVarArray: (a: string[]) => string = fromArray;

/** The text of the characters that remain in the iterator. */
export function fromIter(cs: Iter<string>): string {
  const { next } = cs;
  let text = "";
  for (let char = next(); char !== null; char = next()) text += char;
  return text;
}

/** `self.chars()` */
export const toIter: (self: string) => Iter<string> = charsOf;

/** The characters, in a new mutable array. */
export function toVarArray(self: string): string[] {
  return [...self];
}

/** The characters, in an array. */
export const toArray: (self: string) => readonly string[] = toVarArray;

/** The text itself. */
export function toText(self: string): string {
  return self;
}

/** Whether the text has no characters. */
export function isEmpty(self: string): boolean {
  return self === "";
}

/** The number of code points. */
export function size(self: string): bigint {
  return BigInt(textLength(self));
}

/** `self # other` */
export function concat(self: string, other: string): string {
  return self + other;
}

/** Puts the text that `f` gives for each character in its place. */
export function flatMap(self: string, f: (char: string) => string): string {
  let text = "";
  for (const char of self) text += f(char);
  return text;
}

/** Puts the character that `f` gives for each character in its place. */
export const map: (self: string, f: (char: string) => string) => string = flatMap;

/** The order of the first characters that `compare` tells apart; else the shorter text comes first. */
export function compareWith(
  self: string,
  other: string,
  compare: (left: string, right: string) => Order,
): Order {
  const nextOther = charsOf(other).next;
  for (const char of self) {
    const otherChar = nextOther();
    if (otherChar === null) return GREATER;
    const order = compare(char, otherChar);
    if (order.tag !== "equal") return order;
  }
  return nextOther() === null ? EQUAL : LESS;
}

/** The text in lower case, by Unicode's full mapping. */
export const toLower: (self: string) => string = textLowercase;

/** The text in upper case, by Unicode's full mapping. */
export const toUpper: (self: string) => string = textUppercase;

/** The text's bytes in UTF-8. */
export const encodeUtf8: (self: string) => Uint8Array = bytes.encodeUtf8;

/** The text that the bytes encode, or null unless they are valid UTF-8. */
export const decodeUtf8: (self: Uint8Array) => string | null = bytes.decodeUtf8;
