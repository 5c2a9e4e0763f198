// Cuts a text into lexemes of a few broad classes; lexer.ts refines them into the grammar's tokens.
import { createToken, Lexer, type CustomPatternMatcherFunc, type TokenType } from "chevrotain";
import { MAX_TOKENS } from "./limits.js";

function lexeme(name: string, pattern: RegExp, group?: string): TokenType {
  return createToken({ name, pattern, line_breaks: false, ...(group && { group }) });
}

/** `findEnd` gives the offset after the lexeme, or -1. */
function scanned(
  name: string,
  opener: string,
  findEnd: (text: string, start: number) => number,
  group?: string,
): TokenType {
  const pattern: CustomPatternMatcherFunc = (text, start) => {
    const end = text.startsWith(opener, start) ? findEnd(text, start) : -1;
    return end < 0 ? null : [text.slice(start, end)];
  };
  return createToken({
    name,
    pattern,
    line_breaks: false,
    start_chars_hint: [opener[0]],
    ...(group && { group }),
  });
}

function endOfBlockComment(text: string, start: number): number {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let match = delimiter.exec(text); match; match = delimiter.exec(text)) {
    depth += match[0] === "/*" ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return -1;
}

// A loop, because a regular expression runs out of stack on millions of escapes.
function endOfText(text: string, start: number): number {
  for (let offset = start + 1; offset < text.length; offset++) {
    if (text[offset] === '"') return offset + 1;
    if (text[offset] === "\\") offset++;
  }
  return -1;
}

/** With the spaces that word processors and web pages put in place of plain ones. */
export const SPACE = /[ \t\r\n\u00a0\u2000-\u200a\u202f\u205f\u3000\ufeff]+/;

const decimal = String.raw`\d+(?:_\d+)*`;
const hexadecimal = String.raw`[\da-fA-F]+(?:_[\da-fA-F]+)*`;
const exponent = `[eE][+-]?${decimal}`;
const hexadecimalNumber = String.raw`0x${hexadecimal}(?:\.(?:${hexadecimal})?)?(?:[pP][+-]?${decimal})?`;
// A name after the dot makes it a member access, as in `1.toText()` and even `1.e3`.
const fraction = String.raw`\.(?:${decimal}(?:${exponent})?|[eE][+-]${decimal}|(?![a-zA-Z_]))`;

export const Word = lexeme("Word", /await[?*]|async\*|[a-zA-Z_]\w*/);
export const Numeral = lexeme(
  "Numeral",
  new RegExp(`${hexadecimalNumber}|${decimal}(?:${fraction}|${exponent})?`),
);
export const Position = lexeme("Position", new RegExp(String.raw`\.${decimal}`));
export const Quoted = scanned("Quoted", '"', endOfText);
export const Character = lexeme("Character", /'(?:'|\r\n?|\n|(?:[^'\\\r\n]|\\.){1,64})'/);

const SEPARATORS = "()[]{},;.";
const OPERATOR = /->|<:|\|>|\?\??|(?:\*\*%?|[-+*]%|<<>|<>>|<<|>>|\/(?!\*)|[-+*%&|^#<>=!:])=?/y;

// Refusing to match past the limit stops the scan of a huge file early.
const matchPunctuation: CustomPatternMatcherFunc = (text, start, tokens) => {
  if (tokens.length > MAX_TOKENS) return null;
  if (SEPARATORS.includes(text[start])) return [text[start]];
  OPERATOR.lastIndex = start;
  return OPERATOR.test(text) ? [text.slice(start, OPERATOR.lastIndex)] : null;
};
const Punctuation = createToken({
  name: "Punctuation",
  pattern: matchPunctuation,
  line_breaks: false,
  start_chars_hint: [...SEPARATORS, ..."-+*/%&|^#<>=!:?"],
});

export function createScanner(validate: boolean): Lexer {
  const lexemes = [
    lexeme("Space", SPACE, Lexer.SKIPPED),
    lexeme("LineComment", /\/\/[^\r\n]*/, "comments"),
    scanned("BlockComment", "/*", endOfBlockComment, "comments"),
    Word,
    Numeral,
    Position,
    Quoted,
    Character,
    Punctuation,
  ];
  return new Lexer(lexemes, {
    positionTracking: "onlyOffset",
    ensureOptimizations: true,
    recoveryEnabled: false,
    skipValidations: !validate,
  });
}
