// Compiled Motoko prints the exact decimal value of a float, rounding ties to even. JavaScript rounds ties
// away from zero, drops the sign of -0, and switches to exponents at 1e21.
import { trap } from "./trap.js";

const MAX_PRECISION = 100;
/** Compiled Motoko cuts off whatever is longer. */
const MAX_LENGTH = 320;

function format(value: number, formatMagnitude: (magnitude: number) => string): string {
  if (Number.isNaN(value)) return "NaN";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return (sign + (Number.isFinite(value) ? formatMagnitude(Math.abs(value)) : "inf")).slice(0, MAX_LENGTH);
}

/** `magnitude * 10^power`, rounded to the nearest integer and ties to even. */
function scaleExactly(magnitude: number, power: number): bigint {
  let denominator = 1n;
  for (; !Number.isInteger(magnitude); magnitude *= 2 ** 32) denominator <<= 32n;
  let numerator = BigInt(magnitude);
  if (power < 0) denominator *= 10n ** BigInt(-power);
  else numerator *= 10n ** BigInt(power);
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

function insertPoint(digits: string, decimals: number): string {
  if (decimals === 0) return digits;
  const padded = digits.padStart(decimals + 1, "0");
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

/** With `precision` decimals, as in `1.500000`. */
export function formatFixed(value: number, precision = 6): string {
  return format(value, (magnitude) => {
    const isTie = (magnitude * 2 ** (precision + 1)) % 2 === 1;
    if (magnitude < 1e21 && !isTie) return magnitude.toFixed(precision);
    return insertPoint(scaleExactly(magnitude, precision).toString(), precision);
  });
}

/** With an exponent and `precision` decimals, as in `1.500e3`. */
export function formatExponential(value: number, precision: number): string {
  return format(value, (magnitude) => {
    // No float is so close below a power of ten that rounding to this many digits would reach it.
    let exponent = Number(magnitude.toExponential(30).split("e")[1]);
    let digits = scaleExactly(magnitude, precision - exponent).toString();
    if (digits.length > precision + 1) {
      digits = digits.slice(0, -1);
      exponent++;
    }
    return `${insertPoint(digits, precision)}e${exponent}`;
  });
}

/** With the fewest digits that identify the float, and never an exponent. */
export function formatShortest(value: number): string {
  return format(value, (magnitude) => {
    const [mantissa, exponent] = magnitude.toExponential().split("e");
    const digits = mantissa.replace(".", "");
    const decimals = digits.length - 1 - Number(exponent);
    return decimals < 0 ? digits + "0".repeat(-decimals) : insertPoint(digits, decimals);
  });
}

/** Formats by mode: 0 and 2 are fixed, 1 has an exponent, 4 is the shortest. Compiled Motoko has no others. */
export function floatToFormattedText(value: number, precision: number, mode: number): string {
  const decimals = Math.min(precision, MAX_PRECISION);
  if (mode === 0 || mode === 2) return formatFixed(value, decimals);
  if (mode === 1) return formatExponential(value, decimals);
  if (mode === 4) return formatShortest(value);
  trap(mode === 3 ? "float_fmt: unsupported mode" : "float_fmt: unrecognized mode");
}
