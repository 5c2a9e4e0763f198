// Random loops over Ints near the edges of what a number holds. A literal is written «so», for the
// caller to leave in sight of the range analysis or to hide from it.
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

const EDGES = [2n ** 26n, 2n ** 31n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 2n ** 64n];
const COMPARATORS = ["<", "<=", ">", ">=", "==", "!="];

interface Scope {
  readonly readable: readonly string[];
  readonly writable: readonly string[];
  readonly label?: string;
  /** How many more statements may nest. */
  readonly depth: number;
}

export class LoopWriter {
  readonly #random;
  #names = 0;

  constructor(seed: number) {
    this.#random = xoroshiro128plus(seed);
  }

  /** The body of a function that gives a Text. It may use `fuel`, `note` and `cells`. */
  body(): string {
    const helperScope = { readable: ["p", "q"], writable: [], depth: 0 };
    const again = this.#pick([
      "",
      `if (${this.#condition(helperScope)} and fuel()) return helper(q, p - «1»);`,
    ]);
    const helper = `func helper(p : Int, q : Int) : Int { ${again} ${this.#value(helperScope, 2)} };`;
    const writable = ["a", "b", "c"];
    const scope = { readable: writable, writable, depth: 3 };
    return [
      helper,
      ...writable.map((name) => `var ${name} : Int = ${this.#literal()};`),
      this.#loop(scope),
      this.#statement(scope),
      "debug_show (a, b, c)",
    ].join("\n");
  }

  #below(count: number): number {
    return uniformInt(this.#random, 0, count - 1);
  }

  #pick<Item>(items: readonly Item[]): Item {
    return items[this.#below(items.length)];
  }

  #literal(): string {
    const size = this.#below(4) > 0 ? BigInt(this.#below(6)) : this.#pick(EDGES) + BigInt(this.#below(5) - 3);
    return `«${this.#below(5) === 0 ? -size : size}»`;
  }

  #value(scope: Scope, depth: number): string {
    if (depth === 0) return this.#below(3) === 0 ? this.#literal() : this.#pick(scope.readable);
    const inner = () => this.#value(scope, this.#below(depth));
    return this.#pick([
      () => `(${inner()} + ${inner()})`,
      () => `(${inner()} - ${inner()})`,
      () => `(${inner()} * ${this.#literal()})`,
      () => `(${inner()} * ${inner()} % «${this.#pick([7n, ...EDGES])}»)`,
      () => `(${inner()} ${this.#pick(["/", "%"])} ${this.#pick([inner(), "«3»", "«-2»", "«4294967296»"])})`,
      () => `(-${inner()})`,
      () => `(Int.abs(${inner()}) : Int)`,
      () => `Int.${this.#pick(["min", "max"])}(${inner()}, ${inner()})`,
      () => `(if (${this.#condition(scope)}) ${inner()} else ${inner()})`,
      () => `((Int.abs(${inner()}) + 2 - Int.abs(${inner()} % «4») : Nat) : Int)`,
      () => `(Nat32.toNat(Nat32.fromIntWrap(${inner()})) : Int)`,
      () => `Int8.toInt(Int8.fromIntWrap(${inner()}))`,
      () => `Int64.toInt(Int64.fromIntWrap(${inner()}) ^ Int64.fromIntWrap(${inner()}))`,
      () => (scope.writable.length > 0 ? `helper(${inner()}, ${inner()})` : inner()),
    ])();
  }

  #condition(scope: Scope): string {
    const variable = this.#pick(scope.readable);
    const left = this.#pick([
      variable,
      variable,
      `${variable} + «1»`,
      `${variable} - «2»`,
      `${variable} * ${variable}`,
    ]);
    const test = `(${left} : Int) ${this.#pick(COMPARATORS)} ${this.#value(scope, 0)}`;
    return this.#pick([
      () => test,
      () => test,
      () => test,
      () => `not (${test})`,
      () => `(${test} ${this.#pick(["and", "or"])} ${this.#condition(scope)})`,
    ])();
  }

  #block(scope: Scope): string {
    const inner = { ...scope, depth: scope.depth - 1 };
    return `{\n${Array.from({ length: 1 + this.#below(3) }, () => this.#statement(inner)).join("\n")}\n}`;
  }

  #loop(scope: Scope): string {
    const label = `l${this.#names++}`;
    const counter = `i${this.#names++}`;
    const start = this.#literal();
    const variable = this.#pick(scope.writable);
    const body = (...readable: string[]) =>
      this.#block({ ...scope, label, readable: [...scope.readable, ...readable] });
    const loop = this.#pick([
      () => `for (${counter} in Int.range(${start}, ${start} + «${this.#below(5)}»)) ${body(counter)}`,
      () => `for (${counter} in Int.rangeInclusive(${start} - «3», ${start})) ${body(counter)}`,
      () => `for (_ in cells.values()) ${body()}`,
      () => `while (${this.#condition(scope)} and fuel()) ${body()}`,
      () => `while (${variable} < ${start} and fuel()) { do ${body()}; ${variable} += ${this.#literal()} }`,
      () => `loop ${body()} while (${this.#condition(scope)} and fuel())`,
    ])();
    return `label ${label} ${loop};`;
  }

  #statement(scope: Scope): string {
    const variable = this.#pick(scope.writable);
    const value = () => this.#value(scope, 2);
    const jump = scope.label ? `${this.#pick(["break", "continue"])} ${scope.label}` : "()";
    const simple = [
      () => `${variable} := ${value()};`,
      () => `${variable} := ${value()} % «${this.#pick([5n, ...EDGES])}»;`,
      () => `${variable} += ${this.#value(scope, 0)};`,
      () => `if (${this.#condition(scope)}) ${variable} ${this.#pick(["+=", "-="])} ${this.#literal()};`,
      () => `if (${this.#condition(scope)}) ${jump};`,
      () => `note(debug_show Int.toFloat(${value()}));`,
      () => `note(Int.toText(${value()}));`,
      () => `cells[Int.abs(${value()} % «${this.#pick([3, 3, 3, 4])}»)] += ${variable};`,
    ];
    const nested = [
      () => this.#loop(scope),
      () => `if (${this.#condition(scope)}) ${this.#block(scope)} else ${this.#block(scope)};`,
      () =>
        `switch (${variable} + ${value()}) { case 0 ${this.#block(scope)}; case 9007199254740993 {}; case _ ${this.#block(scope)} };`,
      () =>
        `do { func change() { ${variable} += ${this.#literal()} }; if (${variable} < «3») { change(); note(Int.toText(${variable} * «2»)) } };`,
    ];
    return this.#pick(scope.depth > 0 ? [...simple, ...nested] : simple)();
  }
}
