import { addSegment, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Mapping } from "../../emitter/index.js";
import type { Source } from "../../parser/source.js";

/** A version 3 source map, as JSON, with the Motoko text in it. */
export function sourceMapOf(mappings: readonly Mapping[], addressOf: (source: Source) => string): string {
  const map = new GenMapping();
  const addresses = new Map<Source, string>();
  for (const { line, column, source, span } of mappings) {
    let address = addresses.get(source);
    if (address === undefined) {
      addresses.set(source, (address = addressOf(source)));
      setSourceContent(map, address, source.text);
    }
    const original = source.positionAt(span.start);
    addSegment(map, line - 1, column, address, original.line - 1, original.column - 1);
  }
  return JSON.stringify(toEncodedMap(map));
}

/** A relative path as the URL that a source map wants. */
export function pathToAddress(path: string): string {
  return path.replace(/[%#?:\p{Cc}]/gu, encodeURIComponent);
}
