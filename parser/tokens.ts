// The vocabulary of the grammar. Spellings that play one role share a type and differ by image.
import { createToken, type IToken, type TokenType } from "chevrotain";
import type { Span } from "./source.js";

export const vocabulary: TokenType[] = [];

/** The type of each keyword and symbol. */
export const typeOfSpelling = new Map<string, TokenType>();

function described(name: string, label: string, categories: TokenType[] = []): TokenType {
  const type = createToken({ name, label, categories });
  vocabulary.push(type);
  return type;
}

function spelled(name: string, spellings: string, categories?: TokenType[]): TokenType {
  const all = spellings.split(" ");
  const type = described(name, `\`${all[0]}\``, categories);
  for (const spelling of all) typeOfSpelling.set(spelling, type);
  return type;
}

// Categories
export const Infix = described("Infix", "an operator");
export const Assignment = described("Assignment", "an assignment operator");
export const OptionMark = described("OptionMark", "`?`");
export const AnyAsync = described("AnyAsync", "`async`");
export const ObjectSort = described("ObjectSort", "`object`, `module` or `actor`");
export const Connective = described("Connective", "`and` or `or`");
export const ItemName = described("ItemName", "a name");
export const Visibility = described("Visibility", "`public` or `private`");

export const Identifier = described("Identifier", "a name", [ItemName]);
export const Underscore = spelled("Underscore", "_");
/** Its payload is the `Literal`. */
export const Constant = described("Constant", "a literal");
export const Text = described("Text", "a text literal", [Constant]);
/** `.0` */
export const Projection = described("Projection", "a tuple position");
/** Ends the tokens of a text that has a lexical fault. Its payload is the `Problem`. */
export const Invalid = described("Invalid", "an invalid token");

/** Matches no token. */
export const Nothing = described("Nothing", "nothing");

export const Actor = spelled("Actor", "actor", [ObjectSort]);
export const And = spelled("And", "and", [Infix, Connective]);
export const Async = spelled("Async", "async", [AnyAsync]);
export const AsyncStar = spelled("AsyncStar", "async*", [AnyAsync]);
export const Await = spelled("Await", "await await? await*");
export const Break = spelled("Break", "break");
export const Case = spelled("Case", "case");
export const Catch = spelled("Catch", "catch");
export const Class = spelled("Class", "class");
export const Command = spelled("Command", "assert debug ignore throw");
export const Composite = spelled("Composite", "composite");
export const Continue = spelled("Continue", "continue");
export const Do = spelled("Do", "do");
export const Else = spelled("Else", "else");
export const Finally = spelled("Finally", "finally");
export const For = spelled("For", "for");
export const Func = spelled("Func", "func");
export const If = spelled("If", "if");
export const Implicit = spelled("Implicit", "implicit", [ItemName]);
export const Import = spelled("Import", "import");
export const In = spelled("In", "in");
export const Include = spelled("Include", "include");
export const Label = spelled("Label", "label");
export const Let = spelled("Let", "let");
export const Loop = spelled("Loop", "loop");
export const Mixin = spelled("Mixin", "mixin");
export const ObjectOrModule = spelled("ObjectOrModule", "object module", [ObjectSort]);
export const Or = spelled("Or", "or", [Infix, Connective]);
export const Persistent = spelled("Persistent", "persistent");
export const PrefixWord = spelled("PrefixWord", "not debug_show from_candid");
export const PublicOrPrivate = spelled("PublicOrPrivate", "public private", [Visibility]);
export const Query = spelled("Query", "query");
export const Return = spelled("Return", "return");
export const Shared = spelled("Shared", "shared");
export const Stability = spelled("Stability", "stable transient flexible");
export const Switch = spelled("Switch", "switch");
export const System = spelled("System", "system", [Visibility]);
export const ToCandid = spelled("ToCandid", "to_candid");
export const Try = spelled("Try", "try");
export const Type = spelled("Type", "type");
export const Var = spelled("Var", "var");
export const Weak = spelled("Weak", "weak");
export const While = spelled("While", "while");
export const With = spelled("With", "with");
export const WordConstant = spelled("WordConstant", "null true false", [Constant]);

export const OpenParenthesis = spelled("OpenParenthesis", "(");
/** The `(` of `(base with …)`. Its payload is an `AttributesPayload`. */
export const OpenAttributes = described("OpenAttributes", "`(`");
/** The `(` of `(system Library.Class)`. */
export const OpenSystem = described("OpenSystem", "`(`");
export const CloseParenthesis = spelled("CloseParenthesis", ")");
export const OpenBracket = spelled("OpenBracket", "[");
export const CloseBracket = spelled("CloseBracket", "]");
export const OpenBrace = spelled("OpenBrace", "{");
export const CloseBrace = spelled("CloseBrace", "}");
export const OpenAngle = spelled("OpenAngle", "<");
export const CloseAngle = spelled("CloseAngle", ">");
export const Comma = spelled("Comma", ",");
export const Semicolon = spelled("Semicolon", ";");
export const Colon = spelled("Colon", ":");
export const Dot = spelled("Dot", ".");
export const Equals = spelled("Equals", "=");
export const Arrow = spelled("Arrow", "->");
export const Subtype = spelled("Subtype", "<:");
export const Bang = spelled("Bang", "!");
export const Question = spelled("Question", "?", [OptionMark]);
export const DoubleQuestion = spelled("DoubleQuestion", "??", [OptionMark]);
export const Hash = spelled("Hash", "#", [Infix]);
export const Sign = spelled("Sign", "+ - ^", [Infix]);
/** Also `<` and `>` between spaces. */
export const Operator = spelled("Operator", "* / % ** +% -% *% **% & | << >> <<> <>> == != <= >= |>", [
  Infix,
]);
export const SignAssign = spelled("SignAssign", "+= -= ^=", [Assignment]);
export const Assign = spelled("Assign", ":= *= /= %= **= +%= -%= *%= **%= &= |= <<= >>= <<>= <>>= #=", [
  Assignment,
]);

export interface AttributesPayload {
  readonly keyword: IToken;
  /** The token after the closing parenthesis, which tells what the attributes belong to. */
  following?: IToken;
}

export function spanOf(token: IToken): Span {
  return { start: token.startOffset, end: token.startOffset + token.image.length };
}
