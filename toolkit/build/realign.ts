// Prettier changes spacing, punctuation and spelling, but keeps every name and literal and their order.
// So the nth such word before formatting is the nth after it.
import tokenize from "js-tokens";
import type { Mapping } from "../../emitter/index.js";
import { Source } from "../../parser/source.js";

const NOT_WORDS = /^(Punctuator|WhiteSpace|LineTerminatorSequence|\w*Comment)$/;

interface Words {
  readonly starts: number[];
  readonly ends: number[];
}

function wordsOf(code: string): Words {
  const words: Words = { starts: [], ends: [] };
  let offset = 0;
  for (const { type, value } of tokenize(code)) {
    if (!NOT_WORDS.test(type)) {
      words.starts.push(offset);
      words.ends.push(offset + value.length);
    }
    offset += value.length;
  }
  return words;
}

/** Moves the mappings of `code` to the same places in `formatted`. */
export function realign(mappings: readonly Mapping[], code: string, formatted: string): Mapping[] {
  const [before, after] = [wordsOf(code), wordsOf(formatted)];
  if (before.starts.length !== after.starts.length)
    throw new Error("formatting changed more than the layout");
  const { lineStarts } = new Source("", code);
  const result = new Source("", formatted);
  let word = 0;
  return mappings.map((mapping) => {
    const offset = lineStarts[mapping.line - 1] + mapping.column;
    while (before.ends[word] <= offset) word++;
    let moved = after.starts[word] ?? formatted.length;
    if (!(before.starts[word] <= offset)) {
      // A mapping on punctuation, such as the parenthesis of a call, stays on that character.
      const gapStart = after.ends[word - 1] ?? 0;
      const found = formatted.slice(gapStart, moved).lastIndexOf(code[offset]);
      if (found >= 0) moved = gapStart + found;
    }
    const { line, column } = result.positionAt(moved);
    return { ...mapping, line, column: column - 1 };
  });
}
