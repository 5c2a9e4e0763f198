// Finding the arguments that a call leaves out. In order of preference: a value of the right name and
// type; a function that has that type once its own implicit arguments are found; a combiner that
// takes a record or a tuple apart.
import type { Span } from "../../parser/source.js";
import { instantiate, normalize, promote } from "../expand.js";
import { printType } from "../print-type.js";
import { Solver } from "../solver.js";
import { areEquivalent, isSubtype } from "../subtype.js";
import type { Expression } from "../tree.js";
import type { FunctionType, Type } from "../types.js";
import { candidateTiers, listPaths, soleBest, type Candidate } from "./candidates.js";
import { combinerFor, type Combiner } from "./combiners.js";
import type { Context } from "./context.js";
import { invalid } from "./file-state.js";
import { hintForImport } from "./hints.js";
import { isLambdaType } from "./functions.js";
import { isTainted, usedAt } from "./mismatch.js";
import { Synthesis } from "./synthesis.js";
import type { Variable } from "./scope.js";

const MAX_DERIVATION_DEPTH = 100;

/** An implicit argument that is being built from others, which may come to need it in turn. */
interface Goal {
  readonly name: string;
  readonly type: Type;
  self?: Variable;
}

interface Derivation extends Candidate {
  readonly signature: FunctionType;
  readonly typeArguments: readonly Type[];
  /** The signature without its implicit parameters. */
  readonly remainder: FunctionType;
}

export function resolveImplicit(name: string, type: Type, span: Span, context: Context): Expression {
  return isTainted(type) ? invalid(span) : new ImplicitSearch(span, context).resolve(name, type);
}

class ImplicitSearch {
  readonly #span: Span;
  readonly #context: Context;
  readonly #build: Synthesis;
  readonly #goals: Goal[] = [];
  #hasFailed = false;

  constructor(span: Span, context: Context) {
    this.#span = span;
    this.#context = context;
    // An empty span, so that none of the call's comments is taken to lie inside what is built.
    this.#build = new Synthesis({ start: span.start, end: span.start });
  }

  resolve(name: string, type: Type): Expression {
    if (this.#hasFailed) return invalid(this.#span);
    const tiers = candidateTiers(name, this.#span, this.#context);
    const value = this.#findValue(name, type, tiers) ?? this.#construct({ name, type }, tiers);
    if (!value) return this.#fail("M0230", name, type, this.#hintForMissing(name, type));
    return usedAt(value, type);
  }

  #findValue(name: string, type: Type, tiers: readonly (() => Candidate[])[]): Expression | undefined {
    for (const tier of tiers) {
      const matches = tier().filter((candidate) => isSubtype(candidate.type, type));
      if (matches.length === 0) continue;
      // The closest fit is the one that promises least beyond what is asked.
      const best = soleBest(matches, (one, other) => isSubtype(other.type, one.type));
      return best ? best.refer(this.#span) : this.#failAmbiguous(name, type, matches);
    }
    return undefined;
  }

  #construct(goal: Goal, tiers: readonly (() => Candidate[])[]): Expression | undefined {
    const wanted = normalize(goal.type);
    if (wanted.kind !== "function" || !isLambdaType(wanted) || this.#goals.length >= MAX_DERIVATION_DEPTH)
      return undefined;
    const earlier = this.#goals.find(
      (each) => each.name === goal.name && areEquivalent(each.type, goal.type),
    );
    if (earlier)
      return this.#build.use(
        (earlier.self ??= this.#build.variable(`${goal.name}Recursively`, earlier.type)),
      );
    this.#goals.push(goal);
    const value = this.#derive(goal, wanted, tiers) ?? this.#combine(goal, wanted, tiers);
    this.#goals.pop();
    return goal.self && value?.kind === "function" ? this.#build.recursive(goal.self, value) : value;
  }

  #derive(
    { name }: Goal,
    wanted: FunctionType,
    tiers: readonly (() => Candidate[])[],
  ): Expression | undefined {
    for (const tier of tiers) {
      const matches = tier().flatMap((candidate) => this.#derivationOf(candidate, wanted) ?? []);
      if (matches.length === 0) continue;
      const best = soleBest(matches, (one, other) => isSubtype(other.remainder, one.remainder));
      if (!best) return this.#failAmbiguous(name, wanted, matches);
      return this.#build.lambda(wanted, (given) => {
        let next = 0;
        const values = best.signature.parameters.map(({ implicit, type }) =>
          implicit ? this.resolve(implicit, type) : this.#build.use(given[next++]),
        );
        return this.#build.call(best.refer(this.#span), best.signature, values, best.typeArguments);
      });
    }
    return undefined;
  }

  #derivationOf(candidate: Candidate, wanted: FunctionType): Derivation | undefined {
    const type = promote(candidate.type);
    if (type.kind !== "function" || !type.parameters.some((parameter) => parameter.implicit))
      return undefined;
    const withoutImplicits = (full: FunctionType): FunctionType => ({
      ...full,
      parameters: full.parameters.filter((parameter) => !parameter.implicit),
    });
    const solver = new Solver(type, this.#context.file);
    if (!solver.holds(withoutImplicits(solver.signature), wanted)) return undefined;
    const typeArguments = solver.finish();
    const signature = instantiate(type, typeArguments);
    return { ...candidate, signature, typeArguments, remainder: withoutImplicits(signature) };
  }

  #combine(
    { name }: Goal,
    wanted: FunctionType,
    tiers: readonly (() => Candidate[])[],
  ): Expression | undefined {
    for (const tier of tiers) {
      const matches: Combiner[] = tier().flatMap((candidate) => combinerFor(candidate, wanted) ?? []);
      if (matches.length > 1) return this.#failAmbiguous(name, wanted, matches);
      if (matches.length === 1) return matches[0].build(this.#build, (type) => this.resolve(name, type));
    }
    return undefined;
  }

  #hintForMissing(name: string, type: Type): string {
    const wanted = promote(type);
    const subject = wanted.kind === "function" ? wanted.parameters[0]?.type : undefined;
    const hint = subject && hintForImport(subject, name, this.#context);
    return hint ?? `pass it, or import a module that has a fitting \`${name}\``;
  }

  #failAmbiguous(name: string, type: Type, matches: readonly Candidate[]): Expression {
    return this.#fail("M0231", name, type, `pass one of ${listPaths(matches)}`);
  }

  #fail(code: "M0230" | "M0231", name: string, type: Type, hint: string): Expression {
    this.#hasFailed = true;
    const needers = this.#goals
      .slice(0, 3)
      .map((goal) => `needed for: ${goal.name} : ${printType(goal.type)}`);
    const message = `${code === "M0230" ? "nothing" : "more than one value"} in scope fits the implicit argument \`${name}\``;
    return this.#context.file.reject(this.#span, code, message, {
      notes: [`its type: ${printType(type)}`, ...needers],
      hint,
    });
  }
}
