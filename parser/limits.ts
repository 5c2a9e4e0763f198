// Bounds on one file, far above real code. Past them it is refused before time or stack runs out.

/** In bytes on disk, and in UTF-16 units once decoded. */
export const MAX_FILE_SIZE = 16 * 1024 * 1024;

/** Names, literals and symbols. Memory grows with these rather than with bytes. */
export const MAX_TOKENS = 4_000_000;

/** Each bracket, prefix and `else if` counts as a level, as does each link of an operator or call chain. */
export const MAX_NESTING = 10_000;
