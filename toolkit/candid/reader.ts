// Reads a Candid file into the Motoko types that moc gives it.
import { normalize } from "../../checker/expand.js";
import { newAsyncScope } from "../../checker/elaborate/type-parameters.js";
import * as Motoko from "../../checker/types.js";
import type { Source } from "../../parser/source.js";
import { CandidError, Cursor, IDENTIFIER, type Word } from "./cursor.js";
import { hashOf, motokoName } from "./names.js";

export interface CandidInterface {
  readonly types: ReadonlyMap<string, Motoko.TypeDefinition>;
  readonly service: Motoko.ObjectType | undefined;
}

interface Label {
  readonly word: Word;
  readonly name: string;
  /** No two members of a type may have the same. */
  readonly id: number | string;
  readonly isPositional?: boolean;
}

/** Its body is set once its declaration has been read, which may be after its first use. */
interface Definition extends Motoko.TypeDefinition {
  body: Motoko.Type;
}

const MAX_FIELD_ID = 0xffff_ffff;
const { Null, Float } = Motoko.primitives;
const SCALARS = new Map<string, Motoko.Type>([
  ...Motoko.PRIMITIVE_NAMES.filter((name) => !["Char", "Error", "Region", "Float"].includes(name)).map(
    (name) => [name.toLowerCase(), Motoko.primitives[name]] as const,
  ),
  ["float64", Float],
  ["reserved", Motoko.ANY],
  ["empty", Motoko.NONE],
]);

/** Throws a `CandidError`. */
export function readCandid(source: Source): CandidInterface {
  return new Reader(source).read();
}

class Reader {
  readonly #cursor: Cursor;
  readonly #identity: Motoko.ModuleIdentity;
  readonly #definitions = new Map<string, Definition>();
  readonly #methods: { readonly word: Word; readonly type: Motoko.Type }[] = [];

  constructor(source: Source) {
    this.#cursor = new Cursor(source.text);
    this.#identity = { source };
  }

