// What the analyses of statements and of expressions share while they follow a module.
import { normalize, promote } from "../../checker/expand.js";
import type { Type } from "../../checker/types.js";
import type { Context } from "../context.js";
import type * as Ts from "../ts/tree.js";
import type { Computation, Root } from "./integers.js";
import { ANY, type Interval } from "./intervals.js";
import { isBigint, valuesOfType } from "./library.js";
import { Ranges, type Range } from "./ranges.js";
import type { FunctionDeclaration, Owner, Usage } from "./usage.js";
import { implications, NO_FACTS, Variable, withFact, type Facts } from "./variables.js";

/** The function being followed. */
export interface Frame {
  readonly owner: Owner;
  /** For each loop around the current statement, how many rounds it can make, if that is known. */
  readonly loops: (Range | undefined)[];
  /** For the function's own variables, how many of those loops are around their declaration. */
  readonly depths: Map<Ts.Name, number>;
  /** By their target, what holds at the `break` statements met so far. */
  readonly breaks: Map<Ts.JumpTarget, Facts>;
  /** How many `try` statements with a finalizer are around the current statement. */
  finalizers: number;
  facts: Facts;
}

export function openFrame(owner: Owner): Frame {
  return { owner, loops: [], depths: new Map(), breaks: new Map(), finalizers: 0, facts: NO_FACTS };
}

export class Findings {
  readonly context: Context;
  readonly usage: Usage;
  readonly ranges = new Ranges();
  readonly variables = new Map<Ts.Name, Variable>();
  readonly results = new Map<Owner, Variable>();
  readonly roots: Root[] = [];
  /** The expressions and loops that run in a loop themselves. */
  readonly hot = new Set<Ts.AnyNode>();
  /** Of the source's variables, normalized. */
  readonly types = new Map<Ts.Name, Type>();
  /** For a counter that only takes the indices of an array, that array. */
  readonly indexedArrays = new Map<Ts.Name, Ts.Name>();
  frame = openFrame(undefined);

  constructor(context: Context, usage: Usage) {
    this.context = context;
    this.usage = usage;
    for (const [binding, name] of context.namedBindings) {
      const type = normalize(binding.type);
      this.types.set(name, type);
      const values = bigintsOf(type);
      if (values && usage.isDeclaredOnce(name)) this.variables.set(name, new Variable(this.ranges, values));
      const declaration = usage.privateFunction(name);
      if (declaration) this.#addResult(declaration, binding.type);
    }
  }

  get heat(): number {
    return this.usage.heatOf(this.frame.owner) + this.frame.loops.length;
  }

  noteHeat(node: Ts.AnyNode): void {
    if (this.heat > 0) this.hot.add(node);
  }

  /** Temporaries have no Motoko type, and count as integers if they are declared with one. */
  addTemporary(name: Ts.Name): void {
    if (name.rank === "invented" && !this.variables.has(name) && this.usage.isDeclaredOnce(name))
      this.variables.set(name, new Variable(this.ranges, ANY));
  }

  /** A bigint of which nothing is known. */
  opaque(node: Ts.Expression): Computation {
    return { node, range: this.ranges.fixed(ANY), operands: [], heat: this.heat };
  }

  read(node: Ts.Expression, name: Ts.Name): Computation | undefined {
    const slot = this.variables.get(name);
    return slot && { ...this.opaque(node), slot, range: this.frame.facts?.get(name) ?? slot.range };
  }

  withFact(facts: Facts, name: Ts.Name, range: Range): Facts {
    return this.usage.isSteadyIn(name, this.frame.owner) ? withFact(facts, name, range) : facts;
  }

  /** `facts`, and what follows from `computation` being within `bounds`. */
  assuming(facts: Facts, computation: Computation, bounds: Range): Facts {
    return implications(this.ranges, computation, bounds).reduce(
      (known, [name, range]) => (this.variables.has(name) ? this.withFact(known, name, range) : known),
      facts,
    );
  }

  #addResult(declaration: FunctionDeclaration, type: Type): void {
    const signature = promote(type);
    const values = signature.kind === "function" ? bigintsOf(signature.result) : undefined;
    if (values) this.results.set(declaration, new Variable(this.ranges, values));
  }
}

/** A type parameter does not count, whatever its bound: TypeScript would take no other type for it. */
function bigintsOf(type: Type): Interval | undefined {
  const structure = normalize(type);
  return structure.kind === "primitive" && isBigint(structure.name)
    ? valuesOfType(structure.name)
    : undefined;
}
