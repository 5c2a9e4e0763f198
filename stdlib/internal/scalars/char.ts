// The members that core's and base's Char have in common.
import { charIsAlphabetic, charIsWhitespace, charToNat32, charToText } from "../../prim/characters.js";

export * from "./text-order.js";

/** One Unicode code point, as a string. */
export type Char = string;

/** The code point. */
export const toNat32: (self: string) => number = charToNat32;

/** The text of this one character. */
export const toText: (self: string) => string = charToText;

/** Whether the character is one of the ASCII digits. */
export function isDigit(self: string): boolean {
  const unit = self.charCodeAt(0);
  return unit >= 0x30 && unit <= 0x39;
}

/** Whether Unicode counts the character as white space. */
export const isWhitespace: (self: string) => boolean = charIsWhitespace;

/** Whether Unicode counts the character as alphabetic. */
export const isAlphabetic: (self: string) => boolean = charIsAlphabetic;
