// What Motoko calls the names of a Candid file.
import { typeOfSpelling } from "../../parser/tokens.js";
import { IDENTIFIER } from "./cursor.js";

/** The number that stands for a field's name in a message. */
export function hashOf(name: string): number {
  let hash = 0;
  for (const byte of new TextEncoder().encode(name)) hash = (hash * 223 + byte) % 2 ** 32;
  return hash;
}

/** The Motoko name that is encoded as `name`. */
export function motokoName(name: string): string {
  if (!IDENTIFIER.test(name)) return `_${hashOf(name)}_`;
  return name.endsWith("_") || typeOfSpelling.has(name) ? `${name}_` : name;
}

export function pascalCase(name: string): string {
  if (!/^[a-z]/.test(name)) return name;
  return name.replace(/(?:^|_+)([^_]?)/g, (_, initial: string) => initial.toUpperCase());
}
