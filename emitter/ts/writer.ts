import type { Mapping, Origin } from "../options.js";
import { spellComment } from "./spelling.js";
import type * as Ts from "./tree.js";

/** Collects indented text and where its parts came from. */
export class Writer {
  readonly mappings: Mapping[] = [];
  #code = "";
  #line = 1;
  #column = 0;
  #depth = 0;
  /** Whether a blank line here would be the first line of its block, or a second one. */
  #refusesBlank = true;

  get code(): string {
    return this.#code;
  }

  /** `text` holds no line break. */
  write(text: string): void {
    if (this.#column === 0) {
      this.#column = 2 * this.#depth;
      this.#code += " ".repeat(this.#column);
    }
    this.#code += text;
    this.#column += text.length;
    this.#refusesBlank = false;
  }

  endLine(): void {
    this.#code += "\n";
    this.#line++;
    this.#column = 0;
  }

  blankLine(): void {
    if (!this.#refusesBlank) this.endLine();
    this.#refusesBlank = true;
  }

  /** Ends the line, and writes whole lines one level deeper. */
  indented(writeLines: () => void): void {
    this.endLine();
    this.#refusesBlank = true;
    this.#depth++;
    writeLines();
    this.#depth--;
  }

  list<Item>(items: readonly Item[], writeItem: (item: Item, index: number) => void, separator = ", "): void {
    items.forEach((item, index) => {
      if (index > 0) this.write(separator);
      writeItem(item, index);
    });
  }

  /** Maps the text written next. */
  mark(origin: Origin | undefined): void {
    if (origin === undefined) return;
    const line = this.#line;
    const column = this.#column || 2 * this.#depth;
    const last = this.mappings.at(-1);
    if (last?.line === line && last.column === column) this.mappings.pop();
    this.mappings.push({ line, column, ...origin });
  }

  /** Writes a line, or several, with the comments above and after. */
  commented({ leading, trailing }: Ts.Commented, writeContent: () => void): void {
    for (const trivia of leading ?? []) {
      if (trivia === "blank") this.blankLine();
      else this.#comment(trivia);
    }
    writeContent();
    for (const comment of trailing ?? []) {
      if (this.#column > 0) this.write(" ");
      this.#comment(comment);
    }
    if (this.#column > 0) this.endLine();
  }

  #comment(comment: Ts.Comment): void {
    for (const line of spellComment(comment)) {
      this.write(line);
      this.endLine();
    }
  }
}

export function hasComments({ leading, trailing }: Ts.Commented): boolean {
  return (leading?.some((trivia) => trivia !== "blank") ?? false) || (trailing?.length ?? 0) > 0;
}

export function onlyStatementOf({ statements }: Ts.Block): Ts.Statement | undefined {
  return statements.length === 1 && !hasComments(statements[0]) ? statements[0] : undefined;
}
