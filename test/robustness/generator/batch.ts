// Many generated functions in one module, each called on rows of edge values.
import { Random } from "../random.js";
import { applied, conversionTo, expressionOf } from "./expressions.js";
import { boundedCase, evaluationOrderCase } from "./focused-cases.js";
import { CONVERSIONS, IMPORTS } from "./library.js";
import { PARAMETERS, scopeOf, type Scope } from "./scope.js";
import { blockOf } from "./statements.js";
import {
  COMPARISONS,
  isUnbounded,
  NUMBERS,
  operatorsOf,
  prefixesOf,
  SCALARS,
  SMALL_COUNT,
  valueOf,
  VALUES,
} from "./types.js";

/** A function of `a`, `b` and `c` that returns text. */
export interface Case {
  readonly parameters: readonly string[];
  readonly body: string;
}

export interface Batch {
  /** A module whose `prepare()` gives a function from a call's number to its result. */
  readonly code: string;
  readonly caseCount: number;
  /** A call, as Motoko that can be pasted into a file. */
  describe(call: number): string;
}

export const CALLS_PER_CASE = 24;

/** Below 64 bits, compiled Motoko misses the overflow of a power that is a multiple of 2^64, and gives 0. */
function powersOf(type: string): string[] {
  if (isUnbounded(type)) return ["a ** (b % 70)", "a ** 2", "2 ** (b % 70)"];
  const small = ["(a % 3) ** (b % 64)", "(a % 9) ** (b % 20)", "a ** 2"];
  return /64|Float/.test(type) ? ["a ** b", ...small] : ["(a | 1) ** b", ...small];
}

/** Every operator at every type, on variables and on a literal, and every conversion. */
function operatorCases(random: Random): Case[] {
  const shown = (type: string, code: string): Case => ({
    parameters: [type, type],
    body: `debug_show (${code})`,
  });
  const operations = SCALARS.flatMap((type) => {
    const literal = (): string => `(${valueOf(random, type)} : ${type})`;
    const comparisons = COMPARISONS.slice(0, type === "Bool" ? 2 : undefined);
    return [
      ...operatorsOf(type).flatMap((operator) => {
        if (operator === "**") return powersOf(type).map((code) => shown(type, code));
        return [
          shown(type, `a ${operator} b`),
          shown(type, `do { var x = a; x ${operator}= ${literal()}; x }`),
        ];
      }),
      ...prefixesOf(type).map((operator) => shown(type, `${operator} a`)),
      shown(type, comparisons.map((operator) => `a ${operator} b, a ${operator} ${literal()}`).join(", ")),
    ];
  });
  const scope = scopeOf(random, [], 0);
  return [...operations, ...CONVERSIONS.map((each) => shown(each.from, applied(scope, each, "a")))];
}

function randomCase(random: Random): Case {
  const main = random.pick(random.oneIn(2) ? NUMBERS : ["Nat", "Int", "Nat32"]);
  const parameters = [main, random.oneIn(2) ? main : random.pick(SCALARS), random.pick(["Nat", ...SCALARS])];
  const scope = (depth: number): Scope => scopeOf(random, parameters, depth);
  const body = random.weighted([
    [3, () => `debug_show ${expressionOf(scope(2 + random.below(2)), main)}`],
    [1, () => `debug_show ${conversionTo(scope(2), main)}`],
    [5, () => `do ${blockOf(scope(2), "Text", 4)}`],
  ]);
  return { parameters, body };
}

/** Short cases compile faster, and show a fault better. */
function shortCase(random: Random, make: (random: Random) => Case): Case {
  const made = make(random);
  return made.body.length > 2500 ? shortCase(random, make) : made;
}

const HELPERS = `func say(text : Text) { Prim.debugPrint("> " # text) };
func note<T>(text : Text, value : T) : T { say(text); value };`;

function batchOf(random: Random, cases: readonly Case[]): Batch {
  const picks = Array.from({ length: 1009 }, () => random.below(1_000_000));
  // Every third call has small arguments only.
  const argumentOf = (type: string, call: number, index: number): string =>
    VALUES[type][picks[(call * 3 + index) % picks.length] % (call % 3 ? VALUES[type].length : SMALL_COUNT)];
  const definitionOf = ({ parameters, body }: Case, name: string): string =>
    `func ${name}(${parameters.map((type, index) => `${PARAMETERS[index]} : ${type}`).join(", ")}) : Text = ${body};`;
  const callOf = ({ parameters }: Case, number: number): string =>
    `func(call : Nat) : Text = case${number}(${parameters.map((type, index) => `pick<${type}>(all${type}, call, ${index})`).join(", ")})`;
  const code = `${IMPORTS}
module Cases {
${HELPERS}
${cases.map((each, number) => definitionOf(each, `case${number}`)).join("\n")}
public func prepare() : Nat -> Text {
${SCALARS.map((type) => `let all${type} : [${type}] = [${VALUES[type].join(", ")}];`).join("\n")}
let picks = [${picks.join(", ")}];
func pick<T>(all : [T], call : Nat, index : Nat) : T =
  all[picks[(call * 3 + index) % picks.size()] % (if (call % 3 == 0) ${SMALL_COUNT} else all.size())];
let cases : [Nat -> Text] = [${cases.map(callOf).join(",\n")}];
func(call : Nat) : Text = cases[call / ${CALLS_PER_CASE}](call)
}
}`;
  return {
    code,
    caseCount: cases.length,
    describe(call) {
      const chosen = cases[Math.floor(call / CALLS_PER_CASE)];
      const values = chosen.parameters.map((type, index) => argumentOf(type, call, index));
      return `${definitionOf(chosen, "f")}\nsay(f(${values.join(", ")}))`;
    },
  };
}

export function operatorBatch(seed: number): Batch {
  const random = new Random(seed);
  return batchOf(random, operatorCases(random));
}

export function randomBatch(seed: number, caseCount: number): Batch {
  const random = new Random(seed);
  return batchOf(
    random,
    Array.from({ length: caseCount }, () => shortCase(random, randomCase)),
  );
}

export function focusedBatch(seed: number, caseCount: number): Batch {
  const random = new Random(seed);
  const caseAt = (_: unknown, index: number): Case =>
    shortCase(random, index % 2 ? boundedCase : evaluationOrderCase);
  return batchOf(random, Array.from({ length: caseCount }, caseAt));
}
