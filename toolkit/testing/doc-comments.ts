import { basename } from "pathe";
import type { Comment } from "../../parser/ast.js";
import type { Source, Span } from "../../parser/source.js";
import { findFences, linesOf, type Fence } from "./fences.js";

const DECLARATION =
  /\s*(?:(?:public|private|system|stable|transient|persistent|composite|query|shared(?:\s*\([^)]*\))?)\s+)*(?:func|let|var|type|module|object|(?:actor\s+)?class|actor)\s+(\w+)/y;

/** The fences in a Motoko file's doc comments, each named after the declaration that follows. */
export function findDocFences(source: Source, comments: readonly Comment[]): Fence[] {
  const moduleName = basename(source.path).replace(/\.mo$/, "");
  return paragraphsOf(source, comments).flatMap(({ lines, end }) => {
    if (!/```|~~~/.test(source.text.slice(lines[0].start, end))) return [];
    DECLARATION.lastIndex = end;
    const name = DECLARATION.exec(source.text)?.[1];
    return findFences(
      { source, lines },
      "comment",
      name && name !== moduleName ? `${moduleName}.${name}` : moduleName,
    );
  });
}

interface Paragraph {
  readonly lines: Span[];
  /** Of the last comment before the code that follows. */
  end: number;
}

/** Runs of comments with nothing but space between them. Ordinary comments among them add no lines. */
function paragraphsOf(source: Source, comments: readonly Comment[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const comment of comments) {
    const last = paragraphs.at(-1);
    const lines = comment.isDoc ? contentOf(source, comment) : [];
    if (last && source.text.slice(last.end, comment.start).trim() === "") {
      last.lines.push(...lines);
      last.end = comment.end;
    } else if (comment.isDoc) {
      paragraphs.push({ lines, end: comment.end });
    }
  }
  return paragraphs;
}

function contentOf(source: Source, { start, end, style }: Comment): Span[] {
  const strip = (line: Span, margin: RegExp): Span => {
    const width = margin.exec(source.text.slice(line.start, line.end))?.[0].length ?? 0;
    return { start: line.start + width, end: line.end };
  };
  if (style === "line") return [strip({ start, end }, /^\/\/\/ ?/)];
  return linesOf(source, { start: start + "/**".length, end: end - "*/".length }).map((line) =>
    strip(line, /^\s*\*(?: |$)/),
  );
}
