// Well-typed expressions. Each is in parentheses or needs none, and has its type without a context.
import { CONVERSIONS, type Conversion } from "./library.js";
import { patternOf } from "./patterns.js";
import { declaring, deeper, distinctNames, inFunction, someType, withExits, type Scope } from "./scope.js";
import { blockOf, jumpOf } from "./statements.js";
import {
  COMPARISONS,
  isEquatable,
  isSame,
  isShowable,
  isUnbounded,
  operatorsOf,
  prefixesOf,
  spell,
  valueOf,
  WORDS,
  type Type,
} from "./types.js";

const typed = (code: string, type: Type): string => `(${code} : ${spell(type)})`;

export function expressionOf(scope: Scope, type: Type): string {
  const { random } = scope;
  if (scope.isStirred && random.oneIn(3))
    return `(stir<${spell(type)}>(${expressionOf(deeper(scope), type)}))`;
  if (scope.depth <= 0) return leafOf(scope, type);
  const inner = deeper(scope);
  const any = (): string => expressionOf(inner, type);
  const scalar = typeof type === "string" ? type : undefined;
  return random.weighted([
    [8, () => leafOf(scope, type)],
    [24, () => (scalar ? operationOf(inner, scalar) : constructionOf(inner, type))],
    [8, () => scalar && conversionTo(inner, scalar)],
    [3, () => typed(`(if ${expressionOf(inner, "Bool")} ${any()} else ${any()})`, type)],
    [4, () => typed(`(${switchOf(inner, (arm) => expressionOf(arm, type))})`, type)],
    [5, () => typed(`(do ${blockOf(inner, type)})`, type)],
    [2, () => `(note<${spell(type)}>("${random.below(100)}", ${any()}))`],
    [2, () => labelOf(inner, type)],
    [3, () => eliminationOf(inner, type)],
    [1, () => recursionOf(inner, type)],
    [1, () => typed(`(${any()} |> ${expressionOf(declaring(inner, { name: "_", type }), type)})`, type)],
    [1, () => typed(`(if ${expressionOf(inner, "Bool")} ${any()} else (${jumpOf(inner)}))`, type)],
    [8, () => (scope.isInOptionBlock ? `(${expressionOf(inner, optionOf(type))}!)` : undefined)],
  ]);
}

const optionOf = (type: Type): Type => ({ kind: "option", parts: [type] });

function leafOf(scope: Scope, type: Type): string {
  const { random } = scope;
  const places = placesIn(scope).filter((place) => isSame(place.type, type));
  if (places.length > 0 && !random.oneIn(4)) return `(${random.pick(places).code()})`;
  return constructionOf({ ...scope, depth: 0 }, type);
}

interface Place {
  readonly code: () => string;
  readonly type: Type;
  readonly isMutable?: boolean;
}

/** The variables and their parts. */
export function placesIn(scope: Scope): Place[] {
  return scope.variables.flatMap(({ name, type, isMutable }): Place[] => {
    const whole = { code: () => name, type, isMutable };
    if (typeof type === "string") return [whole];
    const part = (suffix: () => string, index: number, isMutable = false): Place => ({
      code: () => name + suffix(),
      type: type.parts[index],
      isMutable,
    });
    switch (type.kind) {
      case "array":
      case "mutable":
        return [whole, part(() => `[${indexOf(scope)}]`, 0, type.kind === "mutable")];
      case "function":
        return [whole, part(() => "()", 0)];
      case "tuple":
        return [whole, part(() => ".0", 0), part(() => ".1", 1)];
      case "record":
        return [whole, part(() => ".a", 0), part(() => ".b", 1, true)];
      default:
        return [whole];
    }
  });
}

/** Arrays have two or three elements. */
function indexOf(scope: Scope): string {
  const { random } = scope;
  if (scope.depth < 0 || random.oneIn(3)) return String(random.below(2));
  const index = expressionOf(deeper(scope), "Nat");
  return random.oneIn(5) ? index : `${index} % ${random.pick([2, 2, 3])}`;
}

function constructionOf(scope: Scope, type: Type): string {
  const { random } = scope;
  if (typeof type === "string") return typed(valueOf(random, type), type);
  const part = (index: number): string => expressionOf(scope, type.parts[index]);
  const elements = (): string => random.several(2, 3, () => part(0)).join(", ");
  const code = {
    option: () => {
      if (scope.depth <= 0 || random.oneIn(2)) return random.oneIn(4) ? "null" : `? ${part(0)}`;
      return `do ? ${blockOf({ ...scope, isInOptionBlock: true }, type.parts[0])}`;
    },
    array: () => `[${elements()}]`,
    mutable: () => `[var ${elements()}]`,
    function: () =>
      `func() : ${spell(type.parts[0])} ${blockOf(inFunction(scope, type.parts[0]), type.parts[0])}`,
    tuple: () => `${part(0)}, ${part(1)}`,
    record: () =>
      random.oneIn(2) ? `{ a = ${part(0)}; var b = ${part(1)} }` : `{ var b = ${part(1)}; a = ${part(0)} }`,
    variant: () => [() => `#a(${part(0)})`, () => `#b(${part(1)})`, () => "#c"][random.below(3)](),
  }[type.kind]();
  return typed(`(${code})`, type);
}

