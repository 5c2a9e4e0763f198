// Sets of integers between two bounds. A finite bound is a safe integer; beyond that it rounds outwards.

export interface Interval {
  readonly least: number;
  readonly most: number;
}

const SAFE = Number.MAX_SAFE_INTEGER;

/** Of code that never runs, or never gives a value. */
export const EMPTY: Interval = { least: Infinity, most: -Infinity };
/** Also of values that may be no integer at all. */
export const ANY: Interval = { least: -Infinity, most: Infinity };
export const NATURAL = between(0, Infinity);
/** What a `number` holds exactly. */
export const SMALL = between(-SAFE, SAFE);
/** Of a JavaScript array, typed array or string. */
export const LENGTHS = between(0, 2 ** 32);

/** Rounding never brings an unsafe result of safe operands back among the safe integers. */
export function between(least: number, most: number): Interval {
  if (least > most) return EMPTY;
  return {
    least: least < -SAFE ? -Infinity : Math.min(least, SAFE),
    most: most > SAFE ? Infinity : Math.max(most, -SAFE),
  };
}

export function exactly(value: bigint | number): Interval {
  return between(Number(value), Number(value));
}

export function isEmpty(interval: Interval): boolean {
  return interval.least > interval.most;
}

/** False for an empty interval, so that dead code is left as it is. */
export function isWithin(inner: Interval, outer: Interval): boolean {
  return !isEmpty(inner) && inner.least >= outer.least && inner.most <= outer.most;
}

export function excludesZero(interval: Interval): boolean {
  return !isEmpty(interval) && (interval.least > 0 || interval.most < 0);
}

export function union(...parts: readonly Interval[]): Interval {
  return between(
    parts.reduce((least, part) => Math.min(least, part.least), Infinity),
    parts.reduce((most, part) => Math.max(most, part.most), -Infinity),
  );
}

export function intersection(left: Interval, right: Interval): Interval {
  return between(Math.max(left.least, right.least), Math.min(left.most, right.most));
}

/** `interval` less the value of `other`, where that is a single one at either end. */
export function without(interval: Interval, other: Interval): Interval {
  if (other.least !== other.most) return interval;
  const { least, most } = interval;
  return between(least === other.least ? least + 1 : least, most === other.most ? most - 1 : most);
}

// The operations below take intervals that are not empty.

export function sum(left: Interval, right: Interval): Interval {
  return between(left.least + right.least, left.most + right.most);
}

export function negation({ least, most }: Interval): Interval {
  return between(-most, -least);
}

export function difference(left: Interval, right: Interval): Interval {
  return sum(left, negation(right));
}

export function product(left: Interval, right: Interval): Interval {
  // Zero times an infinite bound is NaN, and stands for zero.
  const corners = [left.least, left.most].flatMap((bound) => [
    bound * right.least || 0,
    bound * right.most || 0,
  ]);
  return between(Math.min(...corners), Math.max(...corners));
}

export function magnitude({ least, most }: Interval): Interval {
  return between(Math.max(least, -most, 0), Math.max(-least, most));
}

export function quotient(dividend: Interval, divisor: Interval): Interval {
  const most = Math.trunc(magnitude(dividend).most / Math.max(magnitude(divisor).least, 1));
  if (dividend.least < 0 || divisor.least < 0) return between(-most, most);
  return between(Math.trunc(dividend.least / Math.max(divisor.most, 1)), most);
}

export function remainder(dividend: Interval, divisor: Interval): Interval {
  const most = magnitude(divisor).most - 1;
  return intersection(union(dividend, exactly(0)), between(-most, most));
}

export function power(base: Interval, exponent: Interval): Interval {
  const isNatural = base.least >= 0;
  if (exponent.most > 64) return isNatural ? NATURAL : ANY;
  let result = exactly(1);
  let all = EMPTY;
  for (let count = 0; count <= exponent.most; count++) {
    if (count >= exponent.least) all = union(all, result);
    result = product(result, base);
  }
  return all;
}

export function bitwiseAnd(left: Interval, right: Interval): Interval {
  const masks = [left, right].filter(({ least }) => least >= 0);
  return masks.length > 0 ? between(0, Math.min(...masks.map(({ most }) => most))) : ANY;
}

export function minimum(left: Interval, right: Interval): Interval {
  return between(Math.min(left.least, right.least), Math.min(left.most, right.most));
}

export function maximum(left: Interval, right: Interval): Interval {
  return negation(minimum(negation(left), negation(right)));
}

/** Holds every integer whose square is in `squares`. */
export function roots(squares: Interval): Interval {
  const most = Math.ceil(Math.sqrt(Math.max(squares.most, 0)));
  return between(-most, most);
}
