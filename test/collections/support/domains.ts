// What stands in for a collection's type parameters.
import { compareBigints, compareNumbers, compareTexts } from "../../../stdlib/internal/natural-order.js";
import { Nested } from "../../../stdlib/runtime/option.js";
import { GREATER, LESS, orderOfSign, type Order } from "../../../stdlib/runtime/order.js";

export interface Domain {
  name: string;
  item(rank: number): unknown;
  compare(x: never, y: never): Order;
  /** The library's own `compare`, which must be passed unwrapped to take the fast paths. */
  isNatural?: boolean;
}

/** Values that an option must box, or that look like no value. */
const AWKWARD = [null, undefined, Nested.ofDepth(1), 0, Nested.ofDepth(2), "", false];
const rankOfAwkward = (item: unknown) =>
  AWKWARD.includes(item as null) ? AWKWARD.indexOf(item as null) : (item as number);

/** UTF-16 puts the last two in the other order. */
const PREFIXES = ["", "a", "é", "\uffee", "\u{1f600}"];

export const EQUAL_KEYS: Domain = {
  name: "items of which threes compare equal",
  item: BigInt,
  compare: (x: bigint, y: bigint) => orderOfSign(Number(x / 3n - y / 3n)),
};

export const INTEGERS: Domain = {
  name: "integers",
  item: (rank) => (rank % 97 === 96 ? BigInt(rank) << 64n : BigInt(rank - 5)),
  compare: compareBigints,
  isNatural: true,
};

export const NULLS: Domain = {
  name: "nulls and units",
  item: (rank) => (rank < AWKWARD.length ? AWKWARD[rank] : rank),
  compare: (x, y) => orderOfSign(rankOfAwkward(x) - rankOfAwkward(y)),
};

export const DOMAINS: Domain[] = [
  EQUAL_KEYS,
  INTEGERS,
  NULLS,
  { name: "a compare that never says equal", item: BigInt, compare: (x, y) => (x <= y ? LESS : GREATER) },
  { name: "numbers", item: (rank) => rank - 5, compare: compareNumbers, isNatural: true },
  { name: "texts", item: (rank) => PREFIXES[rank % 5] + rank, compare: compareTexts, isNatural: true },
  { name: "plain texts", item: String, compare: compareTexts, isNatural: true },
];
