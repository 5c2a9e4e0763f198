// Edge values for each Motoko type, so that a signature alone says how to test a function.
import fc from "fast-check";
import { normalize } from "../../checker/expand.js";
import { optionOf, primitives, type PrimitiveName, type Type } from "../../checker/types.js";
import { toIter } from "../../stdlib/runtime/iter.js";
import { some } from "../../stdlib/runtime/option.js";

/** Builds a value afresh for each implementation. Its callbacks and iterators record their calls in `log`. */
export type Recipe = (log: unknown[]) => unknown;

const POWERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 15, 16, 31, 32, 53, 63, 64, 100].map((bits) => 1n << BigInt(bits));
const INTEGERS = [...POWERS, 0xd800n, 0xe000n, 0x11_0000n]
  .flatMap((edge) => [edge - 1n, edge, edge + 1n])
  .flatMap((value) => [value, -value]);
const FLOATS = [
  0,
  0.1,
  0.5,
  1,
  1.5,
  2,
  2.5,
  1e-7,
  1e21,
  2 ** 63,
  Number.MIN_VALUE,
  Number.MAX_VALUE,
  Infinity,
];

// Few letters, so that patterns match and overlap. U+FFFD and the emoji sort differently by UTF-16 unit.
const letter = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("a", "b") },
  { weight: 2, arbitrary: fc.constantFrom("😀", "😁", "\ufffd") },
  { weight: 1, arbitrary: fc.constantFrom(..."\0 \n/09:$&AßİΣ\ufeff") },
);
const text = fc.oneof(
  fc.string({ unit: letter, maxLength: 2 }),
  fc.string({ unit: letter, maxLength: 10 }),
  fc.string({ unit: fc.constantFrom(..."0129+-_ "), maxLength: 4 }),
);

function integersBetween(min: bigint, max: bigint): fc.Arbitrary<bigint> {
  const edges = [min, max, ...INTEGERS.filter((value) => min <= value && value <= max)];
  const small = fc.bigInt({ min: min < 0n ? -9n : 0n, max: 9n });
  return fc.oneof(fc.constantFrom(...edges), small, fc.bigInt({ min, max }));
}

function valuesOfPrimitive(name: PrimitiveName): fc.Arbitrary<unknown> {
  const [, kind, width] = /^(Nat|Int)(\d*)$/.exec(name) ?? [];
  if (kind !== undefined) {
    const count = 1n << BigInt(width || 110);
    const values =
      kind === "Nat" ? integersBetween(0n, count - 1n) : integersBetween(-count / 2n, count / 2n - 1n);
    return ["", "64"].includes(width) ? values : values.map(Number);
  }
  const float = fc.oneof(fc.constantFrom(NaN, ...FLOATS, ...FLOATS.map((value) => -value)), fc.double());
  const blob = fc.oneof(
    fc.uint8Array({ maxLength: 20 }),
    text.map((value) => new TextEncoder().encode(value)),
  );
  const values = {
    Bool: fc.boolean(),
    Char: letter,
    Text: text,
    Blob: blob,
    Float: float,
    Float32: float.map(Math.fround),
  };
  if (name in values) return values[name as keyof typeof values];
  throw new Error(`no values of type ${name}`);
}

export function constantly(values: fc.Arbitrary<unknown>): fc.Arbitrary<Recipe> {
  return values.map((value) =>
    Object.assign(() => value, { [fc.toStringMethod]: () => fc.stringify(value) }),
  );
}

/** The item type, if `type` is an iterator. */
export function itemTypeOf(type: Type): Type | undefined {
  const object = normalize(type);
  const next = object.kind === "object" ? object.fields.get("next")?.type : undefined;
  const result = next?.kind === "function" ? normalize(next.result) : undefined;
  return result?.kind === "option" ? result.payload : undefined;
}

function all(recipes: readonly Recipe[]): Recipe {
  return (log) => recipes.map((recipe) => recipe(log));
}

export function recipesOfAll(types: readonly Type[]): fc.Arbitrary<Recipe> {
  return fc.tuple(...types.map(recipesOf)).map(all);
}

function callbackGiving(results: readonly Recipe[]): Recipe {
  return (log) =>
    (...values: unknown[]) =>
      results[log.push(values) % results.length](log);
}

export function recipesOf(declared: Type): fc.Arbitrary<Recipe> {
  const type = normalize(declared);
  switch (type.kind) {
    case "primitive":
      return constantly(valuesOfPrimitive(type.name));
    // An option is the hardest thing to put inside an option.
    case "any":
    case "parameter":
      return recipesOf(optionOf(primitives.Nat8));
    case "option":
      return fc
        .option(recipesOf(type.payload), { freq: 3 })
        .map((payload) => (log) => payload && some(payload(log)));
    case "tuple":
      return type.items.length === 0 ? constantly(fc.constant(undefined)) : recipesOfAll(type.items);
    case "array":
      return fc.array(recipesOf(type.element), { maxLength: 6 }).map(all);
    case "variant":
      return fc.oneof(
        ...[...type.tags].map(([tag, payload]) =>
          recipesOf(payload.type).map((value) => (log: unknown[]) => ({ tag, value: value(log) })),
        ),
      );
    case "function":
      return fc.array(recipesOf(type.result), { minLength: 1, maxLength: 5 }).map(callbackGiving);
    default:
      return iteratorsOf(type);
  }
}

function iteratorsOf(type: Type): fc.Arbitrary<Recipe> {
  const item = itemTypeOf(type);
  if (item === undefined) throw new Error(`no values of a type of kind ${type.kind}`);
  return fc.array(recipesOf(item), { maxLength: 5 }).map((items) => (log) => {
    const { next } = toIter(items.map((recipe) => recipe(log)));
    return { next: () => (log.push("next"), next()) };
  });
}
