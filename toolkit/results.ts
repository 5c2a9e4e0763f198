// The data that the API returns and that `--format json` prints.

/** Both count from 1. Columns are in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Place {
  readonly file: string;
  readonly start: Position;
  /** Just past the last character. */
  readonly end: Position;
}

export interface Diagnostic extends Place {
  readonly severity: "error" | "warning";
  /** moc's code, such as `M0050`. A code that moc does not have starts with `T`. */
  readonly code: string;
  readonly message: string;
  readonly notes: readonly string[];
  readonly hint?: string;
  /** As the command line prints it, with a code frame. */
  readonly rendered: string;
}

export interface StackFrame extends Place {
  /** Absent at a file's top level. */
  readonly functionName?: string;
}

export interface Trap {
  readonly message: string;
  /** The Motoko calls, innermost first. */
  readonly stack: readonly StackFrame[];
  /** As the command line prints it. */
  readonly rendered: string;
}

export interface OutputFile {
  /** Relative to the output folder. */
  readonly path: string;
  readonly content: string;
}
