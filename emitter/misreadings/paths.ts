import type * as Ts from "../ts/tree.js";

/** Gives each variable, and each chain of members of one, a key. A member's key extends its object's. */
export class Paths {
  readonly #numbers = new Map<Ts.Name, number>();

  ofName(name: Ts.Name): string {
    if (!this.#numbers.has(name)) this.#numbers.set(name, this.#numbers.size);
    return `${this.#numbers.get(name)}.`;
  }

  of(expression: Ts.AnyNode): string | undefined {
    if (expression.kind === "name") return this.ofName(expression.name);
    if (expression.kind !== "member") return undefined;
    const object = this.of(expression.target);
    return object && `${object}${expression.key}.`;
  }
}
