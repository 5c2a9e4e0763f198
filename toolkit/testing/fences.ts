// Finding the fenced `motoko` blocks of Markdown, in a file of its own or in doc comments.
import createParser, { type MarkdownIt } from "markdown-it";
import type { Source, Span } from "../../parser/source.js";

/** Lines of a file, each without what comes before its content, such as `///`. */
export interface Excerpt {
  readonly source: Source;
  readonly lines: readonly Span[];
}

export interface Fence extends Excerpt {
  /** The line of the opening fence. */
  readonly opening: Span;
  /** The words after `motoko`; one without `=` has the value "". */
  readonly attributes: ReadonlyMap<string, string>;
  /** What it documents: a declaration, or the heading above it. */
  readonly item: string;
}

/** In `mdx` and `comment`, tags are no HTML blocks and indenting makes no code block. */
export type Dialect = "markdown" | "mdx" | "comment";

const parsers = new Map<boolean, MarkdownIt>();

function parserFor(dialect: Dialect): MarkdownIt {
  const html = dialect === "markdown";
  const parser = parsers.get(html) ?? createParser({ html });
  parser.core.ruler.enableOnly(["normalize", "block"]);
  parsers.set(html, parser);
  return parser;
}

export function linesOf(
  source: Source,
  { start, end }: Span = { start: 0, end: source.text.length },
): Span[] {
  const lines: Span[] = [];
  let from = start;
  for (const ending of source.text.slice(start, end).matchAll(/\r\n?|\n/g)) {
    lines.push({ start: from, end: start + ending.index });
    from = start + ending.index + ending[0].length;
  }
  return [...lines, { start: from, end }];
}

export function textOf({ source, lines }: Excerpt): string {
  return lines.map(({ start, end }) => source.text.slice(start, end)).join("\n");
}

/** Without an `item`, each fence is named after the heading above it. */
export function findFences(excerpt: Excerpt, dialect: Dialect, item?: string): Fence[] {
  const { source, lines } = excerpt;
  const written = textOf(excerpt);
  const text = dialect === "markdown" ? written : written.replace(/^[ \t]+(?=```|~~~)/gm, "");
  const tokens = parserFor(dialect).parse(text, {});
  const fences: Fence[] = [];
  let heading = "";
  tokens.forEach((token, index) => {
    if (token.type === "heading_open") heading = tokens[index + 1].content.replaceAll("`", "");
    const [language, ...words] = token.info.match(/(?:[^\s"]|"[^"]*")+/g) ?? [];
    if (token.type !== "fence" || token.map === null || language?.toLowerCase() !== "motoko") return;
    const [first] = token.map;
    // Markdown only ever takes indentation and quote marks off the front of a line.
    const content = token.content
      .replace(/\n$/, "")
      .split("\n")
      .flatMap((kept, offset): Span[] => {
        const line = lines[first + 1 + offset];
        return line && token.content
          ? [{ start: Math.max(line.start, line.end - kept.length), end: line.end }]
          : [];
      });
    fences.push({
      source,
      lines: content,
      opening: lines[first],
      attributes: attributesOf(words),
      item: item ?? heading,
    });
  });
  return fences;
}

function attributesOf(words: readonly string[]): Map<string, string> {
  return new Map(
    words.map((word) => {
      const [key, value = ""] = word.split(/=(.*)/s);
      return [key, value.replace(/^"(.*)"$/, "$1")];
    }),
  );
}
