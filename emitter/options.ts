import type { ModuleIdentity } from "../checker/types.js";
import type { Diagnostic } from "../parser/diagnostic.js";
import type { Source, Span } from "../parser/source.js";

/**
 * - `typescript`: an ES module with types and comments.
 * - `module`: the same module as JavaScript.
 * - `script`: JavaScript for the body of an async function. Its one parameter, named `SCRIPT_PARAMETER`,
 *   lists the namespaces of `EmittedModule.imports` in order. It returns `{ exports }`.
 */
export type Format = "typescript" | "module" | "script";

/** No Motoko name has a dollar sign, so nothing can hide it. */
export const SCRIPT_PARAMETER = "$imports";

export interface EmitOptions {
  readonly format: Format;
  /** How this module imports another. Not asked about built-in modules, which are `mo2ts/<builtin>`. */
  specifierOf(identity: ModuleIdentity): string;
  /** Whether writes are announced so that a trap can undo them: true when any module uses actors. */
  readonly journaled: boolean;
  /** Drops `debug` blocks. */
  readonly release?: boolean;
}

/** A stretch of Motoko source. */
export interface Origin {
  readonly source: Source;
  readonly span: Span;
  /** The innermost named Motoko function around it. */
  readonly functionName?: string;
}

/**
 * A place in the emitted code and where it came from. Statements and calls have one, at the position that
 * V8 reports for them; any other position belongs to the last mapping before it.
 */
export interface Mapping extends Origin {
  /** From 1. */
  readonly line: number;
  /** From 0, in UTF-16 units. */
  readonly column: number;
}

export interface EmittedModule {
  readonly code: string;
  /** The specifiers that the code loads when it runs, each once. */
  readonly imports: readonly string[];
  /** In the order of the code. */
  readonly mappings: readonly Mapping[];
  /** What cannot be translated. The code must not be used if there is any. */
  readonly diagnostics: readonly Diagnostic[];
}
