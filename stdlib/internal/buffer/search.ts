// Finding one buffer inside another. Each library exports these under its own names.
import type { Equal } from "../collections/callbacks.js";
import { viewOf, type AnyBuffer, type View } from "./view.js";

/** For each prefix of `pattern`, the length of the longest proper prefix that is also its suffix. */
function borders<X>(pattern: View<X>, length: number, equal: Equal<X>): Uint32Array {
  const table = new Uint32Array(length);
  for (let end = 1, matched = 0; end < length;) {
    if (equal(pattern.get(matched), pattern.get(end))) table[end++] = ++matched;
    else if (matched > 0) matched = table[matched - 1];
    else end++;
  }
  return table;
}

/** Where `part` first occurs in `whole`; null if it does not or is empty. */
export function indexOfPart<X>(part: AnyBuffer<X>, whole: AnyBuffer<X>, equal: Equal<X>): bigint | null {
  const text = viewOf(whole);
  const pattern = viewOf(part);
  const size = text.size();
  const length = pattern.size();
  if (length === 0 || length > size) return null;
  const fallback = borders(pattern, length, equal);
  for (let position = 0, matched = 0; position < size;) {
    // Knuth-Morris-Pratt, asking `equal` twice about each pair as upstream does.
    const completes = equal(pattern.get(matched), text.get(position)) && matched === length - 1;
    if (completes) return BigInt(position - matched);
    if (equal(pattern.get(matched), text.get(position))) {
      matched++;
      position++;
    } else if (matched > 0) matched = fallback[matched - 1];
    else position++;
  }
  return null;
}

/** Whether `part` occurs in `whole`. */
export function isPartOf<X>(part: AnyBuffer<X>, whole: AnyBuffer<X>, equal: Equal<X>): boolean {
  return indexOfPart(part, whole, equal) !== null || viewOf(part).size() === 0;
}

/** Whether the first occurrence of `part` touches neither end of `whole`. */
export function isStrictPartOf<X>(part: AnyBuffer<X>, whole: AnyBuffer<X>, equal: Equal<X>): boolean {
  const length = viewOf(part).size();
  const index = indexOfPart(part, whole, equal);
  const spare = viewOf(whole).size() - length;
  return index === null ? length === 0 && spare > 0 : index > 0n && index !== BigInt(spare);
}
