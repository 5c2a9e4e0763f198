import type { FileSystem } from "./file-system.js";

/** The built-in modules, each named by its path below `stdlib/`, such as `core/Array` or `prim/index`. */
export interface Library {
  readSignature(path: string): string | undefined;
  /** The modules below a folder, relative to it. */
  list(folder: string): readonly string[];
  load(path: string): Promise<object>;
}

/** All that the toolkit needs from the platform. */
export interface Host {
  readonly files: FileSystem;
  readonly library: Library;
  /** What relative paths start from, and what messages name files relative to. */
  readonly directory: string;
  /** Hears of each built-in module that a program imports, before the program is checked. */
  readonly willImport?: (path: string) => void;
  /** Whether the caller can start again on a bigger stack, and so wants an overflow thrown, not reported. */
  readonly canRetry?: boolean;
}

/** The library path behind an import of emitted code: `mo2ts/runtime` is `runtime/index`. */
export function libraryPathOf(specifier: string): string | undefined {
  if (!specifier.startsWith("mo2ts/")) return undefined;
  const path = specifier.slice("mo2ts/".length);
  return path.includes("/") ? path : `${path}/index`;
}
