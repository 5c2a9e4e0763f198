import { nat32ToChar } from "../prim/characters.js";

export * from "../internal/scalars/char.js";
export { isLower as isLowercase, isUpper as isUppercase } from "../core/Char.js";

/** The character with this code point; traps if there is none. */
export const fromNat32: (w: number) => string = nat32ToChar;
