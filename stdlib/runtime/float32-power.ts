// Compiled Motoko raises a Float32 by the method of float-power.ts, but rounds every step to single precision.
// Rounding only the result would differ from it for one argument in ten.
import { EXP_SERIES, LOG_SERIES, powFloat, type Wide } from "./float-power.js";

const single = Math.fround;
const add = (left: number, right: number): number => single(left + right);
const subtract = (left: number, right: number): number => single(left - right);
const multiply = (left: number, right: number): number => single(left * right);

const floats = new Float32Array(1);
const words = new Int32Array(floats.buffer);

function wordOf(value: number): number {
  floats[0] = value;
  return words[0];
}

function floatOf(word: number): number {
  words[0] = word;
  return floats[0];
}

/** `value` without its low bits, so that the product of two such heads is exact. */
function head(value: number, droppedBits = 12): number {
  return floatOf((wordOf(value) >> droppedBits) << droppedBits);
}

const ABOVE_ROOT_OF_THREE = 0x3fdd_b3d7;
const ROOT_OF_THREE_HALVES = 0x3f9c_c471;
const LOG2_OF_THREE_HALVES: Wide = { high: 0.5849609375, low: single(1.56322085e-6) };
const WIDE_TWO_THIRDS_LOG2_E: Wide = { high: 0.9619140625, low: single(-1.1736857402e-4) };
const WIDE_LOG2_E: Wide = { high: 1.44268798828125, low: single(7.0526075433e-6) };
const WIDE_LN2: Wide = { high: 0.693145751953125, low: single(1.42860654e-6) };

/** Motoko's `base ** exponent` on Float32. */
export function powFloat32(base: number, exponent: number): number {
  const precise = powFloat(base, exponent);
  const isFarOrSpecial = !(Math.abs(precise) > 2 ** -160 && Math.abs(precise) < 2 ** 130);
  const isOneOperation = exponent === 2 || exponent === 0.5 || Math.abs(exponent) === 1;
  if (isFarOrSpecial || isOneOperation || exponent === 0 || Math.abs(base) === 1) return single(precise);

  const logarithm = Math.abs(exponent) > 2 ** 27 ? log2NearOne(Math.abs(base) - 1) : log2(Math.abs(base));
  const exponentHead = head(exponent);
  const low = add(multiply(exponent - exponentHead, logarithm.high), multiply(exponent, logarithm.low));
  return Math.sign(precise) * exp2(multiply(exponentHead, logarithm.high), low);
}

function polynomial(coefficients: readonly number[], at: number): number {
  return coefficients.reduceRight((sum, coefficient) => add(single(coefficient), multiply(at, sum)), 0);
}

function wideSum(large: number, small: number, droppedBits?: number): Wide {
  const high = head(large + small, droppedBits);
  return { high, low: subtract(small, subtract(high, large)) };
}

function log2NearOne(offset: number): Wide {
  const curvature = multiply(multiply(offset, offset), polynomial([0.5, 1 / 3, 0.25], -offset));
  const tail = subtract(multiply(offset, WIDE_LOG2_E.low), multiply(curvature, single(Math.LOG2E)));
  return wideSum(multiply(WIDE_LOG2_E.high, offset), tail);
}

function log2(value: number): Wide {
  const lift = value < 2 ** -126 ? 24 : 0;
  const word = wordOf(value * 2 ** lift);
  const mantissa = (word & 0x7f_ffff) | 0x3f80_0000;
  const carry = mantissa >= ABOVE_ROOT_OF_THREE ? 1 : 0;
  const exponent = (word >> 23) - 0x7f - lift + carry;
  const fractionWord = mantissa - (carry << 23);
  const fraction = floatOf(fractionWord);
  const isUpper = fractionWord > ROOT_OF_THREE_HALVES;
  const centre = isUpper ? 1.5 : 1;
  const offset = isUpper ? LOG2_OF_THREE_HALVES : { high: 0, low: 0 };

  const reciprocal = single(1 / add(fraction, centre));
  const ratio = multiply(fraction - centre, reciprocal);
  const ratioHead = head(ratio);
  const sumHead = head(floatOf(((fractionWord >> 1) | 0x2000_0000) + (isUpper ? 0x60_0000 : 0x40_0000)));
  const sumTail = subtract(fraction, subtract(sumHead, centre));
  const residue = subtract(
    subtract(fraction - centre, multiply(ratioHead, sumHead)),
    multiply(ratioHead, sumTail),
  );
  const ratioTail = multiply(reciprocal, residue);

  const square = multiply(ratio, ratio);
  const squareHead = multiply(ratioHead, ratioHead);
  const rest = add(
    multiply(multiply(square, square), polynomial(LOG_SERIES, square)),
    multiply(ratioTail, add(ratioHead, ratio)),
  );
  const seriesHead = head(add(3, squareHead) + rest);
  const seriesTail = subtract(rest, subtract(seriesHead - 3, squareHead));
  const product = wideSum(
    multiply(ratioHead, seriesHead),
    add(multiply(ratioTail, seriesHead), multiply(seriesTail, ratio)),
  );

  const scaledHead = multiply(WIDE_TWO_THIRDS_LOG2_E.high, product.high);
  const crossTerms = add(
    multiply(WIDE_TWO_THIRDS_LOG2_E.low, product.high),
    multiply(product.low, single((2 / 3) * Math.LOG2E)),
  );
  const scaledTail = add(crossTerms, offset.low);
  const high = head(add(add(scaledHead, scaledTail), offset.high) + exponent);
  return {
    high,
    low: subtract(scaledTail, subtract(subtract(subtract(high, exponent), offset.high), scaledHead)),
  };
}

/** `2^(high + low)` */
function exp2(high: number, low: number): number {
  const power = add(high, low);
  const whole = Math.abs(power) > 0.5 ? Math.sign(power) * Math.round(Math.abs(power)) : 0;
  const fraction = wideSum(subtract(high, whole), low, 15);
  const naturalHead = multiply(fraction.high, WIDE_LN2.high);
  const naturalTail = add(multiply(fraction.low, single(Math.LN2)), multiply(fraction.high, WIDE_LN2.low));
  const natural = add(naturalHead, naturalTail);
  const lost = subtract(naturalTail, subtract(natural, naturalHead));
  const square = multiply(natural, natural);
  const reduced = subtract(natural, multiply(square, polynomial(EXP_SERIES, square)));
  const quotient = single(multiply(natural, reduced) / subtract(reduced, 2));
  const excess = subtract(subtract(quotient, add(lost, multiply(natural, lost))), natural);
  return multiply(subtract(1, excess), 2 ** whole);
}
