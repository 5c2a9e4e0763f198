// Checking a pattern against the type of the value it matches.
import type * as Syntax from "../../parser/ast.js";
import { promote } from "../expand.js";
import { join } from "../lattice.js";
import { suggestName } from "../near-names.js";
import type { Pattern } from "../tree.js";
import { INVALID, NONE, primitives, UNIT, type Type } from "../types.js";
import type { Context } from "./context.js";
import { defaultTypeOf, elaborateLiteral, type SignedLiteral } from "./literals.js";
import { hintForFields } from "./hints.js";
import { foundNote, requireSubtype } from "./mismatch.js";
import { declareType } from "./names.js";
import { declarePattern } from "./pattern-names.js";
import { resolveAnnotation } from "./resolve-type.js";
import type { Variable } from "./scope.js";
import { findTypeMember } from "./type-paths.js";

type PatternSyntax<Kind> = Extract<Syntax.Pattern, { kind: Kind }>;

/** Declares the pattern's names in the context's own scope, and checks it. */
export function bindPattern(
  syntax: Syntax.Pattern,
  type: Type,
  context: Context,
  duplicateCode = "M0017",
): Pattern {
  return new PatternChecker(context, declarePattern(syntax, context, duplicateCode), true).check(
    syntax,
    type,
  );
}

/** For a pattern whose names its block has declared already. */
export function checkPattern(
  syntax: Syntax.Pattern,
  type: Type,
  variables: readonly Variable[],
  context: Context,
): Pattern {
  return new PatternChecker(context, variables, false).check(syntax, type);
}

export function signedLiteralOf({ start, end, literal, sign }: PatternSyntax<"literal">): SignedLiteral {
  return { start, end, literal, sign: sign === "^" ? undefined : sign };
}

class PatternChecker {
  readonly #context: Context;
  readonly #variables: readonly Variable[];
  readonly #declaresTypes: boolean;

  constructor(context: Context, variables: readonly Variable[], declaresTypes: boolean) {
    this.#context = context;
    this.#variables = variables;
    this.#declaresTypes = declaresTypes;
  }