  read(): CandidInterface {
    const cursor = this.#cursor;
    while (cursor.accept("type")) {
      const word = cursor.identifier("the name of a type");
      const definition = this.#definitionOf(word);
      if (definition.body !== Motoko.INVALID)
        throw new CandidError(word, `\`${word.text}\` is defined twice`);
      cursor.expect("=");
      definition.body = this.#type();
      cursor.accept(";");
    }
    const start = cursor.peek();
    if (start.text === "import") throw new CandidError(start, "a Candid file cannot import another here");
    const declared = cursor.accept("service") ? this.#mainService() : undefined;
    if (cursor.peek().text !== "") cursor.fail(declared ? "the end of the file" : "`type` or `service`");

    this.#definitions.forEach(checkDefinition);
    for (const { word, type } of this.#methods)
      if (normalize(type).kind !== "function") throw new CandidError(word, "a method must be a function");
    const service = declared && normalize(declared);
    if (service === undefined || (service.kind === "object" && service.sort === "actor"))
      return { types: this.#definitions, service };
    throw new CandidError(start, "this type is not a service");
  }

  /** The arguments that install the service are no part of its interface. */
  #mainService(): Motoko.Type {
    const cursor = this.#cursor;
    if (cursor.peek().text !== ":") cursor.identifier("`:`");
    cursor.expect(":");
    if (cursor.peek().text === "(") {
      this.#arguments();
      cursor.expect("->");
    }
    const type = cursor.peek().text === "{" ? this.#service() : this.#type();
    cursor.accept(";");
    return type;
  }

  #definitionOf(word: Word): Definition {
    const definition = this.#definitions.get(word.text) ?? {
      name: word.text,
      parameters: [],
      body: Motoko.INVALID,
      module: this.#identity,
      span: word,
      owners: [],
      isExported: true,
    };
    this.#definitions.set(word.text, definition);
    return definition;
  }

  #type(): Motoko.Type {
    const word = this.#cursor.identifier("a type");
    switch (word.text) {
      case "opt":
        return Motoko.optionOf(this.#type());
      case "vec":
        return Motoko.arrayOf(this.#type());
      case "record":
        return this.#record();
      case "variant":
        return this.#variant();
      case "func":
        return this.#function();
      case "service":
        return this.#service();
      default:
        return (
          SCALARS.get(word.text) ?? { kind: "named", definition: this.#definitionOf(word), arguments: [] }
        );
    }
  }

  #label(): Label & { readonly id: number } {
    const word = this.#cursor.peek();
    if (!/^\d/.test(word.text)) {
      const { text } = this.#cursor.name();
      return { word, name: motokoName(text), id: hashOf(text) };
    }
    const id = Number(word.text.replaceAll("_", ""));
    if (!Number.isInteger(id) || id > MAX_FIELD_ID) this.#cursor.fail("a field number below 2^32");
    return { word: this.#cursor.next(), name: `_${id}_`, id };
  }

  #record(): Motoko.Type {
    const cursor = this.#cursor;
    let nextId = 0;
    const fields = cursor.list("{;}", () => {
      const isPositional = cursor.peek(1).text !== ":";
      const label = isPositional
        ? { word: cursor.peek(), name: `_${nextId}_`, id: nextId, isPositional }
        : this.#label();
      nextId = label.id + 1;
      cursor.accept(":");
      return { ...label, type: this.#type() };
    });
    if (fields.length > 1 && fields.every(({ isPositional }) => isPositional))
      return Motoko.tupleOf(fields.map(({ type }) => type));
    return Motoko.recordOf(byName(fields));
  }

  #variant(): Motoko.Type {
    const tags = this.#cursor.list("{;}", () => {
      const label = this.#label();
      const type = this.#cursor.accept(":") ? this.#type() : Null;
      return { ...label, type: type === Null ? Motoko.UNIT : type };
    });
    return Motoko.variantOf(byName(tags));
  }

  #arguments(): Motoko.Parameter[] {
    const cursor = this.#cursor;
    return cursor.list("(,)", () => {
      const name = cursor.peek(1).text === ":" ? motokoName(cursor.name().text) : undefined;
      if (name !== undefined) cursor.expect(":");
      return { name, type: this.#type() };
    });
  }

  #function(): Motoko.FunctionType {
    const cursor = this.#cursor;
    const parameters = this.#arguments();
    cursor.expect("->");
    const results = this.#arguments().map(({ type }) => type);
    const isOneWay = results.length === 0 && cursor.accept("oneway");
    const sort = cursor.accept("query") ? "query" : cursor.accept("composite_query") ? "composite" : "update";
    const scope = newAsyncScope();
    const reply: Motoko.Type = { kind: "async", delayed: false, scope, result: Motoko.tupleOf(results) };
    return {
      ...Motoko.functionOf([], isOneWay ? Motoko.UNIT : reply),
      sort,
      scope,
      parameters,
      resultArity: results.length,
    };
  }

  #service(): Motoko.ObjectType {
    const cursor = this.#cursor;
    const methods = cursor.list("{;}", () => {
      const word = cursor.name();
      if (!IDENTIFIER.test(word.text)) throw new CandidError(word, "this method's name is no Motoko name");
      cursor.expect(":");
      const type = cursor.peek().text === "(" ? this.#function() : this.#type();
      this.#methods.push({ word, type });
      return { word, name: motokoName(word.text), id: word.text, type };
    });
    return { ...Motoko.recordOf(byName(methods)), sort: "actor" };
  }
}

function byName(members: readonly (Label & { readonly type: Motoko.Type })[]): Record<string, Motoko.Type> {
  const seen = new Set<number | string>();
  for (const { word, id } of members) {
    if (seen.has(id)) throw new CandidError(word, "an earlier member has this name or its hash");
    seen.add(id);
  }
  return Object.fromEntries(members.map(({ name, type }) => [name, type]));
}

function checkDefinition(definition: Motoko.TypeDefinition): void {
  const { name, span } = definition;
  if (definition.body === Motoko.INVALID) throw new CandidError(span, `the type \`${name}\` is not defined`);
  const seen = new Set([definition]);
  for (let type: Motoko.Type = definition.body; type.kind === "named"; type = type.definition.body) {
    if (seen.has(type.definition)) throw new CandidError(span, `the type \`${name}\` only names itself`);
    seen.add(type.definition);
  }
}
