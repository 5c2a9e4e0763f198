import type { Random } from "../random.js";
import { typeOver, type Type } from "./types.js";

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly isMutable?: boolean;
}

/** What generated code may use at one place. */
export interface Scope {
  readonly random: Random;
  /** The scalars that this case is about. Few, so that its variables meet. */
  readonly scalars: readonly string[];
  readonly variables: readonly Variable[];
  /** The starts of jumps that are allowed here, such as `return`, each with the type of its operand. */
  readonly exits: readonly { readonly keyword: string; readonly type?: Type }[];
  readonly isInOptionBlock?: boolean;
  /** Whether `stir<T>(value)` is there, which changes many variables. */
  readonly isStirred?: boolean;
  /** How many loops and functions are around. In them, values must not grow by squaring. */
  readonly repeats: number;
  /** How much deeper phrases may nest. */
  readonly depth: number;
}

/** Few, so that they shadow each other, and those that emitted code uses too. */
const NAMES = "x y i value result item index nat nat32 div some undefined Math arguments x2 left".split(" ");

export const PARAMETERS = ["a", "b", "c"];

/** That of a case's body. */
export function scopeOf(random: Random, scalars: readonly string[], depth: number): Scope {
  const variables = scalars.map((type, index) => ({ name: PARAMETERS[index], type }));
  return { random, scalars, variables, exits: [{ keyword: "return", type: "Text" }], repeats: 0, depth };
}

export const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth - 1 });

export function distinctNames({ random }: Scope, count: number): string[] {
  const unused = [...NAMES];
  return Array.from({ length: count }, () => unused.splice(random.below(unused.length), 1)[0]);
}

export function hiding(scope: Scope, names: readonly string[]): Scope {
  return { ...scope, variables: scope.variables.filter(({ name }) => !names.includes(name)) };
}

export function declaring(scope: Scope, ...variables: Variable[]): Scope {
  const names = variables.map(({ name }) => name);
  return { ...scope, variables: [...hiding(scope, names).variables, ...variables] };
}

export function withExits(scope: Scope, ...exits: Scope["exits"]): Scope {
  return { ...scope, exits: [...scope.exits, ...exits] };
}

/** A function that could reach a function stored elsewhere might call itself for ever. */
export function inFunction(scope: Scope, result: Type): Scope {
  const isSafe = ({ type, isMutable }: Variable): boolean =>
    !JSON.stringify(type).includes("function") ||
    (!isMutable && !/mutable|record/.test(JSON.stringify(type)));
  return {
    ...deeper(scope),
    variables: scope.variables.filter(isSafe),
    exits: [{ keyword: "return", type: result }],
    isInOptionBlock: false,
    repeats: scope.repeats + 1,
  };
}

/** Often the type of a variable. */
export function someType({ random, variables, scalars }: Scope): Type {
  return variables.length > 0 && random.oneIn(3) ? random.pick(variables).type : typeOver(random, scalars);
}