  check(syntax: Syntax.Pattern, type: Type): Pattern {
    const { start, end } = syntax;
    switch (syntax.kind) {
      case "wildcard":
        return { kind: "wildcard", start, end, type };
      case "parenthesized":
        return this.check(syntax.pattern, type);
      case "variable":
        return this.#bind(syntax.name, type);
      case "annotated": {
        const annotation = resolveAnnotation(syntax.type, this.#context);
        requireSubtype(
          type,
          annotation,
          syntax,
          this.#context,
          "M0117",
          "this pattern cannot match every value it may get",
        );
        const pattern = this.check(syntax.pattern, annotation);
        pattern.annotated = true;
        return pattern;
      }
      case "literal":
        return this.#literal(syntax, type);
      case "tuple":
        return this.#tuple(syntax, type);
      case "object":
        return this.#record(syntax, type);
      case "option":
        return {
          kind: "option",
          start,
          end,
          type,
          payload: this.check(syntax.payload, this.#optionPayload(syntax, type)),
        };
      case "tag":
        return this.#tag(syntax, type);
      case "or":
      case "and":
        return {
          kind: syntax.kind,
          start,
          end,
          type,
          left: this.check(syntax.left, type),
          right: this.check(syntax.right, type),
        };
    }
  }

  #bind(name: Syntax.Name, type: Type): Pattern {
    const { start, end } = name;
    const binding = this.#variables.find((variable) => variable.name === name.text);
    if (!binding) return { kind: "wildcard", start, end, type };
    // The sides of an `or` may give it different types.
    binding.type = binding.hasType ? join(binding.type, type, this.#context.file) : type;
    return { kind: "bind", start, end, type, binding };
  }

  /** The type of the parts of a value that has none: None matches every pattern, and any other type is an error. */
  #partsOf(syntax: Syntax.Pattern, type: Type, code: string, form: string, hint?: string): Type {
    const { kind } = promote(type);
    if (kind === "none") return NONE;
    if (kind !== "invalid")
      this.#context.file.error(syntax, code, `${form} pattern cannot match this value`, {
        ...foundNote(type),
        hint,
      });
    return INVALID;
  }

  #literal(syntax: PatternSyntax<"literal">, type: Type): Pattern {
    const {
      start,
      end,
      sign,
      literal: { kind },
    } = syntax;
    const literal = signedLiteralOf(syntax);
    const structure = promote(type);
    if (structure.kind === "any") this.#partsOf(syntax, type, sign ? "M0111" : "M0110", "a literal");
    // A signed literal may be matched against a Nat, though a negative one never matches.
    const isWidened = structure.kind === "none" || (sign !== undefined && structure === primitives.Nat);
    const constant = elaborateLiteral(literal, isWidened ? defaultTypeOf(literal) : structure, this.#context);
    if (sign === "^")
      return {
        kind: "literal",
        start,
        end,
        type,
        value: this.#complement(syntax, constant.value, structure),
      };
    if (sign && kind !== "nat" && kind !== "float") this.#partsOf(syntax, structure, "M0111", "a signed");
    return { kind: "literal", start, end, type, value: constant.value, raw: constant.raw };
  }

  #complement(syntax: Syntax.Pattern, value: unknown, type: Type): number | bigint | null {
    const [, family, bits] = (type.kind === "primitive" && /^(Nat|Int)(\d+)$/.exec(type.name)) || [];
    if (!bits || (typeof value !== "number" && typeof value !== "bigint")) {
      this.#partsOf(syntax, type, "M0111", "a `^`");
      return null;
    }
    const complement = family === "Nat" ? BigInt.asUintN(Number(bits), ~BigInt(value)) : ~BigInt(value);
    return typeof value === "bigint" ? complement : Number(complement);
  }

  #tuple(syntax: PatternSyntax<"tuple">, type: Type): Pattern {
    const { start, end } = syntax;
    const structure = promote(type);
    const types = structure.kind === "tuple" ? structure.items : [];
    const fallback = structure.kind === "tuple" ? INVALID : this.#partsOf(syntax, type, "M0112", "a tuple");
    if (structure.kind === "tuple" && types.length !== syntax.items.length) {
      const message = `this pattern has ${syntax.items.length} items, but the tuple has ${types.length}`;
      this.#context.file.error(syntax, "M0118", message, foundNote(type));
    }
    return {
      kind: "tuple",
      start,
      end,
      type,
      items: syntax.items.map((item, index) => this.check(item, types[index] ?? fallback)),
    };
  }

  #record(syntax: PatternSyntax<"object">, type: Type): Pattern {
    const { start, end } = syntax;
    const { file } = this.#context;
    const structure = promote(type);
    const object = structure.kind === "object" ? structure : undefined;
    const fallback = object ? INVALID : this.#partsOf(syntax, type, "M0113", "a record", hintForFields(type));
    const fields: { name: string; pattern: Pattern }[] = [];
    for (const field of syntax.fields) {
      const name = field.name.text;
      if (field.kind === "type") {
        if (!this.#declaresTypes) continue;
        declareType(
          field.name,
          object ? findTypeMember(object, field.name, this.#context, "M0119") : INVALID,
          this.#context,
        );
        continue;
      }
      const found = object?.fields.get(name);
      if (object && !found) {
        const hint = suggestName(name, object.fields.keys());
        file.error(field, "M0119", `the value has no field \`${name}\``, { ...foundNote(type), hint });
      }
      if (found?.mutable) file.error(field, "M0120", `a pattern cannot match the \`var\` field \`${name}\``);
      if (fields.some((earlier) => earlier.name === name))
        file.error(field, "M0121", `the field \`${name}\` is matched twice`);
      fields.push({ name, pattern: this.check(field.pattern, found?.type ?? fallback) });
    }
    return { kind: "record", start, end, type, fields };
  }

  #optionPayload(syntax: Syntax.Pattern, type: Type): Type {
    const structure = promote(type);
    if (structure.kind === "option") return structure.payload;
    return structure === primitives.Null ? NONE : this.#partsOf(syntax, type, "M0115", "an option");
  }

  #tag(syntax: PatternSyntax<"tag">, type: Type): Pattern {
    const { start, end } = syntax;
    const name = syntax.name.text;
    const structure = promote(type);
    const payloadType =
      structure.kind === "variant"
        ? (structure.tags.get(name)?.type ?? NONE)
        : this.#partsOf(syntax, type, "M0116", "a variant");
    if (syntax.payload)
      return { kind: "tag", start, end, type, name, payload: this.check(syntax.payload, payloadType) };
    const payload = promote(payloadType);
    if (payload !== UNIT && payload.kind !== "none" && payload.kind !== "invalid") {
      const code = payload.kind === "tuple" ? "M0118" : "M0112";
      const details = { ...foundNote(payloadType), hint: `write \`#${name}(_)\`` };
      this.#context.file.error(
        syntax,
        code,
        `the tag \`#${name}\` has a payload, which this pattern leaves out`,
        details,
      );
    }
    return { kind: "tag", start, end, type, name };
  }
}
