// How messages speak of single characters.

/** Visible characters are shown; all but plain ASCII also get their code point. */
export function describeCharacter(character: string): string {
  if (/^[!-_a-~]$/.test(character)) return `\`${character}\``;
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  if (character === "`") return "a backtick";
  if (character === " ") return "a space";
  if (character === "\t") return "a tab";
  if (character === "\n" || character === "\r") return "a line break";
  if (/\p{Cs}/u.test(character)) return `the unpaired surrogate ${code}`;
  if (/\p{Cc}/u.test(character)) return `the control character ${code}`;
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) return `the invisible character ${code}`;
  if (/[“”„‟‘’‚‛]/.test(character)) return `the curly quote ${character} (${code})`;
  return `\`${character}\` (${code})`;
}

/** What was probably meant by a character that starts no token. */
export function hintForCharacter(character: string): string | undefined {
  if (/[“”„‟«»″]/.test(character)) return 'use straight double quotes: "';
  if (/[‘’‚‛´′]/.test(character)) return "use straight single quotes: '";
  if (/[‐-―−]/.test(character)) return "use the ASCII minus sign: -";
  if (character === "`") return 'text goes between double quotes, and `#` joins it: "a" # b';
  if (character === "@") return "names that start with `@` are reserved for the compiler";
  if (character === "~") return "bitwise negation is written `^`";
  if (/\p{L}/u.test(character)) return "names are made of ASCII letters, digits and `_`";
  if (/[\p{C}\p{Z}]/u.test(character)) return "delete it";
  return undefined;
}