function operationOf(scope: Scope, type: string): string | undefined {
  const { random } = scope;
  if (type === "Bool") return conditionOf(scope);
  if (type === "Text" && random.oneIn(2)) {
    const shown = someType(scope);
    return isShowable(shown) ? `(debug_show ${expressionOf(scope, shown)})` : undefined;
  }
  if (type === "Nat" && random.oneIn(12)) {
    const sized = random.pick<Type>(["Text", { kind: "array", parts: [random.pick(scope.scalars)] }]);
    return `(${expressionOf(scope, sized)}.size())`;
  }
  // Where an Int is expected, a difference of Nats does not trap.
  if (type === "Int" && random.oneIn(8))
    return typed(`${expressionOf(scope, "Nat")} - ${expressionOf(scope, "Nat")}`, type);
  if (prefixesOf(type).length > 0 && random.oneIn(8))
    return `(${random.pick(prefixesOf(type))} ${expressionOf(scope, type)})`;
  const operator = operatorOf(scope, type);
  if (operator === undefined) return undefined;
  const left = operator === "**" && isUnbounded(type) ? boundedOf(scope, type) : expressionOf(scope, type);
  return `(${left} ${operator} ${rightOperandOf(scope, type, operator)})`;
}

export function operatorOf({ random }: Scope, type: string): string | undefined {
  const operators = operatorsOf(type);
  if (operators.length === 0) return undefined;
  return random.pick(isUnbounded(type) && type !== "Text" ? [...operators, "+", "+", "*"] : operators);
}

/** Keeps Nat, Int and Text to sizes that are quick to compute, and a narrow type's powers below 2^64: see `powersOf`. */
export function rightOperandOf(scope: Scope, type: string, operator: string): string {
  if (isUnbounded(type) && operator === "**") return `(${expressionOf(scope, type)} % 70)`;
  if (isUnbounded(type) && scope.repeats > 0 && ["*", "#"].includes(operator)) return boundedOf(scope, type);
  if (WORDS.includes(type) && operator === "**") return `(${expressionOf(scope, type)} % 3)`;
  return scope.random.oneIn(4) ? `(${valueOf(scope.random, type)})` : expressionOf(scope, type);
}

function boundedOf(scope: Scope, type: string): string {
  const variables = scope.variables.filter(({ name }) => /^[abc]$/.test(name));
  return leafOf({ ...scope, variables }, type);
}

function conditionOf(scope: Scope): string | undefined {
  const { random } = scope;
  const bool = (): string => expressionOf(scope, "Bool");
  if (random.oneIn(4))
    return random.oneIn(4) ? `(not ${bool()})` : `(${bool()} ${random.pick(["and", "or"])} ${bool()})`;
  const type = someType(scope);
  if (!isEquatable(type)) return undefined;
  const isOrdered = typeof type === "string" && !["Bool", "()"].includes(type);
  const operator = random.pick(isOrdered ? COMPARISONS : ["==", "!="]);
  return `(${expressionOf(scope, type)} ${operator} ${expressionOf(scope, type)})`;
}

export function conversionTo(scope: Scope, type: string): string | undefined {
  const { random } = scope;
  const all = CONVERSIONS.filter(({ to }) => to === type);
  const near = all.filter(({ from }) => scope.scalars.includes(from));
  if (all.length === 0) return undefined;
  const conversion = random.pick(near.length > 0 && !random.oneIn(3) ? near : all);
  const chained = scope.depth > 0 && random.oneIn(3) && conversionTo(deeper(scope), conversion.from);
  return applied(scope, conversion, chained || expressionOf(scope, conversion.from));
}

export function applied({ random }: Scope, conversion: Conversion, operand: string): string {
  const { module, name, from, allowsDotCall } = conversion;
  return allowsDotCall && module === from && from !== "Nat" && random.oneIn(2)
    ? `(${operand}.${name}())`
    : `(${module}.${name}(${operand}))`;
}

export function switchOf(scope: Scope, armOf: (scope: Scope) => string): string {
  const { random } = scope;
  const type = someType(scope);
  const cases = random.several(1, 3, () => {
    const { pattern, bound } = patternOf(scope, type);
    return `case (${pattern}) ${armOf(declaring(scope, ...bound))}`;
  });
  if (!random.oneIn(12)) cases.push(`case _ ${armOf(scope)}`);
  return `switch ${expressionOf(scope, type)} { ${cases.join("; ")} }`;
}

function labelOf(scope: Scope, type: Type): string {
  const keyword = `break ${scope.random.pick(["done", "result", "block"])}`;
  const visible = { ...scope, exits: scope.exits.filter((exit) => exit.keyword !== keyword) };
  const body = blockOf(withExits(visible, { keyword, type }), type);
  return `(${keyword.replace("break", "label")} : ${spell(type)} ${body})`;
}

/** Builds a value only to take it apart. */
function eliminationOf(scope: Scope, type: Type): string {
  const other = someType(scope);
  const of = (whole: Type): string => expressionOf(scope, whole);
  return scope.random.pick([
    () => `(${of({ kind: "tuple", parts: [type, other] })}.0)`,
    () => `(${of({ kind: "record", parts: [other, type] })}.b)`,
    () => `(${of({ kind: "array", parts: [type] })}[${indexOf(scope)}])`,
    () => `(${of({ kind: "function", parts: [type] })}())`,
    () => `(${of(optionOf(type))} ?? ${of(type)})`,
  ])();
}

/** A function that calls itself last, and so becomes a loop. */
function recursionOf(scope: Scope, type: Type): string | undefined {
  if (scope.repeats > 1) return undefined;
  const [count, carried] = distinctNames(scope, 2);
  const inside = declaring(inFunction(scope, type), { name: count, type: "Nat" }, { name: carried, type });
  const result = spell(type);
  const step = `go${scope.depth}(${count} - 1, ${expressionOf(inside, type)})`;
  const definition = `func go${scope.depth}(${count} : Nat, ${carried} : ${result}) : ${result}`;
  return `(do { ${definition} { if (${count} == 0) ${carried} else ${step} }; go${scope.depth}(3, ${expressionOf(scope, type)}) })`;
}
