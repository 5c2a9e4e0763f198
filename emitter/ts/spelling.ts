// How text becomes a string literal, a key or a comment without ever becoming code.
import type { Comment } from "./tree.js";

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function globalThis if implements import in Infinity instanceof interface let
  NaN new null package private protected public return static super switch this throw true try typeof undefined
  var void while with yield`;

const RESERVED_FOR_TYPES = `abstract any as asserts bigint boolean infer intrinsic keyof never number object out
  readonly string symbol unique unknown`;

const reservedValues = new Set(RESERVED.split(/\s+/));
const reservedTypes = new Set(RESERVED_FOR_TYPES.split(/\s+/));

export function isReserved(text: string, asType: boolean): boolean {
  return reservedValues.has(text) || (asType && reservedTypes.has(text));
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function uncapitalize(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

/** Escapes what a reader could not see, too. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/(?! )[\p{Cc}\p{Cf}\p{Co}\p{Z}]/gu, (character) => {
    const digits = (character.codePointAt(0) ?? 0).toString(16);
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
  });
}

/** The text between a template literal's placeholders. */
export function quoteInTemplate(text: string): string {
  const escaped = quote(text).slice(1, -1);
  return escaped.replace(/\\.|`|\$(?=\{)/g, (found) => (found === '\\"' ? '"' : found.padStart(2, "\\")));
}

export function spellKey(key: string): string {
  return isIdentifier(key) ? key : quote(key);
}

/** Words that tools obey when a comment holds them. */
const DIRECTIVE =
  /@(?=ts-|jsx|__PURE__|__NO_SIDE_EFFECTS__)|[#@](?=\s*source(?:Mapping)?URL|__PURE__)|eslint(?=-disable|-enable)|prettier(?=-ignore)/g;

/** The lines of a comment, delimiters included. */
export function spellComment({ style, lines }: Comment): string[] {
  const inert = lines
    .flatMap((line) => line.split(/\r\n|[\n\r\u2028\u2029]/))
    .map((line) => line.replace(DIRECTIVE, "$&\\").trimEnd());
  // A third slash could make a compiler directive of it.
  if (style === "line") return inert.map((line) => `//${line.replace(/^\/(?=\s*<)/, " /")}`);
  const enclosed = inert.map((line) => line.replaceAll("*/", "*\\/"));
  const opening = style === "doc" ? "/**" : "/*";
  if (enclosed.length === 1) return [`${opening} ${enclosed[0].trim()} */`];
  return [opening, ...enclosed.map((line) => ` * ${line}`.trimEnd()), " */"];
}
