/** A Motoko trap. Motoko's `catch` never sees one. */
export class Trap extends Error {
  override readonly name = "Trap";
}

/** Stops the program, or the current message, with `message`. */
export function trap(message: string): never {
  throw new Trap(message);
}

/** Motoko's `assert`. It narrows no types, as Motoko's does not. */
export function assert(condition: boolean): void {
  if (!condition) trap("assertion failed");
}
