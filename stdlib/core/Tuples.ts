import type { Order } from "../runtime/order.js";

type ToText<T> = (value: T) => string;
type Equal<T> = (left: T, right: T) => boolean;
type Compare<T> = (left: T, right: T) => Order;

/** Functions on pairs. */
export const Tuple2 = {
  /** The pair the other way round. */
  swap<A, B>(pair: readonly [A, B]): readonly [B, A] {
    return [pair[1], pair[0]];
  },

  /** The items' texts, in parentheses and separated by commas. */
  toText<A, B>(self: readonly [A, B], toTextA: ToText<A>, toTextB: ToText<B>): string {
    return `(${toTextA(self[0])}, ${toTextB(self[1])})`;
  },

  /** Whether the items are equal place by place. */
  equal<A, B>(self: readonly [A, B], other: readonly [A, B], equalA: Equal<A>, equalB: Equal<B>): boolean {
    return equalA(self[0], other[0]) && equalB(self[1], other[1]);
  },

  /** The order of the first items that differ. */
  compare<A, B>(
    self: readonly [A, B],
    other: readonly [A, B],
    compareA: Compare<A>,
    compareB: Compare<B>,
  ): Order {
    let order = compareA(self[0], other[0]);
    if (order.tag === "equal") order = compareB(self[1], other[1]);
    return order;
  },

  /** `toText` with the items' functions fixed. */
  makeToText<A, B>(toTextA: ToText<A>, toTextB: ToText<B>): ToText<readonly [A, B]> {
    return (self) => Tuple2.toText(self, toTextA, toTextB);
  },

  /** `equal` with the items' functions fixed. */
  makeEqual<A, B>(equalA: Equal<A>, equalB: Equal<B>): Equal<readonly [A, B]> {
    return (self, other) => Tuple2.equal(self, other, equalA, equalB);
  },

  /** `compare` with the items' functions fixed. */
  makeCompare<A, B>(compareA: Compare<A>, compareB: Compare<B>): Compare<readonly [A, B]> {
    return (self, other) => Tuple2.compare(self, other, compareA, compareB);
  },
};

/** Functions on triples. */
export const Tuple3 = {
  /** The items' texts, in parentheses and separated by commas. */
  toText<A, B, C>(
    self: readonly [A, B, C],
    toTextA: ToText<A>,
    toTextB: ToText<B>,
    toTextC: ToText<C>,
  ): string {
    return `(${toTextA(self[0])}, ${toTextB(self[1])}, ${toTextC(self[2])})`;
  },

  /** Whether the items are equal place by place. */
  equal<A, B, C>(
    self: readonly [A, B, C],
    other: readonly [A, B, C],
    equalA: Equal<A>,
    equalB: Equal<B>,
    equalC: Equal<C>,
  ): boolean {
    return equalA(self[0], other[0]) && equalB(self[1], other[1]) && equalC(self[2], other[2]);
  },

  /** The order of the first items that differ. */
  compare<A, B, C>(
    self: readonly [A, B, C],
    other: readonly [A, B, C],
    compareA: Compare<A>,
    compareB: Compare<B>,
    compareC: Compare<C>,
  ): Order {
    let order = compareA(self[0], other[0]);
    if (order.tag === "equal") order = compareB(self[1], other[1]);
    if (order.tag === "equal") order = compareC(self[2], other[2]);
    return order;
  },

  /** `toText` with the items' functions fixed. */
  makeToText<A, B, C>(
    toTextA: ToText<A>,
    toTextB: ToText<B>,
    toTextC: ToText<C>,
  ): ToText<readonly [A, B, C]> {
    return (self) => Tuple3.toText(self, toTextA, toTextB, toTextC);
  },

  /** `equal` with the items' functions fixed. */
  makeEqual<A, B, C>(equalA: Equal<A>, equalB: Equal<B>, equalC: Equal<C>): Equal<readonly [A, B, C]> {
    return (self, other) => Tuple3.equal(self, other, equalA, equalB, equalC);
  },

  /** `compare` with the items' functions fixed. */
  makeCompare<A, B, C>(
    compareA: Compare<A>,
    compareB: Compare<B>,
    compareC: Compare<C>,
  ): Compare<readonly [A, B, C]> {
    return (self, other) => Tuple3.compare(self, other, compareA, compareB, compareC);
  },
};

/** Functions on quadruples. */
export const Tuple4 = {
  /** The items' texts, in parentheses and separated by commas. */
  toText<A, B, C, D>(
    self: readonly [A, B, C, D],
    toTextA: ToText<A>,
    toTextB: ToText<B>,
    toTextC: ToText<C>,
    toTextD: ToText<D>,
  ): string {
    return `(${toTextA(self[0])}, ${toTextB(self[1])}, ${toTextC(self[2])}, ${toTextD(self[3])})`;
  },

  /** Whether the items are equal place by place. */
  equal<A, B, C, D>(
    self: readonly [A, B, C, D],
    other: readonly [A, B, C, D],
    equalA: Equal<A>,
    equalB: Equal<B>,
    equalC: Equal<C>,
    equalD: Equal<D>,
  ): boolean {
    return (
      equalA(self[0], other[0]) &&
      equalB(self[1], other[1]) &&
      equalC(self[2], other[2]) &&
      equalD(self[3], other[3])
    );
  },

  /** The order of the first items that differ. */
  compare<A, B, C, D>(
    self: readonly [A, B, C, D],
    other: readonly [A, B, C, D],
    compareA: Compare<A>,
    compareB: Compare<B>,
    compareC: Compare<C>,
    compareD: Compare<D>,
  ): Order {
    let order = compareA(self[0], other[0]);
    if (order.tag === "equal") order = compareB(self[1], other[1]);
    if (order.tag === "equal") order = compareC(self[2], other[2]);
    if (order.tag === "equal") order = compareD(self[3], other[3]);
    return order;
  },

  /** `toText` with the items' functions fixed. */
  makeToText<A, B, C, D>(
    toTextA: ToText<A>,
    toTextB: ToText<B>,
    toTextC: ToText<C>,
    toTextD: ToText<D>,
  ): ToText<readonly [A, B, C, D]> {
    return (self) => Tuple4.toText(self, toTextA, toTextB, toTextC, toTextD);
  },

  /** `equal` with the items' functions fixed. */
  makeEqual<A, B, C, D>(
    equalA: Equal<A>,
    equalB: Equal<B>,
    equalC: Equal<C>,
    equalD: Equal<D>,
  ): Equal<readonly [A, B, C, D]> {
    return (self, other) => Tuple4.equal(self, other, equalA, equalB, equalC, equalD);
  },

  /** `compare` with the items' functions fixed. */
  makeCompare<A, B, C, D>(
    compareA: Compare<A>,
    compareB: Compare<B>,
    compareC: Compare<C>,
    compareD: Compare<D>,
  ): Compare<readonly [A, B, C, D]> {
    return (self, other) => Tuple4.compare(self, other, compareA, compareB, compareC, compareD);
  },
};
