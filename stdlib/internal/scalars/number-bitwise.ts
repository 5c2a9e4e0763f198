// For the types that fit JavaScript's signed 32 bits, where no result needs wrapping.

/** `x & y` */
export function bitand(x: number, y: number): number {
  return x & y;
}

/** `x | y` */
export function bitor(x: number, y: number): number {
  return x | y;
}

/** `x ^ y` */
export function bitxor(x: number, y: number): number {
  return x ^ y;
}
