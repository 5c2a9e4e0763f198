import { charIsLowercase, charIsUppercase, nat32ToChar } from "../prim/characters.js";

export * from "../internal/scalars/char.js";

/** Whether Unicode counts the character as lower case. */
export const isLower: (self: string) => boolean = charIsLowercase;

/** Whether Unicode counts the character as upper case. */
export const isUpper: (self: string) => boolean = charIsUppercase;

/**
 * The character with this code point; traps if there is none.
 * @deprecated Use `Nat32.toChar`.
 */
export const fromNat32: (nat32: number) => string = nat32ToChar;
