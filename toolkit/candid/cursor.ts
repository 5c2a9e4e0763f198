import { tokenize } from "../../parser/lexer.js";
import { readText } from "../../parser/literals.js";
import { Problem } from "../../parser/problem.js";
import type { Span } from "../../parser/source.js";
import { spanOf } from "../../parser/tokens.js";

export interface Word extends Span {
  readonly text: string;
}

/** A fault in a Candid file. */
export class CandidError extends Error {
  readonly span: Span;

  constructor(span: Span, message: string) {
    super(message);
    this.span = span;
  }
}

export const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** Steps through a Candid file. Its names, literals and comments are Motoko's, so the same lexer serves. */
export class Cursor {
  readonly #words: readonly Word[];
  readonly #end: Word;
  #position = 0;

  constructor(text: string) {
    const { tokens } = tokenize(text);
    const fault: unknown = tokens.at(-1)?.payload;
    if (fault instanceof Problem) throw new CandidError(fault.span, fault.message);
    this.#words = tokens.map((token) => ({ ...spanOf(token), text: token.image }));
    this.#end = { start: text.length, end: text.length, text: "" };
  }

  /** Past the end, a word with no text. */
  peek(distance = 0): Word {
    return this.#words.at(this.#position + distance) ?? this.#end;
  }

  next(): Word {
    return this.#words.at(this.#position++) ?? this.#end;
  }

  accept(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.#position++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`\`${text}\``);
  }

  fail(expected: string): never {
    const word = this.peek();
    const found = word.text === "" ? "the end of the file" : `\`${word.text.split("\n", 1)[0]}\``;
    throw new CandidError(word, `expected ${expected}, but found ${found}`);
  }

  identifier(what: string): Word {
    return IDENTIFIER.test(this.peek().text) ? this.next() : this.fail(what);
  }

  /** An identifier, or any text in quotes. */
  name(): Word {
    const word = this.peek();
    if (!word.text.startsWith('"')) return this.identifier("a name");
    const text = readText(word.text, word.start).value;
    return text === undefined ? this.fail("a name") : { ...this.next(), text };
  }

  /** `delimiters` is the opening bracket, the separator and the closing bracket. */
  list<Item>(delimiters: "{;}" | "(,)", readItem: () => Item): Item[] {
    const [open, separator, close] = delimiters;
    const items: Item[] = [];
    this.expect(open);
    while (!this.accept(close)) {
      items.push(readItem());
      if (!this.accept(separator) && this.peek().text !== close)
        this.fail(`\`${separator}\` or \`${close}\``);
    }
    return items;
  }
}
