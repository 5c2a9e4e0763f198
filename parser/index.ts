import type { Program } from "./ast.js";
import type { Diagnostic } from "./diagnostic.js";
import { explainSyntaxError } from "./explain.js";
import { createParser } from "./grammar/index.js";
import type { Parser } from "./grammar/parser.js";
import { tokenize } from "./lexer.js";
import { MAX_FILE_SIZE } from "./limits.js";
import { fileTooLarge, Problem, stackExhausted } from "./problem.js";
import type { Source } from "./source.js";
import { spanOf } from "./tokens.js";

export { decodeSource } from "./decode.js";

export interface ParseOptions {
  /** A signature file declares a library module's types, and leaves out bodies and values. */
  readonly signature?: boolean;
  /** Lets a stack overflow escape as a `RangeError`, for a caller that can retry on a larger stack. */
  readonly throwOnStackOverflow?: boolean;
}

export interface ParseResult {
  /** Undefined when there are errors. */
  readonly program: Program | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

let parser: Parser | undefined;

export function parse(source: Source, options: ParseOptions = {}): ParseResult {
  const refuse = (problem: Problem): ParseResult => ({
    program: undefined,
    diagnostics: [problem.toDiagnostic(source)],
  });
  if (source.text.length > MAX_FILE_SIZE) return refuse(fileTooLarge());
  parser ??= createParser(false);
  try {
    const { tokens, comments } = tokenize(source.text);
    parser.load(tokens, options.signature ?? false);
    const body = parser.rules.program.call(parser);
    const [error] = parser.errors;
    if (error) return refuse(explainSyntaxError(error, tokens, source));
    const diagnostics = parser.misuses.map((problem) => problem.toDiagnostic(source, "type"));
    if (diagnostics.length > 0) return { program: undefined, diagnostics };
    return { program: { start: 0, end: source.text.length, ...body, comments }, diagnostics };
  } catch (error) {
    if (error instanceof Problem) return refuse(error);
    if (!(error instanceof RangeError) || options.throwOnStackOverflow) throw error;
    return refuse(stackExhausted(parser.end() > 0 ? spanOf(parser.LA(0)) : { start: 0, end: 0 }));
  } finally {
    parser.load([], false);
  }
}
