// Every operator of every fixed-width type, against exact arithmetic.
import { describe, expect, test } from "vitest";
import { importMotoko, runMotoko } from "../support/motoko.js";

const OVERFLOW = "arithmetic overflow";

function modelOf(width: number, isSigned: boolean) {
  const size = BigInt(width);
  const wrap = (value: bigint) => (isSigned ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value));
  const check = (value: bigint) => (wrap(value) === value ? value : OVERFLOW);
  const distance = (value: bigint) => BigInt.asUintN(width, value) % size;
  const rotate = (value: bigint, by: bigint) => {
    const bits = BigInt.asUintN(width, value);
    return wrap((bits << by) | (bits >> (size - by)));
  };
  const wrapPower = (base: bigint, exponent: bigint): bigint =>
    exponent === 0n ? 1n : wrap(wrapPower(wrap(base * base), exponent / 2n) * (exponent % 2n ? base : 1n));
  const operators: Record<string, (a: bigint, b: bigint) => bigint | string> = {
    "+": (a, b) => check(a + b),
    "-": (a, b) => check(a - b),
    "*": (a, b) => check(a * b),
    "/": (a, b) => (b === 0n ? "divide by zero" : check(a / b)),
    "%": (a, b) => (b === 0n ? "remainder by zero" : a % b),
    "**": (a, b) =>
      b < 0n ? "negative power" : a * a <= 1n ? wrapPower(a, b) : b > size ? OVERFLOW : check(a ** b),
    "+%": (a, b) => wrap(a + b),
    "-%": (a, b) => wrap(a - b),
    "*%": (a, b) => wrap(a * b),
    "**%": (a, b) => (b < 0n ? "negative power" : wrapPower(a, b)),
    "&": (a, b) => a & b,
    "|": (a, b) => a | b,
    "^": (a, b) => a ^ b,
    "<<": (a, b) => wrap(a << distance(b)),
    ">>": (a, b) => a >> distance(b),
    "<<>": (a, b) => rotate(a, distance(b)),
    "<>>": (a, b) => rotate(a, distance(-b)),
  };
  const half = 1n << (size - 1n);
  const edges = [
    0n,
    1n,
    2n,
    3n,
    -1n,
    -2n,
    size - 1n,
    size,
    size + 1n,
    half - 1n,
    half,
    half + 1n,
    0x5a3c_96e1_f00dn,
  ];
  return { operators, wrap, check, edges: [...new Set(edges.map(wrap))] };
}

function outcomeOf(run: () => bigint | number): bigint | number | string {
  try {
    return run();
  } catch (error) {
    return (error as Error).message;
  }
}

describe.each(["Nat", "Int"].flatMap((family) => [8, 16, 32, 64].map((width) => ({ family, width }))))(
  "$family$width",
  ({ family, width }) => {
    const type = `${family}${width}`;
    const { operators, edges, wrap, check } = modelOf(width, family === "Int");
    const held = (value: bigint | string) =>
      width === 64 || typeof value === "string" ? value : Number(value);

    test.each(Object.entries(operators))("%s", async (operator, model) => {
      const constants = edges.map((edge) => `func(a : ${type}) : ${type} = a ${operator} (${edge})`);
      const { variable, constant, assigning, nested } = await importMotoko(`module {
        public func variable(a : ${type}, b : ${type}) : ${type} = a ${operator} b;
        public let constant = [${constants.join(", ")}];
        public func assigning(a : ${type}, b : ${type}) : ${type} { let cell = [var a]; cell[0] ${operator}= b; cell[0] };
        public func nested(a : ${type}, b : ${type}) : ${type} = (a *% a) ${operator} (^b);
      }`);
      for (const a of edges) {
        edges.forEach((b, index) => {
          const [x, y] = [held(a), held(b)];
          const outcomes = [
            () => variable(x, y),
            () => constant[index](x),
            () => assigning(x, y),
            () => nested(x, y),
          ];
          const plain = held(model(a, b));
          expect(outcomes.map(outcomeOf), `${a} ${operator} ${b}`).toEqual([
            plain,
            plain,
            plain,
            held(model(wrap(a * a), wrap(~b))),
          ]);
        });
      }
    });

    if (family === "Nat") return;
    test("negation", async () => {
      const { negate } = await importMotoko(`module { public func negate(a : ${type}) : ${type} = -a }`);
      expect(edges.map((a) => outcomeOf(() => negate(held(a))))).toEqual(edges.map((a) => held(check(-a))));
    });
  },
);

test.each([
  ["one - 2 : Nat", "Natural subtraction underflow"],
  ["one / (one - 1)", "divide by zero"],
  ["one % 0", "remainder by zero"],
  ["2 ** (-one)", "negative power"],
  ["one ** 4_294_967_296", "bigint function error"],
])("%s traps", async (expression, message) => {
  expect((await runMotoko(`let one = 1; ignore (${expression})`)).trap?.message).toBe(message);
});
