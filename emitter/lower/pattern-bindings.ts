// Declares the variables of a pattern that is known to match.
import { looksSame } from "../../checker/expand.js";
import type { Binding, Pattern } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import type { Span } from "../../parser/source.js";
import { Body } from "../body.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isStable } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { namesBoundBy } from "../ts/walk.js";
import { convert, widen } from "../typing/conversion.js";
import { isSameType } from "../typing/inference.js";
import { isNone, isScalar } from "../typing/representation.js";
import { partsOf, payloadPlace, tagPlace, Tester } from "./pattern-tests.js";
import { placeOf, type Place } from "./subjects.js";

/**
 * In a `case`, unused variables are left out, and one that only renames a constant is not declared.
 * In a `briefCase`, neither is one that stands for part of a constant.
 */
export type BindingStyle = "briefCase" | "case" | "declaration";

/** Whether JavaScript's destructuring can do the whole job. */
export function isPlain(context: Context, pattern: Pattern, type: Type): boolean {
  if (pattern.kind === "wildcard") return true;
  if (pattern.kind === "bind")
    return !context.typed || isScalar(pattern.binding.type) || isSameType(type, pattern.binding.type);
  if ((pattern.kind !== "tuple" && pattern.kind !== "record") || isNone(type)) return false;
  return partsOf(context, pattern, placeOf(ts.UNDEFINED, type)).every(([part, place]) =>
    isPlain(context, part, place.type),
  );
}

/** The destructuring for the plain parts of a pattern; absent if they bind nothing. */
export function targetOf(
  context: Context,
  pattern: Pattern,
  type: Type,
  style: BindingStyle = "declaration",
): Ts.Target | undefined {
  if (pattern.kind === "bind") {
    return style !== "declaration" && pattern.binding.uses === 0
      ? undefined
      : ts.nameTarget(context.nameOf(pattern.binding));
  }
  if (pattern.kind !== "tuple" && pattern.kind !== "record") return undefined;
  const targets = partsOf(context, pattern, placeOf(ts.UNDEFINED, type)).map(([part, place]) =>
    isPlain(context, part, place.type) ? targetOf(context, part, place.type, style) : undefined,
  );
  const count = targets.findLastIndex((target) => target !== undefined) + 1;
  if (count === 0) return undefined;
  if (pattern.kind === "tuple") return { kind: "arrayTarget", items: targets.slice(0, count) };
  const fields = targets.flatMap((target, index) =>
    target ? [{ key: context.key(pattern.fields[index].name), target }] : [],
  );
  return { kind: "objectTarget", fields };
}

export function bindPattern(
  context: Context,
  pattern: Pattern,
  place: Place,
  style: BindingStyle,
  out: Body,
): void {
  switch (pattern.kind) {
    case "bind":
      return bindVariable(context, pattern.binding, place, style, out);
    case "tuple":
    case "record":
      return bindParts(context, pattern, place, style, out);
    case "option":
      return bindPattern(context, pattern.payload, payloadPlace(context, place), style, out);
    case "tag":
      return (
        pattern.payload &&
        bindPattern(context, pattern.payload, tagPlace(context, place, pattern.name), style, out)
      );
    case "and":
      bindPattern(context, pattern.left, place, style, out);
      return bindPattern(context, pattern.right, place, style, out);
    case "or":
      for (const [binding, value] of valuesIn(context, pattern, place)) {
        bindVariable(context, binding, placeOf(value, binding.type), style, out);
      }
  }
}

function bindParts(
  context: Context,
  pattern: Pattern & { kind: "tuple" | "record" },
  place: Place,
  style: BindingStyle,
  out: Body,
): void {
  const target = place.items ? undefined : targetOf(context, pattern, place.type, style);
  const isDestructured =
    style !== "briefCase" && namesBoundBy(target).length > (target?.kind === "objectTarget" ? 0 : 1);
  if (target && isDestructured) {
    const type = context.misread.misinferred.has(pattern) ? context.annotation(place.type) : undefined;
    out.push({ kind: "declare", keyword: "const", target, type, value: place.value, blame: pattern });
  }
  for (const [part, at] of partsOf(context, pattern, place)) {
    if (!isDestructured || !isPlain(context, part, at.type)) bindPattern(context, part, at, style, out);
  }
}

