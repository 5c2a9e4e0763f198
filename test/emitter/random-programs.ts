// Writes well-typed Motoko programs that never trap, in which effects, jumps and shadowing turn up
// in every position that the grammar allows.
import { Choices } from "./choices.js";
import { randomPattern, TYPES, type TypeName, type Variable } from "./random-types.js";

const PRELUDE = `import Prim "mo:⛔";
type Light = { #red; #amber; #green };
type Figure = { #dot; #line : Nat; #box : (Nat, ?Nat); #lit : Light };
type Chain = ?(Nat, Chain);
type Cell = { fixed : Nat; var held : ?Nat };
func note<T>(mark : Nat, value : T) : T { Prim.debugPrint(debug_show mark); value };
func apply<A, B>(value : A, change : A -> B) : B = change(value);
func lift<T>(value : T) : ?T = ?value;
`;

/** Few, so that they collide; and some that the emitter or JavaScript has a use for. */
const NAMES = ["a", "b", "c", "value", "result", "index", "at", "some", "new", "undefined", "BigInt", "a2"];

interface Scope {
  readonly variables: readonly Variable[];
  /** The jumps that are allowed here, each as a function of the budget for its operand. */
  readonly jumps: readonly ((scope: Scope, budget: number) => string)[];
  readonly canUnwrap: boolean;
}

export function randomProgram(seed: number, functions = 6): string {
  const writer = new ProgramWriter(new Choices(seed));
  return PRELUDE + Array.from({ length: functions }, (_, index) => writer.example(`f${index}`)).join("");
}

class ProgramWriter {
  readonly #choose: Choices;
  #counter = 0;

  constructor(choose: Choices) {
    this.#choose = choose;
  }

  /** A function that calls itself in tail position while it has fuel, and two calls of it. */
  example(name: string): string {
    const result = this.#type();
    const parameters = this.#choose.distinct(NAMES, 2).map((name) => ({ name, type: this.#type() }));
    const scope = this.#functionScope(parameters, result);
    const operands = (from: Scope, budget: number) =>
      parameters.map(({ type }) => this.#value(type, from, budget)).join(", ");
    const body = this.#block(
      scope,
      4,
      (inner) =>
        `if (fuel > 0) ${name}(fuel - 1, ${operands(inner, 2)}) else ${this.#value(result, inner, 3)}`,
    );
    const declared = parameters.map(({ name, type }) => `${name} : ${type}`).join(", ");
    const empty: Scope = { variables: [], jumps: [], canUnwrap: false };
    const calls = [0, 2].map(
      (fuel) => `Prim.debugPrint(debug_show (${name}(${fuel}, ${operands(empty, 1)})));\n`,
    );
    return `func ${name}(fuel : Nat, ${declared}) : ${result} ${body};\n${calls.join("")}`;
  }

