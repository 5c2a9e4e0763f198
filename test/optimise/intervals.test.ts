import fc from "fast-check";
import { expect, test } from "vitest";
import * as intervals from "../../emitter/optimise/intervals.js";
import { mod32, smallDiv, smallMod, smallNat, toBigint, toNumber } from "../../stdlib/runtime/index.js";

const EDGES = [0n, 2n ** 26n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n];
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const settings = { seed: 8, numRuns: 1500 };

const integer = fc
  .tuple(fc.constantFrom(...EDGES), fc.constantFrom(1n, -1n), fc.bigInt(-3n, 3n))
  .map(([edge, sign, offset]) => edge * sign + offset);

/** A value, and an interval that holds it. */
const member = fc.tuple(integer, fc.array(integer, { maxLength: 2 })).map(([value, others]) => ({
  value,
  interval: intervals.union(...[value, ...others].map(intervals.exactly)),
}));

const abs = (value: bigint) => (value < 0n ? -value : value);

/** Each gives undefined where it has no result. */
const OPERATIONS: Record<string, (left: bigint, right: bigint) => bigint | undefined> = {
  sum: (left, right) => left + right,
  difference: (left, right) => left - right,
  product: (left, right) => left * right,
  quotient: (left, right) => (right === 0n ? undefined : left / right),
  remainder: (left, right) => (right === 0n ? undefined : left % right),
  power: (left, right) => (right < 0n || right > 3n ? undefined : left ** right),
  bitwiseAnd: (left, right) => left & right,
  minimum: (left, right) => (left < right ? left : right),
  maximum: (left, right) => (left < right ? right : left),
  without: (left, right) => (left === right ? undefined : left),
  negation: (left) => -left,
  magnitude: abs,
};

test.each(Object.entries(OPERATIONS))("%s holds every result", (name, operation) => {
  const property = fc.property(member, member, (left, right) => {
    const result = operation(left.value, right.value);
    const { least, most } = intervals[name](left.interval, right.interval);
    return result === undefined || (least <= result && result <= most);
  });
  fc.assert(property, settings);
});

test("roots holds both roots of a square", () => {
  const property = fc.property(integer, (root) => {
    const { least, most } = intervals.roots(intervals.exactly(root * root));
    return least <= -abs(root) && abs(root) <= most;
  });
  fc.assert(property, settings);
});

test("only safe integers are small", () => {
  const isSmall = (value: bigint) => intervals.isWithin(intervals.exactly(value), intervals.SMALL);
  expect([SAFE, -SAFE, SAFE + 1n, -SAFE - 1n, SAFE + 2n].map(isSmall)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(intervals.isWithin(intervals.EMPTY, intervals.SMALL)).toBe(false);
});

test("the runtime's helpers for small integers agree with bigints, and never give -0", () => {
  const small = fc.oneof(integer, fc.bigInt(-SAFE, SAFE)).filter((value) => abs(value) <= SAFE);
  const property = fc.property(small, small, (left, right) => {
    expect(toNumber(left)).toBe(Number(left));
    expect(toBigint(Number(left))).toBe(left);
    fc.pre(right !== 0n);
    expect(smallDiv(Number(left), Number(right))).toBe(Number(left / right));
    expect(smallMod(Number(left), Number(right))).toBe(Number(left % right));
  });
  fc.assert(property, settings);
  expect(() => smallDiv(1, 0)).toThrow("divide by zero");
  expect(() => mod32(1, 0)).toThrow("remainder by zero");
  expect(() => smallNat(-1)).toThrow("Natural subtraction underflow");
});
