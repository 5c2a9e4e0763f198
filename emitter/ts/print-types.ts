import { spellKey } from "./spelling.js";
import type * as Ts from "./tree.js";
import { hasComments, Writer } from "./writer.js";

/** The first layer of the printer: types, and the declarations that carry them. */
export class TypePrinter {
  readonly writer = new Writer();
  /** Without types the same tree prints as JavaScript. */
  protected readonly typed: boolean;

  constructor(typed: boolean) {
    this.typed = typed;
  }

  protected write(text: string): void {
    this.writer.write(text);
  }

  protected type(type: Ts.Type): void {
    switch (type.kind) {
      case "keywordType":
        return this.write(type.text);
      case "typeReference":
        this.write(type.member === undefined ? type.name.text : `${type.name.text}.${type.member}`);
        return this.typeArguments(type.arguments);
      case "unionType":
        return this.#union(type.members);
      case "arrayType": {
        const { element } = type;
        const isReadonly = element.kind === "tupleType" || (element.kind === "arrayType" && !element.mutable);
        if (!type.mutable) this.write("readonly ");
        this.#operand(element, isReadonly || element.kind === "unionType");
        return this.write("[]");
      }
      case "tupleType":
        this.write("readonly [");
        this.writer.list(type.items, (item, index) => {
          if (type.labels) this.write(`${type.labels[index]}: `);
          this.type(item);
        });
        return this.write("]");
      case "objectType":
        return this.braced(type.members, ";", ({ key, mutable, type }) => {
          this.write(`${mutable ? "" : "readonly "}${spellKey(key)}: `);
          this.type(type);
        });
      case "functionType":
        this.signature({ ...type, result: undefined });
        this.write(" => ");
        return this.type(type.result);
    }
  }

  #union(members: readonly (Ts.Commented & { readonly type: Ts.Type })[]): void {
    if (!members.some(hasComments))
      return this.writer.list(members, ({ type }) => this.#operand(type), " | ");
    this.writer.indented(() => {
      for (const member of members) {
        this.writer.commented(member, () => {
          this.write("| ");
          this.#operand(member.type);
        });
      }
    });
  }

  #operand(type: Ts.Type, isLoose = false): void {
    this.parenthesized(isLoose || type.kind === "functionType", () => this.type(type));
  }

  protected parenthesized(isNeeded: boolean, writeInside: () => void): void {
    if (isNeeded) this.write("(");
    writeInside();
    if (isNeeded) this.write(")");
  }

  /** The members of an object or its type: on one line unless comments need more. */
  protected braced<Item extends Ts.Commented>(
    items: readonly Item[],
    separator: string,
    writeItem: (item: Item) => void,
  ): void {
    if (items.length === 0) return this.write("{}");
    if (!items.some(hasComments)) {
      this.write("{ ");
      this.writer.list(items, writeItem, `${separator} `);
      return this.write(" }");
    }
    this.write("{");
    this.writer.indented(() => {
      for (const item of items) {
        this.writer.commented(item, () => {
          writeItem(item);
          this.write(separator);
        });
      }
    });
    this.write("}");
  }

  protected annotation(type: Ts.Type | undefined): void {
    if (!this.typed || type === undefined) return;
    this.write(": ");
    this.type(type);
  }

  protected typeArguments(types: readonly Ts.Type[] | undefined): void {
    if (!this.typed || !types?.length) return;
    this.write("<");
    // `<<` would be read as a shift.
    const isGeneric = (type: Ts.Type): boolean =>
      type.kind === "functionType" && type.typeParameters.length > 0;
    this.writer.list(types, (type) => this.parenthesized(isGeneric(type), () => this.type(type)));
    this.write(">");
  }

  protected typeParameters(parameters: readonly Ts.TypeParameter[]): void {
    if (!this.typed || parameters.length === 0) return;
    this.write("<");
    this.writer.list(parameters, ({ name, bound }) => {
      this.write(bound ? `${name.text} extends ` : name.text);
      if (bound) this.type(bound);
    });
    this.write(">");
  }

  protected signature({ typeParameters, parameters, result }: Ts.Signature): void {
    this.typeParameters(typeParameters);
    this.write("(");
    this.writer.list(parameters, ({ target, type }) => {
      this.target(target);
      this.annotation(type);
    });
    this.write(")");
    this.annotation(result);
  }

  protected target(target: Ts.Target): void {
    switch (target.kind) {
      case "nameTarget":
        return this.write(target.name.text);
      case "arrayTarget":
        this.write("[");
        this.writer.list(target.items, (item) => item && this.target(item));
        return this.write("]");
      case "objectTarget":
        this.write("{ ");
        this.writer.list(target.fields, ({ key, target }) => {
          if (target.kind !== "nameTarget" || target.name.text !== key) this.write(`${spellKey(key)}: `);
          this.target(target);
        });
        return this.write(" }");
    }
  }
}
