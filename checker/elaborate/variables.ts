// `let` and `var`. An annotation gives the type without looking at the value.
import type * as Syntax from "../../parser/ast.js";
import { promote } from "../expand.js";
import type { Expression, Pattern, Statement } from "../tree.js";
import { INVALID, NONE, type Type, type TypeDefinition } from "../types.js";
import type { Context } from "./context.js";
import type { Declared } from "./declarations.js";
import { check, infer, unparenthesized } from "./expressions.js";
import { invalid } from "./file-state.js";
import { inferringType, inferringValue, isForward } from "./forward.js";
import { LazyOrigin } from "./lazy-origin.js";
import { declareType, declareVariable } from "./names.js";
import { outlineObject } from "./objects.js";
import { declarePattern, inferPatternType, soleNameOf, withoutParentheses } from "./pattern-names.js";
import { checkPattern } from "./patterns.js";
import { resolveAnnotation } from "./resolve-type.js";
import type { Origin, Variable } from "./scope.js";
import { findTypeMember, resolveOwner } from "./type-paths.js";
import { limitSize } from "./type-size.js";

type LetSyntax = Extract<Syntax.Declaration, { kind: "let" }>;

/** A value's type, and the rest of the work on it. */
interface Outline {
  readonly type: Type;
  finish(): Expression;
}

export function declareVar(syntax: Extract<Syntax.Declaration, { kind: "var" }>, context: Context): Declared {
  const { start, end } = syntax;
  const binding = declareVariable(syntax.name, context, true);
  const origin = new LazyOrigin(syntax, "other", [binding], context, () => {
    const outline = outlineValue(syntax, syntax.type && resolveAnnotation(syntax.type, context), context);
    binding.type = outline.type;
    return outline;
  });
  const annotated = syntax.type !== undefined;
  return {
    variables: [binding],
    typeNames: [],
    elaborate: () => ({ kind: "var", start, end, binding, annotated, value: origin.result.finish() }),
  };
}

export function declareLet(syntax: LetSyntax, context: Context): Declared {
  const { start, end } = syntax;
  const variables = declarePattern(syntax.pattern, context, "M0051");
  const form = formOf(syntax);
  const origin = new LazyOrigin(
    syntax,
    form,
    variables,
    context,
    (): { outline: Outline; pattern: Pattern } => {
      const annotation = isAnnotated(syntax.pattern) ? inferPatternType(syntax.pattern, context) : undefined;
      const outline = outlineValue(syntax, annotation, context, form === "object" ? variables[0] : undefined);
      return { outline, pattern: checkPattern(syntax.pattern, outline.type, variables, context) };
    },
  );
  if (syntax.value && !isAnnotated(syntax.pattern))
    origin.root = pathOf(unparenthesized(syntax.value))?.[0].text;
  const elaborate = (): Statement => {
    const { outline, pattern } = origin.result;
    const value = outline.finish();
    return {
      kind: "let",
      start,
      end,
      pattern,
      value,
      otherwise: syntax.otherwise && check(syntax.otherwise, NONE, context),
    };
  };
  return { variables, typeNames: declareTypeFields(syntax, context), elaborate };
}

function outlineValue(
  syntax: Extract<Syntax.Declaration, { kind: "let" | "var" }>,
  annotation: Type | undefined,
  outer: Context,
  owner?: Variable,
): Outline {
  if (!syntax.value) return { type: annotation ?? INVALID, finish: () => invalid(syntax) };
  const value = unparenthesized(syntax.value);
  if (annotation) return { type: annotation, finish: () => check(value, annotation, outer) };
  if (value.kind === "annotated")
    return { type: resolveAnnotation(value.type, outer), finish: () => infer(value, outer) };
  const context = inferringValue(outer, syntax.start);
  if (owner && value.kind === "object") return outlineObject(value, context, owner);
  const expression = infer(value, context);
  return { type: limitSize(expression.type, syntax, context), finish: () => expression };
}

function isAnnotated(pattern: Syntax.Pattern): boolean {
  return withoutParentheses(pattern).kind === "annotated";
}

function formOf({ pattern, value: written }: LetSyntax): Origin["form"] {
  if (!soleNameOf(pattern)) return "other";
  const value = written && unparenthesized(written);
  if (!value || isAnnotated(pattern) || value.kind === "annotated" || pathOf(value)) return "path";
  return value.kind === "object" && !value.name ? "object" : "other";
}

function pathOf(syntax: Syntax.Expression): Syntax.Name[] | undefined {
  if (syntax.kind === "variable") return [syntax.name];
  if (syntax.kind !== "dot") return undefined;
  const owner = pathOf(syntax.target);
  return owner && [...owner, syntax.name];
}

/** Declares the `T` of `let { type T } = Module`. */
function declareTypeFields(syntax: LetSyntax, context: Context): string[] {
  const names: string[] = [];
  const visit = (written: Syntax.Pattern, steps: readonly Syntax.Name[]): void => {
    const pattern =
      written.kind === "annotated" || written.kind === "parenthesized" ? written.pattern : written;
    if (pattern !== written) return visit(pattern, steps);
    for (const field of pattern.kind === "object" ? pattern.fields : []) {
      if (field.kind === "value") {
        visit(field.pattern, [...steps, field.name]);
        continue;
      }
      let found: TypeDefinition | Type | undefined;
      const resolve = (): TypeDefinition | Type =>
        (found ??= findTypeField(syntax, steps, field.name, inferringType(context)));
      declareType(field.name, resolve, context);
      context.file.defer(resolve);
      names.push(field.name.text);
    }
  };
  visit(syntax.pattern, []);
  return names;
}

function findTypeField(
  syntax: LetSyntax,
  steps: readonly Syntax.Name[],
  name: Syntax.Name,
  context: Context,
): TypeDefinition | Type {
  const value = syntax.value && unparenthesized(syntax.value);
  const pattern = withoutParentheses(syntax.pattern);
  const annotation =
    pattern.kind === "annotated" ? pattern.type : value?.kind === "annotated" ? value.type : undefined;
  const annotated =
    annotation && steps.length === 0 ? promote(resolveAnnotation(annotation, context)) : undefined;
  if (annotated?.kind === "object") return findTypeMember(annotated, name, context, "M0119");
  const path = value && pathOf(value);
  const root = path && context.scope.findValue(path[0].text);
  if (!path || (root && isForward(root, context))) {
    const hint = "take types from a module's name, or from a variable with an annotation";
    return context.file.reject(name, "M0221", `the type \`${name.text}\` cannot be taken from this value`, {
      hint,
    }).type;
  }
  const owner = resolveOwner([...path, ...steps], context);
  return owner ? findTypeMember(owner, name, context, "M0119") : INVALID;
}
