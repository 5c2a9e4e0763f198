// Bytes to text, for files as editors save them.
import type { Diagnostic } from "./diagnostic.js";
import { MAX_FILE_SIZE } from "./limits.js";
import { fileTooLarge, Problem } from "./problem.js";
import { Source } from "./source.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is an error, never a guess. */
export function decodeSource(
  path: string,
  bytes: Uint8Array,
): { source: Source; diagnostics: readonly Diagnostic[] } {
  if (bytes.length > MAX_FILE_SIZE) return refuse(new Source(path, ""), fileTooLarge());
  if (isUtf32(bytes)) {
    const problem = new Problem("M0002", { start: 0, end: 0 }, "this file is encoded as UTF-32", SAVE_HINT);
    return refuse(new Source(path, ""), problem);
  }
  const encoding = detectEncoding(bytes);
  try {
    return {
      source: new Source(path, new TextDecoder(encoding, { fatal: true }).decode(bytes)),
      diagnostics: [],
    };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    return refuse(new Source(path, text), locateFault(bytes, encoding, text));
  }
}

const SAVE_HINT = "save the file as UTF-8";

function refuse(source: Source, problem: Problem): { source: Source; diagnostics: readonly Diagnostic[] } {
  return { source, diagnostics: [problem.toDiagnostic(source)] };
}

function startsWith(bytes: Uint8Array, prefix: readonly number[], offset = 0): boolean {
  return prefix.every((byte, index) => bytes[offset + index] === byte);
}

function isUtf32(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff]);
}

/** Without a mark, UTF-16 shows in the zero half of the first character, which in code is ASCII. */
function detectEncoding(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  if (bytes.length % 2 === 1 || (bytes[0] === 0) === (bytes[1] === 0)) return "utf-8";
  return bytes[0] === 0 ? "utf-16be" : "utf-16le";
}

const ENCODED: Readonly<Record<Encoding, { mark: readonly number[]; replacement: readonly number[] }>> = {
  "utf-8": { mark: [0xef, 0xbb, 0xbf], replacement: [0xef, 0xbf, 0xbd] },
  "utf-16le": { mark: [0xff, 0xfe], replacement: [0xfd, 0xff] },
  "utf-16be": { mark: [0xfe, 0xff], replacement: [0xff, 0xfd] },
};

/** The fault is the first replacement character of the lenient decoding that the bytes do not spell out. */
function locateFault(bytes: Uint8Array, encoding: Encoding, text: string): Problem {
  const { mark, replacement } = ENCODED[encoding];
  const encoder = new TextEncoder();
  let byteOffset = startsWith(bytes, mark) ? mark.length : 0;
  let start = 0;
  for (const stretch of text.split("\ufffd")) {
    start += stretch.length;
    byteOffset += encoding === "utf-8" ? encoder.encode(stretch).length : 2 * stretch.length;
    if (!startsWith(bytes, replacement, byteOffset)) break;
    start += 1;
    byteOffset += replacement.length;
  }
  const span = { start, end: start + 1 };
  if (encoding !== "utf-8")
    return new Problem("M0002", span, "this file is not valid UTF-16 here", SAVE_HINT);
  const byte = bytes[byteOffset].toString(16).toUpperCase();
  const hint = `the file may be in a legacy code page such as Windows-1252; ${SAVE_HINT}`;
  return new Problem("M0002", span, `the byte 0x${byte} is not valid UTF-8 here`, hint);
}
