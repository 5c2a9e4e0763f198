// JavaScript's `sin`, `cos` and `log` differ from compiled Motoko's in the last bit for about one argument in
// 200. Motoko's follow fdlibm's method as musl evaluates it. To agree with them, the coefficients and the order
// of rounding here must stay as they are.
import { exponentOf, highWord, splitFloat } from "../runtime/float-words.js";

/** V8 has a special case for 1, where its algorithm and Motoko's land one bit above e. */
export function exp(power: number): number {
  return power === 1 ? Math.E + 2 * Number.EPSILON : Math.exp(power);
}

/** Left of a steep line V8 gives π/2 from a slope of 2^60, and Motoko one bit more up to a slope of 2^64. */
export function arctan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  const isSteep = x < 0 && Math.abs(angle) === Math.PI / 2 && Number.isFinite(y);
  return isSteep && highWord(Math.abs(y)) - highWord(-x) <= 64 << 20
    ? angle + Math.sign(y) * Number.EPSILON
    : angle;
}

const ROOT_OF_TWO = 0x3ff6_a09e;
const LN2_HEAD = 0.6931471803691238;
const LN2_TAIL = 1.9082149292705877e-10;

export function log(value: number): number {
  if (!(value > 0 && value < Infinity)) return Math.log(value);
  const { exponent, fraction } = splitFloat(value, ROOT_OF_TWO);
  const offset = fraction - 1;
  const halfSquare = 0.5 * offset * offset;
  const ratio = offset / (2 + offset);
  const square = ratio * ratio;
  const fourth = square * square;
  const even = fourth * (0.3999999999940942 + fourth * (0.22222198432149784 + fourth * 0.15313837699209373));
  const odd =
    square *
    (0.6666666666666735 +
      fourth * (0.2857142874366239 + fourth * (0.1818357216161805 + fourth * 0.14798198605116586)));
  return (
    ratio * (halfSquare + (odd + even)) + exponent * LN2_TAIL - halfSquare + offset + exponent * LN2_HEAD
  );
}

/** An angle as whole quarter turns, and a remainder of at most π/4 in doubled precision. */
type Reduced = { readonly quarters: number; readonly high: number; readonly low: number };

const EIGHTH_TURN = 0x3fe9_21fb;
const NINE_EIGHTH_TURNS = 0x401c_463b;
const FIRST_QUARTER_TURNS = [0x3ff9_21fb, 0x4009_21fb, 0x4012_d97c, 0x4019_21fb];
const MANY_TURNS = 0x4139_21fb;

/** π/2 in pieces of 33 bits, each with what is left after it and the bits that it can afford to cancel. */
const QUARTER_TURN = [
  { piece: 1.5707963267341256, rest: 6.077100506506192e-11, spareBits: 16 },
  { piece: 6.077100506303966e-11, rest: 2.0222662487959506e-21, spareBits: 49 },
  { piece: 2.0222662487111665e-21, rest: 8.4784276603689e-32, spareBits: Infinity },
];

function reduce(angle: number): Reduced {
  const word = highWord(angle);
  if (word >= MANY_TURNS) return reduceExactly(angle);
  const quarters = Math.round(angle * (2 / Math.PI));
  const staysClear = word <= NINE_EIGHTH_TURNS && !FIRST_QUARTER_TURNS.includes(word);
  let remainder = angle;
  for (let round = 0; ; round++) {
    const { piece, rest, spareBits } = QUARTER_TURN[round];
    const before = remainder;
    remainder -= quarters * piece;
    const correction = quarters * rest - (before - remainder - quarters * piece);
    const high = remainder - correction;
    if (staysClear || exponentOf(angle) - exponentOf(high) <= spareBits) {
      return { quarters, high, low: remainder - high - correction };
    }
  }
}

/** Enough binary places for the largest float to leave a remainder with 200 good ones. */
const PLACES = 1280n;
let exactQuarterTurn: bigint | undefined;

function arctanOfReciprocal(divisor: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << PLACES) / divisor, odd = 1n; power !== 0n; power /= -divisor * divisor, odd += 2n)
    sum += power / odd;
  return sum;
}

function reduceExactly(angle: number): Reduced {
  // Machin's formula.
  const quarterTurn = (exactQuarterTurn ??= 8n * arctanOfReciprocal(5n) - 2n * arctanOfReciprocal(239n));
  const whole = Math.floor(angle);
  const scaled = (BigInt(whole) << PLACES) + (BigInt((angle - whole) * 2 ** 32) << (PLACES - 32n));
  const quarters = (scaled + quarterTurn / 2n) / quarterTurn;
  const remainder = (scaled - quarters * quarterTurn) >> (PLACES - 200n);
  const high = Number(remainder);
  return {
    quarters: Number(quarters % 4n),
    high: high / 2 ** 200,
    low: Number(remainder - BigInt(high)) / 2 ** 200,
  };
}

const SINE_CUBIC = -0.16666666666666632;

/** The sine's series from its fifth power on, divided by that power. */
function sineTail(square: number): number {
  const low = 0.00833333333332249 + square * (-0.0001984126982985795 + square * 0.0000027557313707070068);
  return low + square * (square * square) * (-2.5050760253406863e-8 + square * 1.58969099521155e-10);
}

function smallSine(high: number, low: number): number {
  const square = high * high;
  const cube = square * high;
  return high - (square * (0.5 * low - cube * sineTail(square)) - low - cube * SINE_CUBIC);
}

function smallCosine(high: number, low: number): number {
  const square = high * high;
  const fourth = square * square;
  const tail =
    square * (0.0416666666666666 + square * (-0.001388888888887411 + square * 0.00002480158728947673)) +
    fourth *
      fourth *
      (-2.7557314351390663e-7 + square * (2.087572321298175e-9 + square * -1.1359647557788195e-11));
  const leading = 1 - 0.5 * square;
  return leading + (1 - leading - 0.5 * square + (square * tail - high * low));
}

/** The sine of a positive angle plus `extraQuarters` quarter turns. */
function shiftedSine(angle: number, extraQuarters: number): number {
  const { quarters, high, low } = reduce(angle);
  const quadrant = quarters + extraQuarters;
  const magnitude = quadrant & 1 ? smallCosine(high, low) : smallSine(high, low);
  return quadrant & 2 ? -magnitude : magnitude;
}

export function sin(angle: number): number {
  if (angle === 0 || !Number.isFinite(angle)) return Math.sin(angle);
  if (highWord(Math.abs(angle)) > EIGHTH_TURN) return Math.sign(angle) * shiftedSine(Math.abs(angle), 0);
  const square = angle * angle;
  return angle + square * angle * (SINE_CUBIC + square * sineTail(square));
}

export function cos(angle: number): number {
  if (!Number.isFinite(angle)) return NaN;
  return highWord(Math.abs(angle)) > EIGHTH_TURN ? shiftedSine(Math.abs(angle), 1) : smallCosine(angle, 0);
}
