/** V8 makes a longer `new Array` a hash table, which is many times slower and larger. */
const LONGEST_FLAT_ALLOCATION = 2 ** 25;
const PIECE_LENGTH = 2 ** 20;

/** An array of `length` places, for the caller to fill. */
export function allocate<T>(length: number): T[] {
  if (length <= LONGEST_FLAT_ALLOCATION) return new Array<T>(length);
  const pieces = new Array<T[]>(Math.floor(length / PIECE_LENGTH)).fill(new Array<T>(PIECE_LENGTH));
  return new Array<T>(length % PIECE_LENGTH).concat(...pieces);
}
