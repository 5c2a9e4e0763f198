// The two 32-bit halves of a float. The high one holds the sign, the exponent and 20 bits of the fraction.
const bits = new DataView(new ArrayBuffer(8));

export function highWord(value: number): number {
  bits.setFloat64(0, value);
  return bits.getInt32(0);
}

export function withHighWord(value: number, word: number): number {
  bits.setFloat64(0, value);
  bits.setInt32(0, word);
  return bits.getFloat64(0);
}

/** `value` cut to 21 significant bits, so that the product of two such heads is exact. */
export function head(value: number): number {
  return withHighWord(0, highWord(value));
}

/** The power of two of a normal float's leading bit. */
export function exponentOf(value: number): number {
  return ((highWord(value) >> 20) & 0x7ff) - 0x3ff;
}

/** For exponents from -1022 to 1023. */
export function twoToThe(exponent: number): number {
  return withHighWord(0, (exponent + 0x3ff) << 20);
}

/** A positive finite float as `2^exponent * fraction`, with the fraction from half of `limit` to below it. */
export function splitFloat(value: number, limitHighWord: number): { exponent: number; fraction: number } {
  const lift = value < twoToThe(-1022) ? 54 : 0;
  const normal = value * twoToThe(lift);
  const word = (highWord(normal) & 0xf_ffff) | 0x3ff0_0000;
  const carry = word >= limitHighWord ? 1 : 0;
  return {
    exponent: exponentOf(normal) - lift + carry,
    fraction: withHighWord(normal, word - (carry << 20)),
  };
}
