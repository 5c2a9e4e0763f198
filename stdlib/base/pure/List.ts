import { toText as arrayToText } from "../../core/Array.js";
import { toArray, type List } from "../../core/pure/List.js";

export * from "../../core/pure/List.js";

/** The items in the form `[a, b]`. */
export function toText<T>(list: List<T>, format: (item: T) => string): string {
  return arrayToText(toArray(list), format);
}
