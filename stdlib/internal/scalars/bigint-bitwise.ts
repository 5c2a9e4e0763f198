// For Nat64 and Int64, where no result needs wrapping.

/** `x & y` */
export function bitand(x: bigint, y: bigint): bigint {
  return x & y;
}

/** `x | y` */
export function bitor(x: bigint, y: bigint): bigint {
  return x | y;
}

/** `x ^ y` */
export function bitxor(x: bigint, y: bigint): bigint {
  return x ^ y;
}
