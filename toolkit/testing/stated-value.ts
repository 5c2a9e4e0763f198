// Telling the value in `// => 4 (the size in bytes)` from the prose after it.
import type * as Syntax from "../../parser/ast.js";
import { parse } from "../../parser/index.js";
import { Source } from "../../parser/source.js";
import type { Composition } from "./composition.js";

export interface Statement {
  /** Absent if the comment does not start with an expression. */
  readonly stated: Syntax.Expression | undefined;
  /** The value's text, or all of the comment's if there is no telling. */
  readonly text: string;
}

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\[^']*|\\')'|\s+|./gu;
const OPERATOR = /^(?:[-+*/%#:?]|\*\*)$/;
const BARE_TAG = /^\?*#\w+$/;
const PROSE = /^(?:$|[\p{L}(—–]|\/[/*]|<?--? )/u;
const UNQUOTED_BLOB = /^(?:\\[0-9a-f]{2})+$/i;

export function readStatedValue(comment: Syntax.Comment, composition: Composition): Statement {
  const whole = comment.text.replace(/^\s*=>\s*/, "");
  const start = comment.end - whole.length;
  for (const length of valueLengths(whole).reverse()) {
    if (!PROSE.test(whole.slice(length).trim())) continue;
    const text = whole.slice(0, length).replace(/[.,;]$/, "");
    const source = UNQUOTED_BLOB.test(text)
      ? new Source(composition.source.path, `${" ".repeat(start - 1)}"${text}"`)
      : composition.isolate({ start, end: start + text.length });
    const [sole, ...others] = parse(source).program?.declarations ?? [];
    if (sole?.kind !== "expression" || others.length > 0) continue;
    // Words may as well be the rest of a Text that is stated without quotes.
    const isWordy = /^\p{L}/u.test(whole.slice(length).trim()) && !text.startsWith('"');
    return { stated: sole.expression, text: isWordy ? whole.trimEnd() : text };
  }
  return { stated: undefined, text: whole.trimEnd() };
}

/** Where the value might end: after its first word, and after each further one that an operator or a tag ties to it. */
function valueLengths(text: string): number[] {
  const words = wordsOf(text);
  const lengths: number[] = [];
  for (const [index, { word, end }] of words.entries()) {
    const previous = words[index - 1]?.word ?? "?";
    if (!OPERATOR.test(word) && !OPERATOR.test(previous) && !isPayload(previous, word)) break;
    if (!OPERATOR.test(word)) lengths.push(end);
  }
  return lengths;
}

function isPayload(previous: string, word: string): boolean {
  return BARE_TAG.test(previous) && /^(?:[^\p{L}/]|true|false|null)/u.test(word);
}

/** Splits at the spaces outside brackets and quotes. */
function wordsOf(text: string): { word: string; end: number }[] {
  const words: { word: string; end: number }[] = [];
  let word = "";
  let depth = 0;
  for (const { 0: token, index } of `${text} `.matchAll(TOKEN)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    const isBoundary = depth <= 0 && token.trim() === "";
    if (isBoundary && word !== "") words.push({ word, end: index });
    word = isBoundary ? "" : word + token;
  }
  return words;
}
