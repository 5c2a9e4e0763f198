import { join as joinWith } from "../core/Text.js";
import type { Iter } from "../runtime/iter.js";
import type { List } from "./List.js";

export * from "../internal/scalars/text.js";
export {
  flatMap as translate,
  toLower as toLowercase,
  toUpper as toUppercase,
} from "../internal/scalars/text.js";
export { toText as fromChar } from "../internal/scalars/char.js";

/** The text of the characters in the list. */
export function fromList(cs: List<string>): string {
  let text = "";
  for (let cell = cs; cell !== null; cell = cell[1]) text += cell[0];
  return text;
}

/** The characters, in a list. */
export function toList(t: string): List<string> {
  return [...t].reduceRight<List<string>>((rest, char) => [char, rest], null);
}

/** The djb2 hash of the code points. */
export function hash(t: string): number {
  let state = 5381;
  for (let index = 0; index < t.length; index++) {
    const codePoint = t.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    state = (Math.imul(state, 33) + codePoint) | 0;
  }
  return state >>> 0;
}

/** The texts in one, with `sep` between each two. */
export function join(sep: string, ts: Iter<string>): string {
  return joinWith(ts, sep);
}
