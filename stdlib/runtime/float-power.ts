// JavaScript's `**` differs from compiled Motoko's in the last bit for up to one argument in ten, and between
// versions of Node. Motoko's follows fdlibm's method, 2^(y * log2 x) in doubled precision. To agree with it,
// the coefficients and the order of rounding here must stay as they are.
import { head, highWord, splitFloat, twoToThe, withHighWord } from "./float-words.js";

/** The unrounded sum of a short head and a small tail. */
export type Wide = { readonly high: number; readonly low: number };

const ABOVE_ROOT_OF_THREE = 0x3ffb_b67a;
const ABOVE_ROOT_OF_THREE_HALVES = 0x3ff3_988f;
const LOG2_OF_THREE_HALVES: Wide = { high: 0.5849624872207642, low: 1.350039202129749e-8 };
const TWO_THIRDS_LOG2_E = 0.9617966939259756;
const WIDE_TWO_THIRDS_LOG2_E: Wide = { high: 0.9617967009544373, low: -7.028461650952758e-9 };
const WIDE_LOG2_E: Wide = { high: 1.4426950216293335, low: 1.9259629911266175e-8 };
const WIDE_LN2: Wide = { high: 0.6931471824645996, low: -1.904654299957768e-9 };
export const LOG_SERIES = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];
export const EXP_SERIES = [
  0.16666666666666602, -0.0027777777777015593, 0.00006613756321437934, -0.0000016533902205465252,
  4.1381367970572385e-8,
];

/** Motoko's `base ** exponent` on floats. */
export function powFloat(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === -1) return 1 / base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const isOrdinary = base !== 0 && Number.isFinite(base) && Number.isFinite(exponent);
  if (!isOrdinary || exponent === 0 || exponent === 1 || base === -1) return base ** exponent;
  if (base > 0) return powPositive(base, exponent);
  if (!Number.isInteger(exponent)) return NaN;
  return exponent % 2 === 0 ? powPositive(-base, exponent) : -powPositive(-base, exponent);
}

function powPositive(base: number, exponent: number): number {
  const isHuge = head(Math.abs(exponent)) > 2 ** 31;
  if (isHuge && Math.abs(base - 1) > 2 ** -20) return base > 1 === exponent > 0 ? Infinity : 0;
  const logarithm = isHuge ? log2NearOne(base - 1) : log2(base);
  const exponentHead = head(exponent);
  return exp2(
    exponentHead * logarithm.high,
    (exponent - exponentHead) * logarithm.high + exponent * logarithm.low,
  );
}

function polynomial(coefficients: readonly number[], at: number): number {
  let sum = 0;
  for (let degree = coefficients.length - 1; degree >= 0; degree--) sum = coefficients[degree] + at * sum;
  return sum;
}

function wideSum(large: number, small: number): Wide {
  const high = head(large + small);
  return { high, low: small - (high - large) };
}

function log2NearOne(offset: number): Wide {
  const curvature = offset * offset * (0.5 - offset * (1 / 3 - offset * 0.25));
  return wideSum(WIDE_LOG2_E.high * offset, offset * WIDE_LOG2_E.low - curvature * Math.LOG2E);
}

/** Expands around the nearer of 1 and 1.5, in powers of `(fraction - centre) / (fraction + centre)`. */
function log2(value: number): Wide {
  const { exponent, fraction } = splitFloat(value, ABOVE_ROOT_OF_THREE);
  const isUpper = highWord(fraction) >= ABOVE_ROOT_OF_THREE_HALVES;
  const centre = isUpper ? 1.5 : 1;
  const offset = isUpper ? LOG2_OF_THREE_HALVES : { high: 0, low: 0 };

  const reciprocal = 1 / (fraction + centre);
  const ratio = (fraction - centre) * reciprocal;
  const ratioHead = head(ratio);
  const sumHead = withHighWord(
    0,
    ((highWord(fraction) >> 1) | 0x2000_0000) + (isUpper ? 0xc_0000 : 0x8_0000),
  );
  const sumTail = fraction - (sumHead - centre);
  const ratioTail = reciprocal * (fraction - centre - ratioHead * sumHead - ratioHead * sumTail);

  const square = ratio * ratio;
  const squareHead = ratioHead * ratioHead;
  const rest = square * square * polynomial(LOG_SERIES, square) + ratioTail * (ratioHead + ratio);
  const seriesHead = head(3 + squareHead + rest);
  const seriesTail = rest - (seriesHead - 3 - squareHead);
  const product = wideSum(ratioHead * seriesHead, ratioTail * seriesHead + seriesTail * ratio);

  const scaledHead = WIDE_TWO_THIRDS_LOG2_E.high * product.high;
  const scaledTail = WIDE_TWO_THIRDS_LOG2_E.low * product.high + product.low * TWO_THIRDS_LOG2_E + offset.low;
  const high = head(scaledHead + scaledTail + offset.high + exponent);
  return { high, low: scaledTail - (high - exponent - offset.high - scaledHead) };
}

/** `2^(high + low)` */
function exp2(high: number, low: number): number {
  const power = high + low;
  if (power > 1025) return Infinity;
  if (power < -1076) return 0;
  const whole = head(Math.abs(power)) > 0.5 ? Math.sign(power) * Math.round(Math.abs(power)) : 0;
  const fraction = wideSum(high - whole, low);
  const naturalHead = fraction.high * WIDE_LN2.high;
  const naturalTail = fraction.low * Math.LN2 + fraction.high * WIDE_LN2.low;
  const natural = naturalHead + naturalTail;
  const lost = naturalTail - (natural - naturalHead);
  const square = natural * natural;
  const reduced = natural - square * polynomial(EXP_SERIES, square);
  const result = 1 - ((natural * reduced) / (reduced - 2) - (lost + natural * lost) - natural);
  // In two steps, since 2^whole alone may be out of range.
  return result * twoToThe(whole >> 1) * twoToThe(whole - (whole >> 1));
}
