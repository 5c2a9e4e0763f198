// The `compare` of the scalar modules. Sorting and searching know these by identity, and then use
// JavaScript's own operators instead of calling them.
import { EQUAL, GREATER, LESS, orderOfSign, type Order } from "../runtime/order.js";
import { compareText } from "../runtime/text.js";

/** The order of two integers. */
export function compareBigints(x: bigint, y: bigint): Order {
  if (x < y) return LESS;
  return x > y ? GREATER : EQUAL;
}

/** The order of two integers. */
export function compareNumbers(x: number, y: number): Order {
  if (x < y) return LESS;
  return x > y ? GREATER : EQUAL;
}

/** The order of two texts, by code point. */
export function compareTexts(x: string, y: string): Order {
  return orderOfSign(compareText(x, y));
}

const HIGH_UNIT = /[\ud800-\uffff]/;

/** Whether `<` orders `text` against every other text as `compareTexts` does. */
export function sortsNatively(text: string): boolean {
  return !HIGH_UNIT.test(text);
}
