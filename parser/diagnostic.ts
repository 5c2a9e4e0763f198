import type { Source, Span } from "./source.js";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** The word before "error" in a message's first line. */
  readonly category: "syntax" | "import" | "type" | "definedness" | "translation";
  /** moc's code, such as `M0050`; refusals that moc has no code for start with `T`. */
  readonly code: string;
  readonly source: Source;
  readonly span: Span;
  /** One line. */
  readonly message: string;
  /** Further lines, such as the expected and the found type. */
  readonly notes?: readonly string[];
  readonly hint?: string;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}
