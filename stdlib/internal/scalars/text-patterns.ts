// Searching and trimming. Patterns are whole code points, so a native search never lands inside a
// surrogate pair. A predicate is asked about each character once, from left to right.
import type { Iter } from "../../runtime/iter.js";
import { currentEpoch, touch } from "../../runtime/journal.js";
import { trap } from "../../runtime/trap.js";

/** What to look for: one character, a text, or any character that passes a test. */
export type Pattern =
  | { readonly tag: "char"; readonly value: string }
  | { readonly tag: "text"; readonly value: string }
  | { readonly tag: "predicate"; readonly value: (char: string) => boolean };

/** A pattern's payload: `#char` and `#text` are searched for alike. */
type Needle = Pattern["value"];

const NOT_FOUND = -1;

function charAt(text: string, index: number): string {
  return (text.charCodeAt(index) & 0xfc00) === 0xd800 ? text.slice(index, index + 2) : text[index];
}

function lastCharStart(text: string): number {
  return text.length - ((text.charCodeAt(text.length - 1) & 0xfc00) === 0xdc00 ? 2 : 1);
}

/** Where the first match at or after `from` starts. */
function findMatch(text: string, needle: Needle, from: number): number {
  if (typeof needle === "string") return text.indexOf(needle, from);
  for (let index = from; index < text.length;) {
    const char = charAt(text, index);
    if (needle(char)) return index;
    index += char.length;
  }
  return NOT_FOUND;
}

/** Where the match known to begin at `start` ends. */
function matchEnd(text: string, needle: Needle, start: number): number {
  return start + (typeof needle === "string" ? needle : charAt(text, start)).length;
}

function matchesAt(text: string, needle: Needle, index: number): boolean {
  if (typeof needle === "string") return text.startsWith(needle, index);
  return index < text.length && needle(charAt(text, index));
}

/** Where the match that ends the text starts. */
function findSuffix(text: string, needle: Needle): number {
  const start = typeof needle === "string" ? text.length - needle.length : lastCharStart(text);
  return start >= 0 && matchesAt(text, needle, start) ? start : NOT_FOUND;
}

function skipLeadingMatches(text: string, needle: Needle): number {
  let index = 0;
  while (matchesAt(text, needle, index)) index = matchEnd(text, needle, index);
  return index;
}

/** The last run of adjacent matches, found by scanning forwards: overlapping patterns tell the difference. */
function findLastRun(text: string, needle: Needle, from: number): { start: number; end: number } {
  let start = from;
  let end = from;
  for (let match = findMatch(text, needle, end); match !== NOT_FOUND; match = findMatch(text, needle, end)) {
    if (match !== end) start = match;
    end = matchEnd(text, needle, match);
  }
  return { start, end };
}

function endWithoutTrailing(text: string, char: string): number {
  let end = text.length;
  while (text.endsWith(char, end)) end -= char.length;
  return end;
}

/** The fields between matches, empty ones included. An empty text has none. */
export function split(self: string, p: Pattern): Iter<string> {
  const needle = p.value;
  const cursor = { index: 0, done: self === "" && needle !== "", epoch: currentEpoch() };
  return {
    next: () => {
      if (cursor.done) return null;
      const start = cursor.index;
      const match = findMatch(self, needle, start);
      touch(cursor);
      if (match === NOT_FOUND) {
        cursor.done = true;
        return self.slice(start);
      }
      cursor.index = matchEnd(self, needle, match);
      return self.slice(start, match);
    },
  };
}

/** The fields between matches that are not empty. */
export function tokens(self: string, p: Pattern): Iter<string> {
  const fields = split(self, p);
  return {
    next: () => {
      // Motoko searches for ever here, until the replica's instruction limit traps.
      if (p.value === "") trap("Text.tokens(): the pattern is empty, so the search for a token never ends");
      let field = fields.next();
      while (field === "") field = fields.next();
      return field;
    },
  };
}

/** Whether the pattern matches anywhere. */
export function contains(self: string, p: Pattern): boolean {
  return findMatch(self, p.value, 0) !== NOT_FOUND;
}

/** Whether the pattern matches at the start. */
export function startsWith(self: string, p: Pattern): boolean {
  return matchesAt(self, p.value, 0);
}

/** Whether the pattern matches at the end. */
export function endsWith(self: string, p: Pattern): boolean {
  return findSuffix(self, p.value) !== NOT_FOUND;
}

/** Puts `r` in place of every match. An empty pattern matches around each character. */
export function replace(self: string, p: Pattern, r: string): string {
  const needle = p.value;
  if (needle === "") return ["", ...self, ""].join(r);
  let result = "";
  let index = 0;
  for (let match = findMatch(self, needle, 0); match !== NOT_FOUND; match = findMatch(self, needle, index)) {
    result += self.slice(index, match) + r;
    index = matchEnd(self, needle, match);
  }
  return result + self.slice(index);
}

/** The text without one leading match, or null if it has none. */
export function stripStart(self: string, p: Pattern): string | null {
  return matchesAt(self, p.value, 0) ? self.slice(matchEnd(self, p.value, 0)) : null;
}

/** The text without one trailing match, or null if it has none. */
export function stripEnd(self: string, p: Pattern): string | null {
  const start = findSuffix(self, p.value);
  return start === NOT_FOUND ? null : self.slice(0, start);
}

/** The text without all its leading matches. */
export function trimStart(self: string, p: Pattern): string {
  return p.value === "" ? self : self.slice(skipLeadingMatches(self, p.value));
}

/** The text without all its trailing matches. */
export function trimEnd(self: string, p: Pattern): string {
  if (p.value === "") return self;
  if (p.tag === "char") return self.slice(0, endWithoutTrailing(self, p.value));
  const run = findLastRun(self, p.value, 0);
  return run.end === self.length ? self.slice(0, run.start) : self;
}

/** The text without its leading and trailing matches. */
export function trim(self: string, p: Pattern): string {
  if (p.value === "") return self;
  const start = skipLeadingMatches(self, p.value);
  if (start === self.length) return "";
  if (p.tag === "char") return self.slice(start, endWithoutTrailing(self, p.value));
  const run = findLastRun(self, p.value, start + charAt(self, start).length);
  // Motoko cuts the run's length off the end even when an unfinished match follows the run.
  const isTrailing = p.tag === "text" ? p.value.startsWith(self.slice(run.end)) : run.end === self.length;
  return self.slice(start, self.length - (isTrailing ? run.end - run.start : 0));
}