function bindVariable(
  context: Context,
  binding: Binding,
  { value, type, items, subject }: Place,
  style: BindingStyle,
  out: Body,
): void {
  if (style !== "declaration" && binding.uses === 0) return;
  if (value.kind === "name" && context.isNamed(binding) && context.nameOf(binding) === value.name) return;
  const isExact = looksSame(type, binding.type) || isScalar(binding.type) || isSameType(type, binding.type);
  const isConstant = value.kind === "name" && !value.name.mutable && value !== ts.UNDEFINED;
  const isInlined = style === "briefCase" && !items && value.kind !== "conditional" && isStable(value);
  if (
    style !== "declaration" &&
    isExact &&
    (isConstant || isInlined) &&
    !context.captures.isCaptured(binding)
  ) {
    context.aliases.set(binding, value);
    return;
  }
  const widened = widen(context, convert(context, value, type, binding.type), type, binding.type);
  const isAnnotated =
    widened.kind !== "cast" && (!isExact || items !== undefined || context.misread.misinferred.has(binding));
  out.push(
    ts.constant(
      context.nameOf(binding),
      widened,
      isAnnotated ? context.annotation(shortestName(binding.type, subject?.type)) : undefined,
      binding,
    ),
  );
}

/** The tail of a list has the type of the list, whose alias the program chose. */
function shortestName(type: Type, whole: Type | undefined): Type {
  return whole?.kind === "named" && isSameType(type, whole) ? whole : type;
}

/** Each variable's value, as one expression whichever side of an `or` matched. */
function valuesIn(context: Context, pattern: Pattern, place: Place): [Binding, Ts.Expression][] {
  switch (pattern.kind) {
    case "bind":
      return [[pattern.binding, convert(context, place.value, place.type, pattern.binding.type)]];
    case "tuple":
    case "record":
      return partsOf(context, pattern, place).flatMap(([part, at]) => valuesIn(context, part, at));
    case "option":
      return valuesIn(context, pattern.payload, payloadPlace(context, place));
    case "tag":
      return pattern.payload
        ? valuesIn(context, pattern.payload, tagPlace(context, place, pattern.name))
        : [];
    case "and":
      return [pattern.left, pattern.right].flatMap((side) => valuesIn(context, side, place));
    case "or": {
      const { condition } = new Tester(context).test(pattern.left, { ...place, subject: undefined });
      if (condition.kind === "literal")
        return valuesIn(context, condition.value ? pattern.left : pattern.right, place);
      const narrowed = new Map(valuesIn(context, pattern.right, place));
      const asserted = new Map(valuesIn(context, pattern.right, opaque(place)));
      return valuesIn(context, pattern.left, place).map(([binding, value]) => {
        const isSame = ts.isSamePath(value, narrowed.get(binding) ?? value);
        return [binding, isSame ? value : ts.conditional(condition, value, asserted.get(binding) ?? value)];
      });
    }
    default:
      return [];
  }
}

function opaque(place: Place): Place {
  return { ...place, isOpaque: true, items: place.items?.map(opaque) };
}

export function failMatch(context: Context, span: Span, out: Body): void {
  const expression = context.callRuntime("trap", ts.literal("pattern failed"));
  out.exit({ kind: "expression", expression, diverges: true, origin: context.origin(span) });
}

/** Tests and binds a lone pattern. `otherwise` writes what happens if it does not match, and must exit. */
export function matchOrLeave(
  context: Context,
  pattern: Pattern,
  place: Place,
  out: Body,
  otherwise = (failure: Body) => failMatch(context, pattern, failure),
): void {
  const { condition } = new Tester(context).test(pattern, place);
  if (ts.isLiteral(condition, false)) return otherwise(out);
  if (!ts.isLiteral(condition, true)) {
    const failure = new Body();
    otherwise(failure);
    out.push({
      kind: "if",
      condition: ts.not(condition),
      consequent: failure.toBlock(),
      origin: context.origin(pattern),
    });
  }
  bindPattern(context, pattern, place, "declaration", out);
}
