// Saved state names the class of each canister that an actor has created. To find that class again, every
// definition remembers the classes defined before it, which include all that it imports.
import type { Code } from "./definition.js";

interface Known {
  readonly code: Code;
  readonly earlier: Known | undefined;
}

let latest: Known | undefined;
const visibleFrom = new WeakMap<Code, Known | undefined>();

export function noteClassesBefore(code: Code): void {
  visibleFrom.set(code, latest);
}

export function registerClass(code: Code): void {
  latest = { code, earlier: latest };
  noteClassesBefore(code);
}

/** The nearest class called `name`. Among namesakes, one with all of `methods` comes first. */
export function findClass(root: Code, name: string, methods: readonly string[]): Code | undefined {
  const namesakes: Code[] = [];
  for (let known = visibleFrom.get(root); known !== undefined; known = known.earlier) {
    if (known.code.name === name) namesakes.push(known.code);
  }
  return (
    namesakes.find((code) => methods.every((method) => Object.hasOwn(code.methods, method))) ?? namesakes[0]
  );
}
