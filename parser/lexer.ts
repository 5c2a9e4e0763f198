// Text to the grammar's tokens. It settles what depends on spacing or on distant tokens, so that the
// grammar needs no backtracking.
import type { IToken, Lexer, TokenType } from "chevrotain";
import type { Comment, Literal } from "./ast.js";
import { describeCharacter, hintForCharacter } from "./characters.js";
import { MAX_TOKENS } from "./limits.js";
import { readCharacter, readNumber, readText } from "./literals.js";
import { Problem, tooManyTokens } from "./problem.js";
import { Character, createScanner, Numeral, Position, Quoted, SPACE } from "./scanner.js";
import * as t from "./tokens.js";

let scanner: Lexer | undefined;

/** A lexical fault ends the tokens with an `Invalid` one, so that an earlier syntax error comes first. */
export function tokenize(text: string): { tokens: IToken[]; comments: Comment[] } {
  scanner ??= createScanner(false);
  const { tokens: lexemes, groups, errors } = scanner.tokenize(text);
  if (lexemes.length > MAX_TOKENS) throw tooManyTokens(t.spanOf(lexemes[MAX_TOKENS]));
  const tokens: IToken[] = [];
  let problem = errors.length > 0 ? explainStrayText(text, errors[0].offset) : undefined;
  try {
    for (const lexeme of lexemes) refine(lexeme, text, tokens);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    problem = error;
  }
  if (problem) tokens.push(createToken(t.Invalid, "", problem.span.start, problem));
  markParentheses(tokens);
  return { tokens, comments: groups.comments.map(readComment) };
}

function createToken(tokenType: TokenType, image: string, startOffset: number, payload?: unknown): IToken {
  return { image, startOffset, tokenTypeIdx: tokenType.tokenTypeIdx as number, tokenType, payload };
}

function retype(token: IToken, type: TokenType): IToken {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx as number;
  return token;
}

function refine(lexeme: IToken, text: string, tokens: IToken[]): void {
  const { image, startOffset: start, tokenType: lexemeType } = lexeme;
  if (lexemeType === Numeral) tokens.push(createToken(t.Constant, image, start, readNumber(image, start)));
  else if (lexemeType === Quoted) tokens.push(createToken(t.Text, image, start, readText(image, start)));
  else if (lexemeType === Character)
    tokens.push(createToken(t.Constant, image, start, readCharacter(image, start)));
  else if (lexemeType === Position) tokens.push(retype(lexeme, t.Projection));
  else {
    const type = t.typeOfSpelling.get(image) ?? t.Identifier;
    if (type === t.WordConstant) tokens.push(createToken(type, image, start, readWordConstant(image)));
    else if (type === t.OpenAngle || type === t.CloseAngle)
      tokens.push(retype(lexeme, isSpace(text, start - 1) && isSpace(text, start + 1) ? t.Operator : type));
    else if (type === t.Operator && image === ">>" && !isSpace(text, start - 1))
      tokens.push(createToken(t.CloseAngle, ">", start), createToken(t.CloseAngle, ">", start + 1));
    else tokens.push(retype(lexeme, type));
  }
}

function isSpace(text: string, offset: number): boolean {
  return SPACE.test(text.charAt(offset));
}

function readWordConstant(word: string): Literal {
  return word === "null" ? { kind: "null" } : { kind: "bool", value: word === "true" };
}

/** Tells `(… with …)` and `(system …)` from other parentheses. */
function markParentheses(tokens: readonly IToken[]): void {
  const open: IToken[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const type = token.tokenType;
    if (type === t.OpenParenthesis || type === t.OpenBrace || type === t.OpenBracket) open.push(token);
    else if (type === t.CloseParenthesis || type === t.CloseBrace || type === t.CloseBracket) {
      const opener = open.pop();
      if (opener?.tokenType === t.OpenAttributes)
        (opener.payload as t.AttributesPayload).following = tokens[index + 1];
    } else if (type === t.With) {
      const opener = open.at(-1);
      if (opener?.tokenType === t.OpenParenthesis)
        retype(opener, t.OpenAttributes).payload = { keyword: token };
    } else if (type === t.System && tokens[index - 1]?.tokenType === t.OpenParenthesis) {
      retype(tokens[index - 1], t.OpenSystem);
    }
  }
}

function readComment({ image, startOffset: start }: IToken): Comment {
  const end = start + image.length;
  if (image[1] === "/") {
    const isDoc = image[2] === "/";
    return { start, end, style: "line", isDoc, text: image.slice(isDoc ? 3 : 2) };
  }
  const isDoc = image[2] === "*" && image.length > 4;
  return { start, end, style: "block", isDoc, text: image.slice(isDoc ? 3 : 2, -2).replace(/\r\n?/g, "\n") };
}

function explainStrayText(text: string, start: number): Problem {
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  const span = { start, end: start + character.length };
  if (character === "/") {
    const hint = "comments nest, so every `/*` inside needs its own `*/`";
    return new Problem("M0002", { start, end: start + 2 }, "this comment is never closed", hint);
  }
  if (character === '"') {
    const hint = /[“”]/.test(text.slice(start))
      ? 'a curly quote does not close it; use a straight one: "'
      : undefined;
    return new Problem("M0002", span, "this text literal is never closed", hint);
  }
  if (character === "'") {
    const message = "a character literal is one character between single quotes";
    return new Problem("M0002", span, message, "text goes between double quotes");
  }
  const message = `${describeCharacter(character)} can only appear in a comment or a literal`;
  return new Problem("M0002", span, message, hintForCharacter(character));
}
