import {
  EmbeddedActionsParser,
  type IOrAlt,
  type IParserErrorMessageProvider,
  type IToken,
  type OrMethodOpts,
  type TokenType,
} from "chevrotain";
import type { Name } from "../ast.js";
import { MAX_NESTING } from "../limits.js";
import { nestedTooDeeply, Problem } from "../problem.js";
import type { Span } from "../source.js";
import {
  CloseAngle,
  CloseBrace,
  CloseBracket,
  CloseParenthesis,
  Comma,
  Identifier,
  Nothing,
  Semicolon,
  spanOf,
  vocabulary,
} from "../tokens.js";
import { firstTokenLookahead } from "./lookahead.js";
import type { Rule, Rules } from "./rules.js";

/** A message here is only what was expected; explain.ts makes the sentence. */
const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
  buildNoViableAltMessage: ({ customUserDescription, ruleName }) => customUserDescription ?? ruleName,
  buildEarlyExitMessage: ({ ruleName }) => ruleName,
  buildNotAllInputParsedMessage: () => "a declaration",
};

/** Alternatives, with what to call them in an error. Hot rules build theirs once. */
export function choice<Result>(expected: string, alternatives: IOrAlt<Result>[]): OrMethodOpts<Result> {
  return { DEF: alternatives, ERR_MSG: expected };
}

/**
 * Opens Chevrotain's grammar methods to the files that define the rules. Their first argument numbers
 * repeated uses within one rule. Every rule runs once at start-up with dummy tokens and results.
 */
export class Parser extends EmbeddedActionsParser {
  declare consume: EmbeddedActionsParser["consume"];
  declare subrule: <Result>(index: number, rule: Rule<Result>) => Result;
  declare option: EmbeddedActionsParser["option"];
  declare or: <Result>(index: number, alternatives: OrMethodOpts<Result>) => Result;
  declare many: EmbeddedActionsParser["many"];
  declare ACTION: EmbeddedActionsParser["ACTION"];
  declare LA: EmbeddedActionsParser["LA"];
  declare RULE: <Result>(name: string, implementation: () => Result) => Rule<Result>;
  declare performSelfAnalysis: () => void;

  readonly rules = {} as Rules;
  isSignature = false;
  depth = 0;
  /** Forms that the grammar admits and the language does not. They do not stop parsing. */
  misuses: Problem[] = [];

  constructor(validate: boolean) {
    super(vocabulary, {
      maxLookahead: 1,
      lookaheadStrategy: firstTokenLookahead,
      errorMessageProvider: expectations,
      skipValidations: !validate,
    });
  }

  load(tokens: IToken[], isSignature: boolean): void {
    this.input = tokens;
    this.isSignature = isSignature;
    this.depth = 0;
    this.misuses = [];
  }

  define<Key extends keyof Rules>(name: Key, implementation: Rules[Key]): void {
    this.rules[name] = this.RULE<unknown>(name, implementation) as Rules[Key];
  }

  /** Items between separators, with an optional last separator. `item` is read late, as rules are cyclic. */
  listRule<Item>(name: string, separator: TokenType, item: () => Rule<Item>): Rule<Item[]> {
    const consumeSeparator = (): IToken => this.consume(0, separator);
    return this.RULE(name, () => {
      const items: Item[] = [];
      let isOpen = true;
      this.many(0, {
        GATE: () => isOpen,
        DEF: () => {
          items.push(this.subrule(0, item()));
          isOpen = this.option(0, consumeSeparator) !== undefined;
        },
      });
      return items;
    });
  }

  /** Consumes the bracket after a list, whose items are called `item` in an error. */
  close(index: number, closer: TokenType, separator: TokenType, item: string): void {
    if (this.peek(1) === closer) {
      this.consume(index, closer);
      return;
    }
    const previous = this.LA(0);
    const awaitsItem = previous.tokenType === separator || /^[([{<]$/.test(previous.image);
    this.consume(index, closer, { ERR_MSG: `${awaitsItem ? item : separator.LABEL} or ${closer.LABEL}` });
  }

  /** Consumes the token if it is next. */
  accept(index: number, type: TokenType): boolean {
    return this.option(index, () => this.consume(index, type)) !== undefined;
  }

  name(index: number, type: TokenType = Identifier): Name {
    const { image, startOffset } = this.consume(index, type);
    return { text: image, start: startOffset, end: startOffset + image.length };
  }

  peek(distance: number): TokenType {
    return this.LA(distance).tokenType;
  }

  /** Whether the next token is a whole phrase. Most are, and they can skip the rules for operators. */
  isLoneToken(): boolean {
    const after = this.peek(2);
    return (
      after === Comma ||
      after === CloseParenthesis ||
      after === Semicolon ||
      after === CloseBrace ||
      after === CloseBracket ||
      after === CloseAngle
    );
  }

  /** Where the next token starts. */
  start(): number {
    return this.LA(1).startOffset;
  }

  /** Where the last consumed token ends. */
  end(): number {
    const token = this.LA(0);
    return token.startOffset + token.image.length;
  }

  /** Goes one level deeper and returns the depth to restore afterwards. */
  descend(): number {
    if (this.depth >= MAX_NESTING) throw nestedTooDeeply(spanOf(this.LA(0)));
    return this.depth++;
  }

  /** Stops at the next token, which cannot come here. */
  expect(expected: string): void {
    if (!this.RECORDING_PHASE) this.consume(0, Nothing, { ERR_MSG: expected });
  }

  /** Stops at a syntax error that shows only in what was built. */
  fail(span: Span, message: string, hint?: string, code = "M0001"): void {
    if (!this.RECORDING_PHASE) throw new Problem(code, span, message, hint);
  }
}
