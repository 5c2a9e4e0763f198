import type { Source, Span } from "../../parser/source.js";

/** The most UTF-16 units of a line that a frame shows. */
const WIDTH = 120;
const CONTEXT = 40;
const MOST_LINES = 3;

export interface Paint {
  dim(text: string): string;
  mark(text: string): string;
}

/** Spells out the characters that would move a terminal's cursor, change its state or reorder its text. */
export function harmless(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\t" ? "  " : `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
}

/** The first lines of a span, each with carets under its part. */
export function codeFrame(source: Source, span: Span, paint: Paint): string[] {
  const first = source.positionAt(span.start).line;
  const last = source.positionAt(Math.max(span.start, span.end - 1)).line;
  const lastShown = Math.min(last, first + MOST_LINES - 1);
  const gutter = (label: string): string => paint.dim(`${label.padStart(String(lastShown).length + 2)} |`);
  const lines: string[] = [];
  for (let line = first; line <= lastShown; line++) {
    const start = source.lineStarts[line - 1];
    const text = source.text.slice(start, source.lineStarts[line]).replace(/[\r\n]+$/, "");
    const from = line === first ? span.start - start : text.length - text.trimStart().length;
    const [before, marked, after] = clip(text, from, span.end - start).map(harmless);
    lines.push(`${gutter(String(line))} ${before}${marked}${after}`.trimEnd());
    if (line > first && marked === "") continue;
    lines.push(`${gutter("")} ${" ".repeat(widthOf(before))}${paint.mark("^".repeat(widthOf(marked) || 1))}`);
  }
  if (last > lastShown) lines.push(`${gutter("")} ${paint.dim("…")}`);
  return lines;
}

function clip(text: string, from: number, to: number): [before: string, marked: string, after: string] {
  const left = text.length > WIDTH ? Math.max(0, from - CONTEXT) : 0;
  const right = left + WIDTH;
  const end = Math.min(to, right);
  return [
    (left > 0 ? "…" : "") + text.slice(left, from),
    text.slice(from, end),
    text.slice(end, right) + (text.length > right ? "…" : ""),
  ];
}

/** Terminal columns: none for a combining mark, two for East Asian characters and emoji. */
function widthOf(text: string): number {
  const wide =
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/[\p{M}\p{Cf}]/gu, "").replace(wide, "  ")].length;
}
