// Expected values are those of compiled Motoko.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as Prim from "../../stdlib/prim/index.js";
import { powFloat } from "../../stdlib/runtime/float-power.js";
import { powFloat32 } from "../../stdlib/runtime/float32-power.js";

const seeded = { seed: 1, numRuns: 500 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

describe("formatting", () => {
  test.each([
    [0.5, 0, 0, "0"],
    [2.5, 0, 0, "2"],
    [0.125, 2, 0, "0.12"],
    [0.375, 2, 0, "0.38"],
    [-1e-9, 6, 0, "-0.000000"],
    [1.5e30, 3, 2, "1499999999999999889089448902656.000"],
    [0.1, 200, 0, "0.1000000000000000055511151231257827021181583404541015625".padEnd(102, "0")],
    [2.5, 0, 1, "2e0"],
    [0, 2, 1, "0.00e0"],
    [9.999, 2, 1, "1.00e1"],
    [1e21, 2, 4, "1000000000000000000000"],
    [1e-7, 2, 4, "0.0000001"],
    [-0, 2, 4, "-0"],
    [5e-324, 0, 4, "0.".padEnd(320, "0")],
    [-Infinity, 2, 1, "-inf"],
  ])("%d with precision %d in mode %d", (value, precision, mode, expected) => {
    expect(Prim.floatToFormattedText(value, precision, mode)).toBe(expected);
  });

  test("traps in the hexadecimal mode and in unknown ones", () => {
    expect(() => Prim.floatToFormattedText(1, 1, 3)).toThrow("unsupported mode");
    expect(() => Prim.floatToFormattedText(1, 1, 5)).toThrow("unrecognized mode");
  });

  test("17 digits identify a float", () => {
    fc.assert(
      fc.property(finite, (value) => Object.is(Number(Prim.floatToFormattedText(value, 16, 1)), value)),
      seeded,
    );
  });
});

describe("the last bit, where JavaScript's own differs", () => {
  test.each([
    ["sin", Prim.sin(-92.45240844361086), 0.9748888754685517],
    ["sin of a huge angle", Prim.sin(1e22), -0.8522008497671888],
    ["sin near a multiple of π", Prim.sin(103993), -0.000019129335778423752],
    ["cos", Prim.cos(0.7080969579619749), 0.7596009690803117],
    ["cos of a reduced angle", Prim.cos(49.51330736487759), 0.7302045118285082],
    ["cos of π/2", Prim.cos(Math.PI / 2), 6.123233995736766e-17],
    ["log", Prim.log(4.884366725358319), 1.5860396405217667],
    ["log of a subnormal", Prim.log(5e-324), -744.4400719213812],
    ["exp", Prim.exp(1), 2.7182818284590455],
    ["arctan2", Prim.arctan2(1e22, -1074), 1.5707963267948968],
    ["a power", powFloat(1009.3745827102473, 8.871456293351782), 4.470120745488711e26],
    ["a whole power", powFloat(1.05, 10), 1.6288946267774422],
    ["a Float32 power", powFloat32(6.824717998504639, 6), 101043.46875],
    ["a huge Float32 power", powFloat32(1.000000238418579, 161269600), 4.9943279877226496e16],
    ["a huge power", powFloat(1.0000000001, 1e10), 2.7182820532347876],
    [
      "a large integer",
      Prim.intToFloat(10_428_468_481_369_426_906_265_619_805_475_328n),
      1.0428468481369425e34,
    ],
  ])("%s", (_, actual, expected) => {
    expect(actual).toBe(expected);
  });

  test("and nothing but the last bits", () => {
    const isClose = (left: number, right: number) =>
      Object.is(left, right) || Math.abs(left - right) <= Math.max(Math.abs(right) * 2 ** -50, 5e-324);
    const anyFloat = fc.oneof(
      fc.double(),
      fc.integer({ min: -4000, max: 4000 }).map((eighths) => eighths / 8),
    );
    const property = fc.property(anyFloat, anyFloat, (x, y) => {
      const pairs = [
        [Prim.sin(x), Math.sin(x)],
        [Prim.cos(x), Math.cos(x)],
        [Prim.log(x), Math.log(x)],
      ];
      if (Math.abs(x) !== 1 && Math.abs(y) < 2 ** 31) pairs.push([powFloat(x, y), x ** y]);
      return pairs.every(([ours, theirs]) => isClose(ours, theirs));
    });
    fc.assert(property, seeded);
  });
});

test("powers of one follow C, not JavaScript", () => {
  expect([powFloat(1, NaN), powFloat(-1, Infinity), powFloat(-1, 3), powFloat(-8, 1 / 3)]).toEqual([
    1,
    1,
    -1,
    NaN,
  ]);
});

test("rounding and signs", () => {
  expect([-0.5, 0.5, 1.5, 2.5, -2.5, 0.49999999999999994].map(Prim.floatNearest)).toEqual([
    -0, 0, 2, 2, -2, 0,
  ]);
  expect([Prim.floatCopySign(1, -0), Prim.floatCopySign(-1, 0)]).toEqual([-1, 1]);
});

test("conversions", () => {
  expect(Prim.floatToInt(1e30)).toBe(1_000_000_000_000_000_019_884_624_838_656n);
  expect([Prim.intToFloat(2n ** 1024n), Prim.intToFloat(-(2n ** 2000n))]).toEqual([Infinity, -Infinity]);
  expect([Prim.safeFloatToFloat32(0.1, 1e-8), Prim.safeFloatToFloat32(0.1, 1e-9)]).toEqual([
    Math.fround(0.1),
    null,
  ]);
  expect(() => Prim.floatToInt(NaN)).toThrow("bigint function error");
  expect(() => Prim.floatToInt64(2 ** 63)).toThrow("float unrepresentable in integer range");
});
