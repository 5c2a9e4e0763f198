// The types of generated programs, with the values at which arithmetic goes wrong.
import type { Random } from "../random.js";

const WIDTHS = [8, 16, 32, 64];
export const WORDS = WIDTHS.flatMap((width) => [`Nat${width}`, `Int${width}`]);
export const NUMBERS = ["Nat", "Int", ...WORDS, "Float", "Float32"];
export const SCALARS = [...NUMBERS, "Bool", "Char", "Text"];

/** A scalar's name, `()`, or a type built on others. A record's fields are `a` and `var b`; tags are `#a`, `#b` and the bare `#c`. */
export type Type =
  | string
  | { readonly kind: "option" | "array" | "mutable" | "function"; readonly parts: readonly [Type] }
  | { readonly kind: "tuple" | "record" | "variant"; readonly parts: readonly [Type, Type] };

export function spell(type: Type): string {
  if (typeof type === "string") return type;
  const [first, second] = type.parts.map(spell);
  return {
    option: `(? ${first})`,
    array: `[${first}]`,
    mutable: `[var ${first}]`,
    function: `(() -> ${first})`,
    tuple: `(${first}, ${second})`,
    record: `{ a : ${first}; var b : ${second} }`,
    variant: `{ #a : ${first}; #b : ${second}; #c }`,
  }[type.kind];
}

export const isSame = (left: Type, right: Type): boolean => spell(left) === spell(right);
export const isShowable = (type: Type): boolean => !spell(type).includes("->");
export const isEquatable = (type: Type): boolean => !/->|var /.test(spell(type));
export const isUnbounded = (type: Type): boolean => type === "Nat" || type === "Int" || type === "Text";

export function operatorsOf(type: string): string[] {
  if (type === "Text") return ["#"];
  if (!NUMBERS.includes(type)) return [];
  const arithmetic = ["+", "-", "*", "/", "%", "**"];
  return WORDS.includes(type)
    ? [...arithmetic, "+%", "-%", "*%", "**%", "&", "|", "^", "<<", ">>", "<<>", "<>>"]
    : arithmetic;
}

export function prefixesOf(type: string): string[] {
  return [...(/^(Int|Float)/.test(type) ? ["-", "+"] : []), ...(WORDS.includes(type) ? ["^"] : [])];
}

export const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];

/** How many of each type's values, the first ones, are small enough to make traps rare. */
export const SMALL_COUNT = 5;

function integersOf(type: string): string[] {
  const isSigned = type.startsWith("Int");
  const width = BigInt(type.slice("Nat".length) || 80) - (isSigned ? 1n : 0n);
  const powers = [3, 4, 5, 6, 7, 8, 15, 16, 30, 31, 32, 52, 53, 62, 63, 64].map((bits) => 2n ** BigInt(bits));
  const magnitudes = [
    ...[1n, 2n, 3n, 0n, 5n, 10n, 181n, 46_341n, 0xd800n, 0x110000n, 94_906_267n, 0x9e3779b9n],
    ...[0x9e3779b97f4a7c15n, 10n ** 21n],
    ...powers.flatMap((power) => [power - 1n, power, power + 1n]),
    2n ** width - 2n,
  ];
  const values = magnitudes.flatMap((value) => (isSigned ? [value, -value] : [value]));
  return [...new Set(values)].filter((value) => value >= -(2n ** width) && value < 2n ** width).map(String);
}

const FLOATS =
  `1.0 2.0 0.5 -1.5 3.0 0.0 -0.0 -1.0 0.1 2.5 -0.5 1e-40 3e38 16777217.0 2147483648.0 4294967296.0
  9007199254740992.0 9223372036854775808.0 -9223372036854775808.0 18446744073709551616.0 1e21`.split(/\s+/);

/** Literals by type. */
export const VALUES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(["Nat", "Int", ...WORDS].map((type) => [type, integersOf(type)])),
  Float: [...FLOATS, "1e308", "-1e308", "5e-324"],
  Float32: FLOATS,
  Bool: ["true", "false", "true", "false", "true"],
  Char: ["'a'", "'b'", "'0'", "'é'", "'\\u{1F600}'", "'\\u{FFFD}'", "'\\u{10FFFF}'", "'\\u{D7FF}'"],
  Text: ['""', '"a"', '"ab"', '"é"', '"\\u{1F600}"', '"\\u{FFFD}"', '"0"'],
  "()": ["()"],
};

export function valueOf(random: Random, type: string): string {
  return random.pick(random.oneIn(2) ? VALUES[type].slice(0, SMALL_COUNT) : VALUES[type]);
}

/** A type over the given scalars. */
export function typeOver(random: Random, scalars: readonly string[], depth = 2): Type {
  if (depth === 0 || random.below(depth + 1) > 0) return random.oneIn(12) ? "()" : random.pick(scalars);
  const part = (): Type => typeOver(random, scalars, depth - 1);
  return random.weighted<Type>([
    [5, () => ({ kind: random.pick(["option", "array", "mutable", "function"] as const), parts: [part()] })],
    [3, () => ({ kind: random.pick(["tuple", "record", "variant"] as const), parts: [part(), part()] })],
    [1, () => ({ kind: "option", parts: [{ kind: "option", parts: [part()] }] })],
  ]);
}
