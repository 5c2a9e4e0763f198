// Every member of the scalar modules against upstream's source: results, traps and calls of callbacks.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { normalize } from "../../checker/expand.js";
import type { FunctionType, Type } from "../../checker/types.js";
import { setPrinter } from "../../stdlib/runtime/output.js";
import { Trap } from "../../stdlib/runtime/trap.js";
import { nodeLibrary } from "../../toolkit/node-library.js";
import { importUpstream, type Untyped } from "../support/motoko.js";
import { constantly, itemTypeOf, recipesOf, recipesOfAll, type Recipe } from "./scalar-values.js";
import { moduleTypeOf } from "./signatures/modules.js";

const FIXED_WIDTH = ["Nat", "Int"].flatMap((kind) => [8, 16, 32, 64].map((width) => kind + width));
const COMMON = [
  "Nat",
  "Int",
  ...FIXED_WIDTH,
  "Float",
  "Bool",
  "Char",
  "Text",
  "Blob",
  "Option",
  "Result",
  "Order",
  "Func",
];
const MODULES = [
  ...[...COMMON, "Float32", "Base64", "Tuples"].map((name) => ["core", name] as const),
  ...[...COMMON, "Hash"].map((name) => ["base", name] as const),
];

/** Calls of each function. Raise it through the environment for a deeper search. */
const RUNS = Number(process.env.SCALAR_RUNS ?? 50);
const ITEMS_OBSERVED = 14;

function exponents(...refused: bigint[]) {
  return constantly(fc.oneof(fc.bigInt({ min: 0n, max: 70n }), fc.constantFrom(2n ** 32n, ...refused)));
}

/** Arguments that replace those of a type, where any value of it could take without bound. */
const RESTRICTED: Record<string, [position: number, recipes: fc.Arbitrary<Recipe>]> = {
  "Nat.pow": [1, exponents()],
  "Int.pow": [1, exponents(-1n)],
  "Nat.bitshiftLeft": [1, constantly(fc.nat(200))],
  "Text.tokens": [
    1,
    fc.oneof(
      constantly(fc.constantFrom("a", "ab", "aa", "😀").map((value) => ({ tag: "text", value }))),
      constantly(fc.constantFrom("a", "😀").map((value) => ({ tag: "char", value }))),
      constantly(fc.constant({ tag: "predicate", value: (char: string) => char > "a" })),
    ),
  ],
  "Text.fromList": [0, constantly(fc.constantFrom(null, ["a", null], ["😀", ["b", ["c", null]]]))],
};

/** The result in a form that can be compared: iterators are run, and functions called. */
function observe(result: unknown, type: Type, laterArguments: unknown[], log: unknown[]): unknown {
  if (typeof result === "function") return result(...laterArguments);
  if (itemTypeOf(type) === undefined) return result;
  const { next } = result as { next: () => unknown };
  return Array.from({ length: ITEMS_OBSERVED }, () => [log.length, next()]);
}

function outcomeOf(run: (log: unknown[]) => unknown) {
  const log: unknown[] = [];
  const previous = setPrinter((line) => log.push(line));
  try {
    return { result: run(log), log };
  } catch (error) {
    if (error instanceof Trap) return { trap: error.message, log };
    throw error;
  } finally {
    setPrinter(previous);
  }
}

function compareFunctions(path: string, type: FunctionType, ours: Untyped[string], theirs: Untyped[string]) {
  const parameters = type.parameters.map((parameter, position) =>
    RESTRICTED[path]?.[0] === position ? RESTRICTED[path][1] : recipesOf(parameter.type),
  );
  const result = normalize(type.result);
  const later = recipesOfAll(result.kind === "function" ? result.parameters.map((each) => each.type) : []);
  const property = fc.property(fc.tuple(...parameters), later, (recipes, laterRecipe) => {
    const call = (implementation: typeof ours) =>
      outcomeOf((log) => {
        const values = recipes.map((recipe) => recipe(log));
        return observe(implementation(...values), result, laterRecipe(log) as unknown[], log);
      });
    expect(call(ours), path).toEqual(call(theirs));
  });
  // A pattern has three kinds and needs luck to match.
  fc.assert(property, { seed: 1, numRuns: path.startsWith("Text.") ? RUNS * 3 : RUNS });
}

function compareMembers(path: string, declared: Type, ours: Untyped[string], theirs: Untyped[string]) {
  const type = normalize(declared);
  if (type.kind === "function") return compareFunctions(path, type, ours, theirs);
  if (type.kind !== "object") return expect(ours, path).toEqual(theirs);
  for (const [name, field] of type.fields)
    compareMembers(`${path}.${name}`, field.type, ours[name], theirs[name]);
}

describe("the scalar modules behave as upstream's", () => {
  test.each(MODULES)("%s/%s", async (library, name) => {
    const [ours, theirs] = [
      await nodeLibrary.load(`${library}/${name}`),
      await importUpstream(library, name),
    ];
    compareMembers(name, moduleTypeOf(`mo:upstream-${library}/${name}`), ours, theirs);
  });
});
