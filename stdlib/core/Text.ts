import { charToText } from "../prim/characters.js";
import type { Iter } from "../runtime/iter.js";

export * from "../internal/scalars/text.js";

/**
 * The text of one character.
 * @deprecated Use `Char.toText`.
 */
export const fromChar: (c: string) => string = charToText;

/** Combines the characters into `base`, from the first. */
export function foldLeft<A>(self: string, base: A, combine: (accumulated: A, char: string) => A): A {
  let accumulated = base;
  for (const char of self) accumulated = combine(accumulated, char);
  return accumulated;
}

/** The code points in the opposite order. */
export function reverse(self: string): string {
  return [...self].reverse().join("");
}

/** The texts in one, with `sep` between each two. */
export function join(self: Iter<string>, sep: string): string {
  const { next } = self;
  let text = next();
  if (text === null) return "";
  for (let part = next(); part !== null; part = next()) text += sep + part;
  return text;
}
