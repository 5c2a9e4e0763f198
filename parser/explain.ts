// Words a syntax error: what was found, what was expected, and the likely fix.
import { EOF, type IRecognitionException, type IToken, type TokenType } from "chevrotain";
import { Problem } from "./problem.js";
import type { Source } from "./source.js";
import * as t from "./tokens.js";

interface Site {
  readonly found: IToken;
  readonly expected: string;
  /** The tokens before the one found. */
  readonly before: readonly IToken[];
  /** Innermost last. */
  readonly rules: readonly string[];
  readonly source: Source;
}

export function explainSyntaxError(
  error: IRecognitionException,
  tokens: readonly IToken[],
  source: Source,
): Problem {
  let found = error.token;
  if (found.tokenType === t.Invalid) return found.payload as Problem;
  let expected = error.message;
  if (found.tokenType === t.OpenAttributes) {
    found = (found.payload as t.AttributesPayload).keyword;
    expected = "`,` or `)`";
  }
  const atEnd = found.tokenType === EOF;
  const before = atEnd ? tokens : tokens.slice(0, tokens.indexOf(found));
  const span = atEnd ? { start: source.text.length, end: source.text.length } : t.spanOf(found);
  const site = { found, expected, before, rules: error.context.ruleStack, source };
  const hint = HINTS.map((suggest) => suggest(site)).find((suggestion) => suggestion !== undefined);
  return new Problem("M0001", span, `expected ${expected}, but found ${describeToken(found)}`, hint);
}

function isKeyword(token: IToken): boolean {
  return /^[a-z]/.test(token.image) && t.typeOfSpelling.has(token.image);
}

function describeToken(token: IToken): string {
  if (token.tokenType === EOF) return "the end of the file";
  if (token.tokenType === t.Text) return "a text literal";
  if (token.image.startsWith("'")) return "a character literal";
  const image = token.image.length > 40 ? `${token.image.slice(0, 40)}…` : token.image;
  return `${isKeyword(token) ? "the keyword " : ""}\`${image}\``;
}

function lineOf(token: IToken, source: Source): number {
  return source.positionAt(token.startOffset).line;
}

const FOREIGN_OPERATORS = new Map([
  ["&&", "write `and`"],
  ["||", "write `or`"],
  ["===", "write `==`"],
  ["!==", "write `!=`"],
  ["++", "add one with `+= 1`, and join texts with `#`"],
  ["--", "subtract one with `-= 1`"],
  ["=>", "a function is written `func(x) { … }`, and a case `case (pattern) result`"],
]);

function foreignOperator({ found, before }: Site): string | undefined {
  const last = [...before.slice(-2), found].map((token) => token.image);
  return FOREIGN_OPERATORS.get(last.slice(-2).join("")) ?? FOREIGN_OPERATORS.get(last.slice(0, 2).join(""));
}

/** Phrases of other languages, as the tokens up to the one found, with names as `x` and literals as `0`. */
const FOREIGN_PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(const|val) x [=:]$/, "declare a constant with `let`, and a variable with `var`"],
  [/\bfor \( (var|let)$/, "count with `for (i in Nat.range(0, n))`, or with `while`"],
  [/\bfor \( x x$/, "a loop is written `for (item in items.values())`"],
  [/\bcase (x|0) :$/, "a case is written `case (pattern) result;`, and the default `case _ result;`"],
  [/[{;] x : 0$/, "a record's field is written `name = value`"],
  [/\) ->$/, "a function's result type follows `:`"],
  [/(x|0|\)|true|false) \?$/, "choose a value with `if (condition) a else b`"],
  [/\bimport .* from$/, 'an import is written `import Name "mo:core/Name";`'],
];

