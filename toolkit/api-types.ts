import type { Files, FileSystem } from "./file-system.js";
import type { CompilerOptions } from "./options.js";
import type { Diagnostic, OutputFile, Trap } from "./results.js";

/** Motoko source text, or a file to read it from. */
export type Input = string | { readonly path: string };

export interface Options extends CompilerOptions {
  /** Files in memory, by path. They hide those of the file system. */
  readonly files?: Files;
  /** By default Node's, and in a browser an empty one. */
  readonly fileSystem?: FileSystem;
  /** Where relative paths, and the imports of source text, start. By default the working directory. */
  readonly directory?: string;
}

export interface TranslateOptions extends Options {
  /** The ending of relative imports. The default is `js`. */
  readonly importEnding?: "js" | "ts";
  /** Prettier's layout options, or false to leave the code unformatted. */
  readonly prettier?: Readonly<Record<string, unknown>> | false;
}

export interface TranslateFilesOptions extends TranslateOptions {
  /** Adds an `x.ts.map` for each `x.ts`. */
  readonly sourceMap?: boolean;
  /** Where you will put the files, so that source maps lead back from there. By default beside the sources. */
  readonly out?: string;
}

export interface CheckResult {
  /** Whether there was no error and, for `run`, no trap. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface TranslateResult extends CheckResult {
  /** Undefined when there are errors. */
  readonly code: string | undefined;
}

export interface TranslateFilesResult extends CheckResult {
  /** Empty when there are errors. */
  readonly files: readonly OutputFile[];
}

export interface RunResult extends CheckResult {
  /** What `Debug.print` wrote, with a newline after each call's text. */
  readonly output: string;
  readonly trap?: Trap;
}

/** A fault in a Motoko program is a result. A missing input or a wrong option rejects the promise. */
export interface Api {
  check(input: Input, options?: Options): Promise<CheckResult>;
  run(input: Input, options?: Options): Promise<RunResult>;
  translate(input: Input, options?: TranslateOptions): Promise<TranslateResult>;
  translateFiles(paths: readonly string[], options?: TranslateFilesOptions): Promise<TranslateFilesResult>;
}
