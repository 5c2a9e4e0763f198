// Where TypeScript's subtyping falls short of Motoko's.
import { componentsOf, looksSame, promote } from "../../checker/expand.js";
import type { Type } from "../../checker/types.js";
import type { Context } from "../context.js";
import { cast } from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { TypeKeys } from "./keys.js";
import { primitiveOf } from "./representation.js";

/** `value`, of type `from`, as a value of its supertype `to`. */
export function convert(context: Context, value: Ts.Expression, from: Type, to: Type): Ts.Expression {
  if (!context.typed || from === to || !new PayloadSearch().finds(from, to)) return value;
  return cast(value, context.annotation(to));
}

/** Like `convert`, for a variable, which TypeScript would go on seeing at the narrower type. */
export function widen(context: Context, value: Ts.Expression, from: Type, to: Type): Ts.Expression {
  if (!context.typed || value.kind === "cast" || value.kind === "object" || value.kind === "literal")
    return value;
  const [narrow, wide] = [promote(from), promote(to)];
  const losesCases =
    narrow.kind === "variant" && wide.kind === "variant"
      ? narrow.tags.size < wide.tags.size
      : primitiveOf(narrow) === "Null" && wide.kind === "option";
  return losesCases ? cast(value, context.annotation(to)) : value;
}

/** Looks for a bare tag that is used where the type has a `value`, as `#ok` is for `Result<(), E>`. */
class PayloadSearch {
  readonly #keys = new TypeKeys();
  readonly #seen = new Set<string>();

  finds(from: Type, to: Type): boolean {
    if (looksSame(from, to)) return false;
    if (from.kind === "named" || to.kind === "named") {
      const pair = `${this.#keys.of(from)} ${this.#keys.of(to)}`;
      if (this.#seen.has(pair)) return false;
      this.#seen.add(pair);
    }
    const [source, target] = [promote(from), promote(to)];
    if (source.kind === "variant" && target.kind === "variant") {
      return [...source.tags].some(([name, tag]) => {
        const wanted = target.tags.get(name);
        return wanted !== undefined && (tag.bare ? !wanted.bare : this.finds(tag.type, wanted.type));
      });
    }
    if (source.kind === "object" && target.kind === "object") {
      return [...target.fields].some(([name, { type }]) =>
        this.finds(source.fields.get(name)?.type ?? type, type),
      );
    }
    if (source.kind === "function" && target.kind === "function") {
      if (source.typeParameters.length > 0) return false;
      const { parameters } = source;
      return (
        this.finds(source.result, target.result) ||
        target.parameters.some(({ type }, index) => this.finds(type, parameters[index]?.type ?? type))
      );
    }
    if (source.kind !== target.kind) return false;
    const wanted = componentsOf(target);
    return componentsOf(source).some((part, index) => this.finds(part, wanted[index] ?? part));
  }
}