  #type(): TypeName {
    return this.#choose.one(TYPES);
  }

  #functionScope(variables: readonly Variable[], result: TypeName): Scope {
    return {
      variables,
      jumps: [(scope, budget) => `return ${this.#value(result, scope, budget)}`],
      canUnwrap: false,
    };
  }

  #block(outer: Scope, budget: number, last: (scope: Scope) => string): string {
    const names = this.#choose.distinct(NAMES, this.#choose.below(4));
    // A block's names hide the outer ones from its very start.
    let scope = { ...outer, variables: outer.variables.filter(({ name }) => !names.includes(name)) };
    const lines: string[] = [];
    for (const name of names) {
      const variable = { name, type: this.#type(), mutable: this.#choose.chance(0.5) };
      lines.push(this.#declaration(variable, scope, budget - 1));
      scope = bind(scope, [variable]);
      while (this.#choose.chance(0.4)) lines.push(this.#statement(scope, budget - 1));
    }
    return `{\n${[...lines, last(scope)].join(";\n")}\n}`;
  }

  #declaration({ name, type, mutable }: Variable, scope: Scope, budget: number): string {
    if (
      !mutable &&
      (type === "Nat" || type === "?Nat") &&
      scope.jumps.length > 0 &&
      this.#choose.chance(0.3)
    ) {
      return `let ?${name} = ${this.#typed(`?${type}`, scope, budget)} else { ${this.#jump(scope, budget)} }`;
    }
    const keyword = mutable ? "var" : "let";
    if (this.#choose.chance(0.5)) return `${keyword} ${name} = ${this.#typed(type, scope, budget)}`;
    return `${keyword} ${name} : ${type} = ${this.#value(type, scope, budget)}`;
  }

  #jump(scope: Scope, budget: number): string {
    return this.#choose.one(scope.jumps)(scope, budget - 1);
  }

  #statement(scope: Scope, budget: number): string {
    const value = (type: TypeName) => this.#value(type, scope, budget - 1);
    const body = (inner = scope) =>
      this.#block(inner, budget - 1, (last) => this.#statement(last, budget - 1));
    const writes = scope.variables.flatMap(({ name, type, mutable }) => [
      ...(mutable ? [() => `${name} := ${value(type)}`] : []),
      ...(mutable && type === "Nat" ? [() => `${name} += ${value(type)}`] : []),
      ...(mutable && type === "Text" ? [() => `${name} := ${name} # "+" # ${value(type)}`] : []),
      ...(type === "Cell" ? [() => `${name}.held := ${value("?Nat")}`] : []),
      ...(type === "[var Nat]"
        ? [() => `${name}[${value("Nat")} % 2] ${this.#choose.one([":=", "+=", "%= 7 +"])} ${value("Nat")}`]
        : []),
    ]);
    const show = () => `Prim.debugPrint(debug_show ${this.#typed(this.#type(), scope, budget - 1)})`;
    if (writes.length > 0 && this.#choose.chance(0.4)) return this.#choose.one(writes)();
    if (budget <= 0) return show();
    const label = `loop${this.#counter++}`;
    const inLoop = { ...scope, jumps: [...scope.jumps, () => `break ${label}`, () => `continue ${label}`] };
    const another = `(do { ${label}Round += 1; ${label}Round < 3 }) and ${value("Bool")}`;
    const element = { name: this.#choose.one(NAMES), type: this.#type() };
    return this.#choose.one([
      show,
      () => `ignore ${value(this.#type())}`,
      () => `if ${value("Bool")} ${body()}`,
      () => `if ${value("Bool")} ${body()} else ${body()}`,
      () => (scope.jumps.length > 0 ? `if ${value("Bool")} { ${this.#jump(scope, budget)} }` : show()),
      () => this.#switch(scope, budget, body),
      () =>
        `label ${label} for (${element.name} in ([${value(element.type)}, ${value(element.type)}] : [${element.type}]).values()) ${body(bind(inLoop, [element]))}`,
      () => `do { var ${label}Round = 0; label ${label} while (${another}) ${body(inLoop)} }`,
      () => `do { var ${label}Round = 0; label ${label} loop ${body(inLoop)} while (${another}) }`,
      () => `do { func ${label}() ${body(this.#closureScope(scope))}; ${label}() }`,
    ])();
  }

  #closureScope({ variables }: Scope): Scope {
    return { variables, jumps: [() => "return"], canUnwrap: false };
  }

  #switch(scope: Scope, budget: number, arm: (scope: Scope) => string): string {
    const types = Array.from({ length: 1 + this.#choose.below(2) }, () => this.#type());
    const subjects = types.map((type) => this.#variable(type, scope) ?? this.#typed(type, scope, budget - 1));
    const cases = Array.from({ length: 1 + this.#choose.below(4) }, () => {
      const bound: Variable[] = [];
      const names = this.#choose.distinct(NAMES, NAMES.length);
      const patterns = types.map((type) => randomPattern(this.#choose, type, names, bound));
      return `case (${patterns.join(", ")}) ${arm(bind(scope, bound))}`;
    });
    return `switch (${subjects.join(", ")}) {\n${cases.join(";\n")};\ncase _ ${arm(scope)}\n}`;
  }

  #variable(type: TypeName, { variables }: Scope): string | undefined {
    const candidates = variables.filter((variable) => variable.type === type);
    return candidates.length > 0 && this.#choose.chance(0.8) ? this.#choose.one(candidates).name : undefined;
  }

  /** For where no type is expected. */
  #typed(type: TypeName, scope: Scope, budget: number): string {
    return (
      (this.#choose.chance(0.3) && this.#variable(type, scope)) ||
      `(${this.#value(type, scope, budget)} : ${type})`
    );
  }

  #value(type: TypeName, scope: Scope, budget: number): string {
    if (budget <= 0 || this.#choose.chance(0.45))
      return `(${this.#variable(type, scope) ?? this.#construct(type, scope, budget)})`;
    const value = (inner = scope) => this.#value(type, inner, budget - 1);
    const condition = () => this.#value("Bool", scope, budget - 1);
    const label = `block${this.#counter++}`;
    const parameter = { name: this.#choose.one(NAMES), type: this.#type() };
    const typed = (other: TypeName) => this.#typed(other, scope, budget - 1);
    const breaking = {
      ...scope,
      jumps: [
        ...scope.jumps,
        (inner: Scope, rest: number) => `break ${label} ${this.#value(type, inner, rest)}`,
      ],
    };
    const inClosure = this.#functionScope(bind(scope, [parameter]).variables, type);
    return `(${this.#choose.one([
      () => this.#construct(type, scope, budget),
      () => `note<${type}>(${this.#counter++}, ${value()})`,
      () => `note(${this.#counter++}, ${typed(type)})`,
      () => `if ${condition()} ${value()} else ${value()}`,
      () =>
        scope.jumps.length > 0
          ? `if ${condition()} { ${this.#jump(scope, budget)} } else ${value()}`
          : value(),
      () => `do ${this.#block(scope, budget, value)}`,
      () => `do { ${this.#statement(scope, budget - 1)}; ${value()} }`,
      () => this.#switch(scope, budget, value),
      () => `label ${label} : ${type} ${this.#block(breaking, budget, value)}`,
      () =>
        `apply<${parameter.type}, ${type}>(${typed(parameter.type)}, func(${parameter.name}) = ${value(inClosure)})`,
      () => `lift(${typed(type)}) ?? ${typed(type)}`,
      () => `${typed(parameter.type)} |> note<${parameter.type}>(0, _) |> ${value()}`,
    ])()})`;
  }

  #construct(type: TypeName, scope: Scope, budget: number): string {
    const value = (part: TypeName, inner = scope) => this.#value(part, inner, budget - 1);
    const typed = (part: TypeName) => this.#typed(part, scope, budget - 1);
    const pick = (leaves: string[], branches: (() => string)[] = []) =>
      budget > 0 && branches.length > 0 && this.#choose.chance(0.8)
        ? this.#choose.one(branches)()
        : this.#choose.one(leaves);
    const compared = this.#choose.one(TYPES.filter((other) => other !== "Cell" && other !== "[var Nat]"));
    const attempt = (payload: TypeName) => () => `do ? { ${value(payload, { ...scope, canUnwrap: true })} }`;
    switch (type) {
      case "Nat":
        return pick(
          ["0", "1", "2"],
          [
            () => `${value("Nat")} + ${value("Nat")}`,
            () => `${typed("?Nat")} ?? ${typed("Nat")}`,
            () => `${typed("[var Nat]")}[${value("Nat")} % 2]`,
            () => `${typed("(Nat, ?Nat)")}.0`,
            () => (scope.canUnwrap ? `${typed("?Nat")}!` : `${typed("Text")}.size()`),
          ],
        );
      case "Bool":
        return pick(
          ["true", "false"],
          [
            () => `${value("Bool")} ${this.#choose.one(["and", "or"])} ${value("Bool")}`,
            () => `not ${value("Bool")}`,
            () => `${typed("Nat")} < ${typed("Nat")}`,
            () => `${typed(compared)} ${this.#choose.one(["==", "!="])} ${typed(compared)}`,
          ],
        );
      case "Text":
        return pick(
          ['""', '"a"'],
          [() => `${value("Text")} # "-" # ${value("Text")}`, () => `debug_show ${typed(compared)}`],
        );
      case "?Nat":
        return pick(
          ["null", "?1"],
          [
            () => `?${value("Nat")}`,
            () => `${typed("Cell")}.held`,
            attempt("Nat"),
            () => (scope.canUnwrap ? `${typed("??Nat")}!` : "null"),
          ],
        );
      case "??Nat":
        return pick(
          ["null", "?null", "?(?2)"],
          [() => `?${value("?Nat")}`, () => `lift(${typed("?Nat")})`, attempt("?Nat")],
        );
      case "Light":
        return pick(["#red", "#amber", "#green"]);
      case "Figure":
        return pick(
          ["#dot", "#line 1", "#box(0, null)"],
          [
            () => `#line ${value("Nat")}`,
            () => `#box ${value("(Nat, ?Nat)")}`,
            () => `#lit ${value("Light")}`,
          ],
        );
      case "Chain":
        return pick(["null", "?(1, null)"], [() => `?(${value("Nat")}, ${value("Chain")})`]);
      case "(Nat, ?Nat)":
        return pick(["0, null", "1, ?1"], [() => `${value("Nat")}, ${value("?Nat")}`]);
      case "Cell":
        return pick(
          ["{ fixed = 1; var held = null }"],
          [() => `{ fixed = ${value("Nat")}; var held = ${value("?Nat")} }`],
        );
      case "[var Nat]":
        return pick(["[var 0, 1]"], [() => `[var ${value("Nat")}, ${value("Nat")}]`]);
    }
  }
}

function bind(scope: Scope, added: readonly Variable[]): Scope {
  const kept = scope.variables.filter(({ name }) => !added.some((variable) => variable.name === name));
  return { ...scope, variables: [...kept, ...added] };
}
