import { Source, type Span } from "../../parser/source.js";
import { textOf, type Excerpt } from "./fences.js";

interface Located {
  readonly source: Source;
  readonly span: Span;
}

/** The parts of an example as one text, whose places can be traced back to the files that they came from. */
export class Composition {
  readonly source: Source;
  /** Of each part, in `source`. */
  readonly spans: Span[] = [];
  readonly #lines: (Located & { readonly offset: number })[] = [];

  constructor(name: string, parts: readonly Excerpt[]) {
    let text = "";
    for (const part of parts) {
      let offset = text.length;
      for (const span of part.lines) {
        this.#lines.push({ source: part.source, span, offset });
        offset += span.end - span.start + 1;
      }
      const content = textOf(part);
      this.spans.push({ start: text.length, end: text.length + content.length });
      text += `${content}\n`;
    }
    this.source = new Source(name, text);
  }

  /** Only `span` of the text, at its own offsets, so that what is parsed from it has the right spans. */
  isolate({ start, end }: Span): Source {
    return new Source(this.source.path, " ".repeat(start) + this.source.text.slice(start, end));
  }

  /** The same thing, placed in the file that it was written in. */
  trace<Thing extends Located>(thing: Thing): Thing {
    if (thing.source.path !== this.source.path) return thing;
    const start = this.#traceOffset(thing.span.start);
    const end = this.#traceOffset(thing.span.end);
    if (!start || !end) return thing;
    const span = {
      start: start.offset,
      end: end.source === start.source ? Math.max(start.offset, end.offset) : start.offset,
    };
    return { ...thing, source: start.source, span };
  }

  #traceOffset(offset: number): { source: Source; offset: number } | undefined {
    const line = this.#lines.findLast((each) => each.offset <= offset);
    return (
      line && { source: line.source, offset: Math.min(line.span.end, line.span.start + offset - line.offset) }
    );
  }
}
