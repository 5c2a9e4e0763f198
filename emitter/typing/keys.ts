import { componentsOf } from "../../checker/expand.js";
import type { Type } from "../../checker/types.js";

/** Gives types that are written alike the same text, so that a walk can tell it has come round. */
export class TypeKeys {
  readonly #numbers = new Map<object, number>();

  of(type: Type): string {
    return `${this.#head(type)}(${componentsOf(type).map((component) => this.of(component))})`;
  }

  #head(type: Type): string {
    switch (type.kind) {
      case "primitive":
        return type.name;
      case "named":
        return this.#number(type.definition);
      case "parameter":
        return this.#number(type);
      case "object":
        return `${type.sort} ${[...type.fields].map(([name, field]) => (field.mutable ? `var ${name}` : name))}`;
      case "variant":
        return `#${[...type.tags].map(([name, tag]) => (tag.bare ? name : `${name}:`))}`;
      case "array":
        return type.mutable ? "var" : "array";
      case "function":
        return `${type.sort} ${type.parameters.length} ${type.resultArity}`;
      case "opaque":
        return type.name;
      default:
        return type.kind;
    }
  }

  #number(identity: object): string {
    if (!this.#numbers.has(identity)) this.#numbers.set(identity, this.#numbers.size);
    return `${this.#numbers.get(identity)}`;
  }
}
