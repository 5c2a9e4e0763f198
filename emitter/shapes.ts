import { componentsOf, expand, normalize, promote } from "../checker/expand.js";
import { printType } from "../checker/print-type.js";
import type { FunctionType, NamedType, OpaqueType, Type } from "../checker/types.js";
import type { Span } from "../parser/source.js";
import type { Context } from "./context.js";
import { RUNTIME } from "./imports.js";
import { DISCARD } from "./lower/destination.js";
import * as ts from "./ts/build.js";
import { uncapitalize } from "./ts/spelling.js";
import type * as Ts from "./ts/tree.js";
import { contains } from "./ts/walk.js";
import { TypeKeys } from "./typing/keys.js";

const WITH_LAYOUT = new Set(["core/pure/Map", "core/pure/Set"]);

interface NamedShape {
  readonly name: Ts.Name;
  isDeclared: boolean;
  isRecursive: boolean;
}

/** Writes the run-time descriptions of types that `debug_show`, `==`, Candid and saved state take. */
export class Shapes {
  /** Module-level constants, each after those it needs. */
  readonly declarations: Ts.Statement[] = [];
  readonly #context: Context;
  /** Candid's type table has one entry per alias, so there each alias needs a shape of its own. */
  readonly #keepsAliases: boolean;
  readonly #anonymous = new Map<string, Ts.Name>();
  readonly #keys = new TypeKeys();
  readonly #named = new Map<string, NamedShape>();

  constructor(context: Context, { keepsAliases }: { keepsAliases: boolean }) {
    this.#context = context;
    this.#keepsAliases = keepsAliases;
  }

  /** Like `of`, for an operation that looks inside values and so cannot work on a built-in collection. */
  ofTransparent(type: Type, span: Span, operation: string): Ts.Expression {
    const opaque = this.#findOpaque(type, new Set());
    if (opaque) {
      this.#context.refuse(span, {
        code: "T0010",
        message: `${operation} on ${printType(type)} depends on the layout of ${opaque.name}, which the built-in library does not share`,
        hint: "Convert the collection to an array first, or translate the library from its source with --package core DIR.",
      });
    }
    return this.hoisted(type);
  }

  /** Inside a function, a constant stands for a shape that is costly to build at every call. */
  hoisted(type: Type): Ts.Expression {
    const shape = this.of(type);
    const isCostly = contains(shape, (node) => node.kind === (this.#keepsAliases ? "call" : "object"));
    if (!isCostly || this.#context.frame.result === DISCARD) return shape;
    const key = this.#keys.of(type);
    let name = this.#anonymous.get(key);
    if (name === undefined) {
      this.#anonymous.set(
        key,
        (name = ts.createName(`${type.kind === "object" ? "record" : type.kind}Shape`)),
      );
      this.declarations.push(ts.constant(name, shape));
    }
    return ts.reference(name);
  }

  of(type: Type): Ts.Expression {
    switch (type.kind) {
      case "primitive":
        return this.#member(type.name === "Error" ? "Any" : type.name);
      case "none":
        return this.#member("None");
      case "parameter":
        return this.of(type.bound);
      case "named":
        return this.#ofNamed(type);
      case "option":
        return this.#build("option", this.of(type.payload));
      case "array":
        return this.#build(type.mutable ? "varArray" : "array", this.of(type.element));
      case "tuple":
        if (type.items.length === 0) return this.#member("Unit");
        return this.#build("tuple", ...type.items.map((item) => this.of(item)));
      case "object": {
        const fields = [...type.fields].map(([name, field]) => {
          const shape = this.of(field.type);
          return ts.property(
            this.#context.key(name),
            field.mutable ? ts.object([ts.property("var", shape)]) : shape,
          );
        });
        return this.#build(type.sort === "actor" ? "actor" : "record", ts.object(fields));
      }
      case "variant":
        return this.#build(
          "variant",
          ts.object([...type.tags].map(([name, tag]) => ts.property(name, this.of(tag.type)))),
        );
      case "function":
        return type.sort === "local" ? this.#member("Any") : this.#ofMethod(type);
      case "weak":
        return this.#build("weak", this.of(type.target));
      case "opaque":
        return this.#build(
          "opaque",
          ts.literal(type.name),
          this.of(componentsOf(normalize(type.content))[0]),
        );
      default:
        return this.#member("Any");
    }
  }

  #ofMethod({ sort, parameters, result, resultArity }: FunctionType): Ts.Expression {
    const list = (types: readonly Type[]): Ts.Expression => ts.array(types.map((type) => this.of(type)));
    const accepted = list(parameters.map((parameter) => parameter.type));
    const future = normalize(result);
    if (future.kind !== "async") return this.#build("oneway", accepted);
    const replies = resultArity === 1 ? [future.result] : componentsOf(normalize(future.result));
    return this.#build(sort, accepted, list(replies));
  }

  #ofNamed(type: NamedType): Ts.Expression {
    // A collection's aliases mean nothing to Candid, and it can contain itself only through another type.
    if (normalize(type).kind === "opaque" && type.definition.module.builtin) return this.of(normalize(type));
    const body = expand(type);
    const isTrivial = body.kind === "named" || componentsOf(body).length === 0;
    if (isTrivial && !this.#keepsAliases) return this.of(body);
    const key = this.#keys.of(type);
    let shape = this.#named.get(key);
    if (shape === undefined) {
      const name = ts.createName(`${uncapitalize(type.definition.name)}Shape`);
      this.#named.set(key, (shape = { name, isDeclared: false, isRecursive: false }));
      const value = this.#keepsAliases ? this.#lazy(this.of(body)) : this.of(body);
      const isAnnotated = shape.isRecursive && this.#context.typed;
      const annotation = isAnnotated
        ? ts.typeReference(this.#context.imports.member(RUNTIME, "Shape"))
        : undefined;
      this.declarations.push(ts.constant(name, value, annotation));
      shape.isDeclared = true;
    }
    if (shape.isDeclared) return ts.reference(shape.name);
    shape.isRecursive = true;
    return this.#keepsAliases ? ts.reference(shape.name) : this.#lazy(ts.reference(shape.name));
  }

  #lazy(shape: Ts.Expression): Ts.Expression {
    return this.#build("lazy", ts.arrow([], shape));
  }

  #findOpaque(type: Type, seen: Set<string>): OpaqueType | undefined {
    if (type.kind === "named") {
      const key = this.#keys.of(type);
      if (seen.has(key)) return undefined;
      seen.add(key);
    }
    const structure = promote(type);
    // `==` and `debug_show` can rebuild the layout of some collections; Candid cannot.
    const hasLayout = structure.kind === "opaque" && !this.#keepsAliases && WITH_LAYOUT.has(structure.name);
    if (structure.kind === "opaque" && !hasLayout) return structure;
    for (const component of componentsOf(structure)) {
      const found = this.#findOpaque(component, seen);
      if (found) return found;
    }
    return undefined;
  }

  #member(name: string): Ts.Expression {
    return ts.member(this.#context.runtime("Shape"), name);
  }

  #build(constructor: string, ...operands: Ts.Expression[]): Ts.Expression {
    return ts.pureCall(this.#member(constructor), ...operands);
  }
}
