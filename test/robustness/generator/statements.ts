// Blocks, assignments, jumps, and loops that always end.
import { expressionOf, operatorOf, placesIn, rightOperandOf, switchOf } from "./expressions.js";
import { patternOf } from "./patterns.js";
import { declaring, deeper, distinctNames, hiding, someType, withExits, type Scope } from "./scope.js";
import { isShowable, isUnbounded, spell, VALUES, WORDS, type Type } from "./types.js";

/** A block that ends in an expression of `type`. A name hides an outer one from the block's start. */
export function blockOf(outer: Scope, type: Type, most = 2): string {
  const { random } = outer;
  const names = distinctNames(outer, outer.depth < 0 ? 0 : random.below(most + 1));
  let scope = hiding(outer, names);
  const lines = names.map((name) => {
    const type = someType(scope);
    const value = expressionOf(deeper(scope), type);
    if (random.oneIn(8)) {
      const { pattern, bound } = patternOf(scope, type, [name]);
      const line = `let (${pattern}) = ${value} else { ${jumpOf(deeper(scope))} }`;
      scope = declaring(scope, ...bound);
      return line;
    }
    const isMutable = !random.oneIn(3);
    scope = declaring(scope, { name, type, isMutable });
    return `${isMutable ? "var" : "let"} ${name}${random.oneIn(2) ? ` : ${spell(type)}` : ""} = ${value}`;
  });
  if (scope.depth >= 0) lines.push(...random.several(0, most, () => statementOf(scope)));
  const shown = scope.variables.filter(({ name, type }) => names.includes(name) && isShowable(type));
  if (most > 2) lines.push(...shown.map(({ name }) => `say(debug_show ${name})`));
  if (type !== "()") lines.push(expressionOf(scope, type));
  return `{ ${[...lines, ...(type === "()" ? ["()"] : [])].join("; ")} }`;
}

export function statementOf(scope: Scope): string {
  const inner = deeper(scope);
  const condition = (): string => expressionOf(inner, "Bool");
  const body = (scope: Scope): string => blockOf(scope, "()");
  const ifNested = (make: () => string | undefined) => () => (scope.depth > 0 ? make() : undefined);
  return scope.random.weighted([
    [14, () => assignmentOf(inner)],
    [2, () => printOf(inner)],
    [1, () => `ignore ${expressionOf(inner, someType(scope))}`],
    [2, () => `if ${condition()} { ${jumpOf(inner)} }`],
    [2, ifNested(() => `if ${condition()} ${body(inner)} else ${body(inner)}`)],
    [2, ifNested(() => switchOf(inner, body))],
    [7, ifNested(() => (scope.repeats < 2 ? loopOf(inner) : undefined))],
  ]);
}

function printOf(scope: Scope): string | undefined {
  const type = someType(scope);
  return isShowable(type) ? `say(debug_show ${expressionOf(scope, type)})` : undefined;
}

export function jumpOf(scope: Scope): string {
  const { keyword, type } = scope.random.pick(scope.exits);
  return type === undefined ? keyword : `${keyword} ${expressionOf(deeper(scope), type)}`;
}

function assignmentOf(scope: Scope): string | undefined {
  const { random } = scope;
  const places = placesIn(scope).filter(({ isMutable }) => isMutable);
  if (places.length === 0) return undefined;
  const { code, type } = random.pick(places);
  const operator = typeof type === "string" && !random.oneIn(3) ? operatorOf(scope, type) : undefined;
  if (operator === undefined || (operator === "**" && isUnbounded(type)))
    return `${code()} := ${expressionOf(scope, type)}`;
  return `${code()} ${operator}= ${rightOperandOf(scope, type as string, operator)}`;
}

/** At most four rounds. Counters start near the edges too. */
function loopOf(outer: Scope): string {
  const { random } = outer;
  const [name] = distinctNames(outer, 1);
  const label = `round${outer.repeats}`;
  const isLabelled = random.oneIn(2);
  const jumps = ["break", "continue"].map((jump) => ({ keyword: isLabelled ? `${jump} ${label}` : jump }));
  // An unlabelled jump goes to the innermost loop, and never from a loop's head.
  const scope = { ...outer, exits: outer.exits.filter(({ keyword }) => !/^(break|continue)$/.test(keyword)) };
  const bodyWith = (type: Type): string =>
    blockOf(withExits(declaring({ ...scope, repeats: scope.repeats + 1 }, { name, type }), ...jumps), "()");
  const prefix = isLabelled ? `label ${label} ` : "";
  const over = (iterator: string, type: Type): string =>
    `${prefix}for (${name} in ${iterator}) ${bodyWith(type)}`;

  const counter = random.pick(["Nat", "Nat", "Int", random.pick(WORDS)]);
  const values = VALUES[counter].map(BigInt);
  const [least, greatest] = [(a, b) => (a < b ? a : b), (a, b) => (a > b ? a : b)].map((f) =>
    values.reduce(f),
  );
  const edge = random.oneIn(2) ? 0n : random.pick(values);
  const low = edge - 2n < least ? least : edge - 2n;
  const high = low + 3n > greatest ? greatest : low + 3n;
  const start = `var ${name} : ${counter} =`;
  const element = someType(scope);
  const array = (): string =>
    expressionOf(scope, { kind: random.pick(["array", "mutable"] as const), parts: [element] });

  return random.pick([
    () => over(`${counter}.${random.pick(["range", "rangeInclusive"])}(${low}, ${high})`, counter),
    () => over(`Nat.range(${expressionOf(scope, "Nat")} % 3, ${expressionOf(scope, "Nat")} % 5)`, "Nat"),
    () => (counter === "Nat" ? over(`BaseIter.range(${low}, ${high})`, "Nat") : over('"aé".chars()', "Char")),
    () => over(`${array()}.values()`, element),
    () => over(`${array()}.keys()`, "Nat"),
    () =>
      `do { ${start} ${low}; ${prefix}while (${name} < ${high}) { ${name} += 1; do ${bodyWith(counter)} } }`,
    () =>
      `do { ${start} ${high}; ${prefix}loop { ${name} -= 1; do ${bodyWith(counter)} } while (${name} > ${low}) }`,
    () => {
      const body = blockOf(
        declaring({ ...scope, repeats: scope.repeats + 1 }, { name, type: counter }),
        "()",
      );
      return `do { ${start} ${low}; while (${name} <= ${high}) { do ${body}; ${name} += 1 } }`;
    },
  ])();
}
