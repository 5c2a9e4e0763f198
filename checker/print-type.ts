// Types in Motoko's syntax, for messages.
import type { FunctionType, ObjectType, Parameter, Type, TypeParameter } from "./types.js";

const FUNCTION_SORTS = {
  local: "",
  update: "shared ",
  query: "shared query ",
  composite: "shared composite query ",
};

/** Parts that would take the text far past `budget` characters are elided. */
export function printType(type: Type, budget = 240): string {
  return new TypePrinter(budget).print(type);
}

class TypePrinter {
  #budget: number;

  constructor(budget: number) {
    this.#budget = budget;
  }

  print(type: Type): string {
    if (this.#budget-- <= 0) return "…";
    switch (type.kind) {
      case "any":
        return this.#word("Any");
      case "none":
        return this.#word("None");
      case "invalid":
        return "…";
      case "primitive":
      case "parameter":
        return this.#word(type.name);
      case "opaque":
        return this.#word(`(the built-in ${type.name})`);
      case "named":
        return (
          this.#word(type.definition.name) + this.#angled(type.arguments.map((each) => this.print(each)))
        );
      case "option":
        return `?${this.#operand(type.payload)}`;
      case "weak":
        return `weak ${this.#operand(type.target)}`;
      case "array":
        return `[${type.mutable ? "var " : ""}${this.print(type.element)}]`;
      case "tuple":
        return `(${this.#list(type.items, ", ", (item) => this.print(item))})`;
      case "async":
        return `${type.delayed ? "async*" : "async"} ${this.#operand(type.result)}`;
      case "variant": {
        const tags = this.#list(type.tags, "; ", ([name, tag]) =>
          tag.bare ? this.#word(`#${name}`) : `#${this.#word(name)} : ${this.print(tag.type)}`,
        );
        return `{${tags || "#"}}`;
      }
      case "object":
        return this.#object(type);
      case "function":
        return this.#function(type);
    }
  }

  #word(text: string): string {
    this.#budget -= text.length + 2;
    return text;
  }

  #list<Item>(items: Iterable<Item>, separator: string, print: (item: Item) => string): string {
    const parts: string[] = [];
    for (const item of items) {
      if (this.#budget <= 0) return [...parts, "…"].join(separator);
      parts.push(print(item));
    }
    return parts.join(separator);
  }

  #angled(parts: readonly string[]): string {
    return parts.length > 0 ? `<${parts.join(", ")}>` : "";
  }

  #operand(type: Type): string {
    const isLoose =
      type.kind === "function" || type.kind === "async" || (type.kind === "object" && type.sort !== "object");
    return isLoose ? `(${this.print(type)})` : this.print(type);
  }

  #object(type: ObjectType): string {
    const types = this.#list(type.types.keys(), "; ", (name) => this.#word(`type ${name}`));
    const fields = this.#list(type.fields, "; ", ([name, field]) => {
      return `${field.mutable ? "var " : ""}${this.#word(name)} : ${this.print(field.type)}`;
    });
    return `${type.sort === "object" ? "" : `${type.sort} `}{${[types, fields].filter(Boolean).join("; ")}}`;
  }

  #function(type: FunctionType): string {
    const own = type.typeParameters.map((parameter) => this.#typeParameter(parameter));
    const [first] = type.parameters;
    const needsNoParentheses = type.parameters.length === 1 && first.type.kind !== "tuple" && !first.implicit;
    const parameters = needsNoParentheses
      ? this.#operand(first.type)
      : `(${this.#list(type.parameters, ", ", (parameter) => this.#parameter(parameter))})`;
    const result = this.print(type.result);
    const isPacked = type.result.kind === "tuple" && type.resultArity === 1;
    const head = FUNCTION_SORTS[type.sort] + this.#angled(type.system ? ["system", ...own] : own);
    return `${head}${parameters} -> ${isPacked ? `(${result})` : result}`;
  }

  #typeParameter({ name, bound }: TypeParameter): string {
    return bound.kind === "any" ? name : `${name} <: ${this.print(bound)}`;
  }

  #parameter({ type, implicit }: Parameter): string {
    return implicit ? `${implicit} : (implicit : ${this.print(type)})` : this.print(type);
  }
}
