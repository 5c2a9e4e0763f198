import type { Comment } from "../parser/ast.js";
import type { Span } from "../parser/source.js";
import type * as Ts from "./ts/tree.js";

/** Hands out a file's comments in order, each once, with the blank lines around them. */
export class CommentCursor {
  readonly #text: string;
  readonly #comments: Comment[];
  #next = 0;

  constructor(text: string, comments: readonly Comment[]) {
    this.#text = text;
    this.#comments = [...comments];
  }

  /** What stands above the construct that starts at `offset`. */
  above(offset: number): Ts.Trivia[] {
    const trivia = this.until(offset);
    if (this.#followsBlankLine(offset)) trivia.push("blank");
    return trivia;
  }

  /** The comments not yet handed out that start before `offset`. */
  until(offset: number): Ts.Trivia[] {
    const trivia: Ts.Trivia[] = [];
    let previous: Comment | undefined;
    for (const comment of this.#takeWhile(({ start }) => start < offset)) {
      const isApart = this.#followsBlankLine(comment.start);
      if (isApart) trivia.push("blank");
      const last = trivia.at(-1);
      const converted = convert(comment);
      if (isDocLine(comment) && previous && isDocLine(previous) && last && last !== "blank") {
        trivia[trivia.length - 1] = { style: "doc", lines: [...last.lines, ...converted.lines] };
      } else {
        trivia.push(converted);
      }
      previous = comment;
    }
    return trivia;
  }

  /** The comments left inside a construct that ends at `offset`, and one after it on its last line. */
  after(offset: number): Ts.Comment[] {
    const isTrailing = ({ start, isDoc }: Comment): boolean =>
      start < offset || (!isDoc && /^[ \t;,]*$/.test(this.#text.slice(offset, start)));
    return this.#takeWhile(isTrailing).map(convert);
  }

  /**
   * Takes the comments inside a type's definition, and files each under the field or tag it stands by:
   * the first of its line or else the next.
   */
  byMember(span: Span): Map<string, Ts.Commented> {
    const members = new Map<string, Ts.Commented>();
    for (let comment = this.#peek(); comment && comment.start < span.end; comment = this.#peek()) {
      const line = this.#text.slice(this.#text.lastIndexOf("\n", comment.start) + 1, comment.start);
      const isTrailing = line.trim() !== "";
      const end = isTrailing ? comment.end : this.#endOfRun();
      const key = MEMBER.exec(isTrailing ? line : this.#text.slice(end, span.end))?.[1] ?? "";
      const { leading = [], trailing = [] } = members.get(key) ?? {};
      members.set(
        key,
        isTrailing
          ? { leading, trailing: [...trailing, ...this.#takeWhile(({ start }) => start < end).map(convert)] }
          : { leading: [...leading, ...this.until(end)], trailing },
      );
    }
    return members;
  }

  /** Takes, out of turn, the doc comment that stands right above `offset`. */
  docAbove(offset: number): Ts.Trivia[] {
    const comments = this.#comments;
    const end = comments.findLastIndex(({ start }) => start < offset) + 1;
    let first = end;
    for (let edge = offset; first > this.#next; edge = comments[--first].start) {
      const previous = comments[first - 1];
      if (!previous.isDoc || !/^[ \t]*\r?\n?[ \t]*$/.test(this.#text.slice(previous.end, edge))) break;
    }
    return new CommentCursor(this.#text, comments.splice(first, end - first)).until(offset);
  }

  /** Where the comments that follow one another from the next one end. */
  #endOfRun(): number {
    let { end } = this.#comments[this.#next];
    for (let index = this.#next + 1; index < this.#comments.length; index++) {
      if (this.#text.slice(end, this.#comments[index].start).trim() !== "") break;
      end = this.#comments[index].end;
    }
    return end;
  }

  #peek(): Comment | undefined {
    return this.#comments[this.#next];
  }

  #takeWhile(test: (comment: Comment) => boolean): readonly Comment[] {
    const first = this.#next;
    while (this.#next < this.#comments.length && test(this.#comments[this.#next])) this.#next++;
    return this.#comments.slice(first, this.#next);
  }

  #followsBlankLine(offset: number): boolean {
    let breaks = 0;
    for (let index = offset - 1; index >= 0 && " \t\r\n".includes(this.#text[index]); index--) {
      if (this.#text[index] === "\n") breaks++;
    }
    return breaks > 1;
  }
}

const MEMBER = /^[\s{;]*(?:var\s+|#\s*)?(\w+)/;

function isDocLine({ isDoc, style }: Comment): boolean {
  return isDoc && style === "line";
}

function convert({ style, isDoc, text }: Comment): Ts.Comment {
  if (style === "line")
    return { style: isDoc ? "doc" : "line", lines: [isDoc ? text.replace(/^ /, "") : text] };
  return { style: isDoc ? "doc" : "block", lines: unindent(text) };
}

/** The lines of a block comment without their margin, whether of spaces or of stars. */
function unindent(text: string): string[] {
  const [first, ...rest] = text.trimEnd().split(/\r\n?|\n/);
  const written = rest.filter((line) => line.trim() !== "");
  const margin = written.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const hasStars = written.every((line) => line.trimStart().startsWith("*"));
  const lines = rest.map((line) => (hasStars ? line.replace(/^\s*\* ?/, "") : line.slice(margin)));
  return first.trim() === "" && lines.length > 0 ? lines : [first.trim(), ...lines];
}
