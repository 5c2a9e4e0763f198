import type { Diagnostic } from "../../parser/diagnostic.js";
import { decodeSource } from "../../parser/index.js";
import { Source } from "../../parser/source.js";

/** A file's text, whether the file system gave bytes or a string. */
export function decodeFile(
  path: string,
  content: Uint8Array | string,
): { source: Source; diagnostics: readonly Diagnostic[] } {
  if (typeof content !== "string") return decodeSource(path, content);
  return { source: new Source(path, content.replace(/^\uFEFF/, "")), diagnostics: [] };
}
