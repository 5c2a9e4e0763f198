import { distinctNames, type Scope, type Variable } from "./scope.js";
import { valueOf, type Type } from "./types.js";

/** A pattern for values of `type`, which may fail, with the variables that it binds. */
export function patternOf(
  scope: Scope,
  type: Type,
  names = distinctNames(scope, 4),
): { pattern: string; bound: Variable[] } {
  const { random } = scope;
  const bound: Variable[] = [];

  function make(type: Type, mayBind: boolean, isWhole = false): string {
    if (!isWhole && random.oneIn(2)) {
      if (!mayBind || bound.length === names.length || random.oneIn(4)) return "_";
      bound.push({ name: names[bound.length], type });
      return bound.at(-1)!.name;
    }
    // Compiled Motoko traps on reaching any Float literal in a pattern.
    if (type === "Float" || type === "Float32") return make(type, mayBind);
    if (random.oneIn(8)) return `(${make(type, false, true)} or ${make(type, false, true)})`;
    if (typeof type === "string") return `(${valueOf(random, type)})`;
    const part = (index: number): string => make(type.parts[index], mayBind);
    switch (type.kind) {
      case "option":
        return random.oneIn(4) ? "null" : `(? ${part(0)})`;
      case "tuple":
        return `(${part(0)}, ${part(1)})`;
      case "record":
        return `{ a = ${part(0)} }`;
      case "variant":
        return [() => `(#a(${part(0)}))`, () => `(#b(${part(1)}))`, () => "(#c)"][random.below(3)]();
      default:
        return make(type, mayBind);
    }
  }

  return { pattern: make(type, true, true), bound };
}
