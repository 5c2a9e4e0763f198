import type { Diagnostic } from "./diagnostic.js";
import { MAX_FILE_SIZE, MAX_NESTING, MAX_TOKENS } from "./limits.js";
import type { Source, Span } from "./source.js";

/** A fault in a source text, before it is tied to a file. Thrown where parsing cannot go on. */
export class Problem {
  readonly code: string;
  readonly span: Span;
  readonly message: string;
  readonly hint: string | undefined;

  constructor(code: string, span: Span, message: string, hint?: string) {
    this.code = code;
    this.span = { start: span.start, end: span.end };
    this.message = message;
    this.hint = hint;
  }

  toDiagnostic(source: Source, category: Diagnostic["category"] = "syntax"): Diagnostic {
    const { code, span, message, hint } = this;
    return { severity: "error", category, code, source, span, message, ...(hint && { hint }) };
  }
}

export function fileTooLarge(): Problem {
  const message = `this file is larger than the limit of ${MAX_FILE_SIZE / 1024 / 1024} MiB`;
  return new Problem("T0001", { start: 0, end: 0 }, message, "split it into modules");
}

export function tooManyTokens(span: Span): Problem {
  const message = `this file has more than the limit of ${MAX_TOKENS} names, literals and symbols`;
  return new Problem("T0001", span, message, "split it into modules");
}

const FLATTEN_HINT = "name some of the inner parts with `let`";

export function nestedTooDeeply(span: Span): Problem {
  const message = `this code is nested or chained more than ${MAX_NESTING} levels deep, which is the limit`;
  return new Problem("T0002", span, message, FLATTEN_HINT);
}

export function stackExhausted(span: Span): Problem {
  return new Problem("T0003", span, "this code is nested too deeply for the available stack", FLATTEN_HINT);
}
