// What a pattern says without a value to match: the names it declares, and its type if it is annotated.
import type * as Syntax from "../../parser/ast.js";
import { meet } from "../lattice.js";
import { INVALID, NO_TYPES, optionOf, tupleOf, UNIT, type Field, type Type } from "../types.js";
import type { Context } from "./context.js";
import { defaultTypeOf } from "./literals.js";
import { declareVariable } from "./names.js";
import { signedLiteralOf } from "./patterns.js";
import { resolveAnnotation } from "./resolve-type.js";
import type { Variable } from "./scope.js";

export function withoutParentheses(syntax: Syntax.Pattern): Syntax.Pattern {
  return syntax.kind === "parenthesized" ? withoutParentheses(syntax.pattern) : syntax;
}

/** The name, if the pattern is one variable, annotated or not. */
export function soleNameOf(syntax: Syntax.Pattern): Syntax.Name | undefined {
  if (syntax.kind === "parenthesized" || syntax.kind === "annotated") return soleNameOf(syntax.pattern);
  return syntax.kind === "variable" ? syntax.name : undefined;
}

export function subpatternsOf(syntax: Syntax.Pattern): readonly Syntax.Pattern[] {
  switch (syntax.kind) {
    case "parenthesized":
    case "annotated":
      return [syntax.pattern];
    case "tuple":
      return syntax.items;
    case "object":
      return syntax.fields.flatMap((field) => (field.kind === "value" ? [field.pattern] : []));
    case "option":
    case "tag":
      return syntax.payload ? [syntax.payload] : [];
    case "or":
    case "and":
      return [syntax.left, syntax.right];
    default:
      return [];
  }
}

export function declarePattern(syntax: Syntax.Pattern, context: Context, duplicateCode: string): Variable[] {
  return namesOf(syntax, context, []).map((name) => declareVariable(name, context, false, duplicateCode));
}

function namesOf(syntax: Syntax.Pattern, context: Context, names: Syntax.Name[]): Syntax.Name[] {
  if (syntax.kind === "variable") {
    names.push(syntax.name);
  } else if (syntax.kind === "or" || syntax.kind === "and") {
    const [left, right] = [namesOf(syntax.left, context, []), namesOf(syntax.right, context, [])];
    const isLeft = (name: Syntax.Name): boolean => left.some((other) => other.text === name.text);
    const [shared, onlyRight] = [right.filter(isLeft), right.filter((name) => !isLeft(name))];
    if (syntax.kind === "or" && (onlyRight.length > 0 || shared.length < left.length)) {
      context.file.error(syntax, "M0189", "both sides of `or` must bind the same names");
    } else if (syntax.kind === "and" && shared.length > 0) {
      context.file.error(shared[0], "M0260", `both sides of \`and\` bind \`${shared[0].text}\``);
    }
    names.push(...left, ...onlyRight);
  } else {
    for (const each of subpatternsOf(syntax)) namesOf(each, context, names);
  }
  return names;
}

/** Whether `inferPatternType` can do without a value. */
export function isSelfDescribing(syntax: Syntax.Pattern): boolean {
  if (syntax.kind === "annotated" || syntax.kind === "literal") return true;
  if (syntax.kind === "wildcard" || syntax.kind === "variable" || syntax.kind === "or") return false;
  return subpatternsOf(syntax).every(isSelfDescribing);
}

/** The type of a parameter, from its annotations and literals alone. */
export function inferPatternType(syntax: Syntax.Pattern, context: Context): Type {
  const infer = (inner: Syntax.Pattern): Type => inferPatternType(inner, context);
  const fail = (code: string, subject: string): Type => {
    context.file.error(syntax, code, `the type of ${subject} cannot be inferred`, {
      hint: "annotate it, as in `x : Nat`",
    });
    return INVALID;
  };
  switch (syntax.kind) {
    case "annotated":
      return resolveAnnotation(syntax.type, context);
    case "parenthesized":
      return infer(syntax.pattern);
    case "wildcard":
      return fail("M0102", "`_`");
    case "variable":
      return fail("M0103", `\`${syntax.name.text}\``);
    case "or":
      return fail("M0184", "this `or` pattern");
    case "and":
      return meet(infer(syntax.left), infer(syntax.right), context.file);
    case "literal":
      return defaultTypeOf(signedLiteralOf(syntax));
    case "tuple":
      return tupleOf(syntax.items.map(infer));
    case "option":
      return optionOf(infer(syntax.payload));
    case "tag": {
      const type = syntax.payload ? infer(syntax.payload) : UNIT;
      return { kind: "variant", tags: new Map([[syntax.name.text, { type, bare: type === UNIT }]]) };
    }
    case "object": {
      const fields = new Map<string, Field>();
      for (const field of syntax.fields) {
        if (field.kind === "value")
          fields.set(field.name.text, { type: infer(field.pattern), mutable: false });
      }
      return { kind: "object", sort: "object", fields, types: NO_TYPES };
    }
  }
}