function foreignPhrase({ found, before }: Site): string | undefined {
  const shapeOf = ({ image }: IToken): string => {
    if (/^[\d"']/.test(image)) return "0";
    const isName = /^[A-Za-z_]/.test(image) && !t.typeOfSpelling.has(image);
    return isName && !/^(const|val|from)$/.test(image) ? "x" : image;
  };
  const phrase = [...before.slice(-5), found].map(shapeOf).join(" ");
  return FOREIGN_PHRASES.find(([pattern]) => pattern.test(phrase))?.[1];
}

function angleSpacing({ found, rules, expected }: Site): string | undefined {
  const closesTypes = expected.includes("`>`");
  if (closesTypes && found.image === ">")
    return "a `>` with spaces on both sides compares; remove the one before it";
  if (closesTypes && found.image === ">>") return "a `>>` after a space shifts; remove the space";
  if (closesTypes && /^>+=$/.test(found.image)) return "put a space between `>` and `=`";
  if (found.tokenType === t.CloseAngle)
    return "`>` compares only with spaces on both sides, and `>>` shifts only after one";
  const inTypeArguments = rules.lastIndexOf("typeArguments") > rules.lastIndexOf("expression");
  if (found.tokenType === t.OpenAngle || (inTypeArguments && closesTypes))
    return "`<` compares only with spaces on both sides";
  return undefined;
}

function misplacedToken({ found, before, expected, rules }: Site): string | undefined {
  const previous = before.at(-1);
  switch (found.tokenType) {
    case t.Import:
      return previous?.tokenType === t.Text ? undefined : "imports come before all declarations";
    case t.With:
      return "a record is updated in braces: `{ base with field = value }`";
    case t.Bang:
      return "negation is written `not`";
    case t.Else:
    case t.Catch:
    case t.Finally:
      return previous?.tokenType === t.Semicolon ? `remove the \`;\` before \`${found.image}\`` : undefined;
    case t.Equals:
      if (!expected.includes("`;`")) return expected.includes("`)`") ? "compare with `==`" : undefined;
      return rules.at(-1) === "block"
        ? "assign with `:=`; for a record, add another pair of braces, since this `{` opens a block"
        : "assign with `:=`, and compare with `==`";
    case t.Comma:
      return expected.includes("`;`") ? "inside braces the separator is `;`" : undefined;
    case t.Hash:
    case t.Question:
    case t.Sign:
      return previous?.tokenType === t.Case ? "put the pattern in parentheses" : undefined;
    case t.Let:
      return rules.at(-1) === "record" && previous?.tokenType === t.OpenBrace
        ? "this `{` opens a record; a block here is written `do { … }`"
        : undefined;
    default:
      return undefined;
  }
}

const OPENERS = new Set([t.OpenParenthesis, t.OpenAttributes, t.OpenSystem, t.OpenBracket, t.OpenBrace]);
const CLOSERS = new Map<TokenType, string>([
  [t.CloseParenthesis, "("],
  [t.CloseBracket, "["],
  [t.CloseBrace, "{"],
]);

function unbalancedBracket({ found, before, source }: Site): string | undefined {
  if (found.tokenType !== EOF && !CLOSERS.has(found.tokenType)) return undefined;
  const open: IToken[] = [];
  for (const token of before) {
    if (OPENERS.has(token.tokenType)) open.push(token);
    else if (CLOSERS.has(token.tokenType)) open.pop();
  }
  const opener = open.at(-1);
  if (!opener) return found.tokenType === EOF ? undefined : `this \`${found.image}\` closes nothing`;
  if (opener.image === CLOSERS.get(found.tokenType)) return undefined;
  return `the \`${opener.image}\` on line ${lineOf(opener, source)} is still open`;
}

function missingSemicolon({ found, before, expected, source }: Site): string | undefined {
  const previous = before.at(-1);
  if (!previous || found.tokenType === EOF || CLOSERS.has(found.tokenType)) return undefined;
  if (!expected.includes("`;`")) return undefined;
  const line = source.positionAt(t.spanOf(previous).end).line;
  if (previous.tokenType === t.CloseBrace) return `add \`;\` after the \`}\` on line ${line}`;
  return line < lineOf(found, source) ? `add \`;\` at the end of line ${line}` : undefined;
}

function reservedWord({ found, expected }: Site): string | undefined {
  if (!isKeyword(found) || !/\b(name|pattern|field)\b/.test(expected)) return undefined;
  return `\`${found.image}\` is reserved, so it cannot be a name`;
}

/** The first that applies is shown. */
const HINTS = [
  foreignOperator,
  foreignPhrase,
  angleSpacing,
  misplacedToken,
  unbalancedBracket,
  missingSemicolon,
  reservedWord,
];
