// Comparisons of Text and of Char, by code point.
import type { Order } from "../../runtime/order.js";
import { compareText } from "../../runtime/text.js";
import { compareTexts } from "../natural-order.js";

/** `self == other` */
export function equal(self: string, other: string): boolean {
  return self === other;
}

/** `self != other` */
export function notEqual(self: string, other: string): boolean {
  return self !== other;
}

/** `self < other` */
export function less(self: string, other: string): boolean {
  return compareText(self, other) < 0;
}

/** `self <= other` */
export function lessOrEqual(self: string, other: string): boolean {
  return compareText(self, other) <= 0;
}

/** `self > other` */
export function greater(self: string, other: string): boolean {
  return compareText(self, other) > 0;
}

/** `self >= other` */
export function greaterOrEqual(self: string, other: string): boolean {
  return compareText(self, other) >= 0;
}

/** The order of `self` relative to `other`, by code point. */
export const compare: (self: string, other: string) => Order = compareTexts;
