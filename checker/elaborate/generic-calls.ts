// Inferring a call's type arguments, in two rounds: first from the arguments that have a type of their
// own, then from the lambdas whose parameters needed that.
import type * as Syntax from "../../parser/ast.js";
import { instantiate, normalize, substitute } from "../expand.js";
import { printType } from "../print-type.js";
import { Solver } from "../solver.js";
import { Subtyping } from "../subtype.js";
import type { Expression } from "../tree.js";
import { INVALID, tupleOf, type FunctionType, type Type, type TypeParameter } from "../types.js";
import { UNUSED, variancesIn } from "../variance.js";
import { argumentTypes, type Pairing } from "./arguments.js";
import type { Context } from "./context.js";
import { check, infer, unparenthesized } from "./expressions.js";
import { invalid, type Details } from "./file-state.js";
import { inferLambda, isLambdaType } from "./functions.js";
import { resolveImplicit } from "./implicits.js";
import { describeMismatch, isTainted, requireSubtype, usedAt } from "./mismatch.js";
import { isSelfDescribing } from "./pattern-names.js";

export interface Instance {
  readonly signature: FunctionType;
  readonly typeArguments: readonly Type[];
  readonly arguments: readonly Expression[];
}

/** Gives an argument once the type that it is used at is known. */
type Pending = (type: Type) => Expression;

interface Lambda {
  readonly syntax: Syntax.FunctionLiteral;
  readonly type: FunctionType;
  value: Expression;
}

const WRITE_THEM = "write the type arguments, as in `f<Nat>(…)`";

export function inferInstance(
  syntax: Syntax.Call,
  type: FunctionType,
  pairing: Pairing,
  context: Context,
  expected: Type | undefined,
): Instance | undefined {
  return new GenericCall(syntax, type, context, expected).infer(pairing);
}

function needsParameterTypes(syntax: Syntax.Expression): boolean {
  const inner = unparenthesized(syntax);
  if (inner.kind === "tuple") return inner.items.some(needsParameterTypes);
  return (
    inner.kind === "function" &&
    !inner.name &&
    inner.typeParameters.list.length === 0 &&
    !isSelfDescribing(inner.parameter)
  );
}

class GenericCall {
  readonly #syntax: Syntax.Call;
  readonly #type: FunctionType;
  readonly #context: Context;
  readonly #solver: Solver;
  readonly #expected: Type | undefined;
  readonly #canResultFit: boolean;
  readonly #lambdas: Lambda[] = [];
  #hasFailed = false;

  constructor(syntax: Syntax.Call, type: FunctionType, context: Context, expected: Type | undefined) {
    this.#syntax = syntax;
    this.#type = type;
    this.#context = context;
    this.#expected = expected;
    const newSolver = (): Solver => new Solver(type, context.file, context.asyncScope);
    const solver = newSolver();
    this.#canResultFit = !expected || solver.holds(solver.signature.result, expected);
    // A result that cannot fit is reported with the type that the arguments give it.
    this.#solver = this.#canResultFit ? solver : newSolver();
    if (solver.hasOpenBound)
      this.#fail("a type parameter's bound mentions another, so they cannot be inferred");
  }

  infer({ arguments: given, spread }: Pairing): Instance | undefined {
    const solver = this.#solver;
    const types = argumentTypes(solver.signature, spread);
    const pending = given.map((argument, index): Pending => {
      if (argument.kind === "implicit")
        return (type) => resolveImplicit(argument.name, type, this.#syntax, this.#context);
      return argument.kind === "receiver"
        ? this.#constrain(argument.value, types[index])
        : this.#prepare(argument.syntax, types[index]);
    });
    if (this.#lambdas.length > 0) this.#inferLambdas();
    for (const unknown of solver.unknowns) this.#solve(unknown);
    if (this.#hasFailed) return undefined;
    const typeArguments = solver.finish();
    const signature = instantiate(this.#type, typeArguments, this.#context.asyncScope);
    if (this.#expected && !this.#canResultFit) {
      const message = "this call's result has the wrong type";
      if (!requireSubtype(signature.result, this.#expected, this.#syntax, this.#context, "M0096", message))
        return undefined;
    }
    const values = argumentTypes(signature, spread).map((type, index) => pending[index](type));
    return { signature, typeArguments, arguments: values };
  }

  #prepare(written: Syntax.Expression, type: Type): Pending {
    const syntax = unparenthesized(written);
    const structure = needsParameterTypes(syntax) ? normalize(type) : undefined;
    if (syntax.kind === "function" && structure?.kind === "function" && isLambdaType(structure)) {
      const lambda: Lambda = { syntax, type: structure, value: invalid(syntax) };
      this.#lambdas.push(lambda);
      return (final) => usedAt(lambda.value, final);
    }
    if (
      syntax.kind === "tuple" &&
      structure?.kind === "tuple" &&
      structure.items.length === syntax.items.length
    ) {
      const pending = syntax.items.map((item, index) => this.#prepare(item, structure.items[index]));
      return (final) => {
        const items = structure.items.map((item, index) => pending[index](this.#solver.apply(item)));
        return { kind: "tuple", start: syntax.start, end: syntax.end, type: final, items };
      };
    }
    return this.#constrain(infer(syntax, this.#context), type);
  }

  #constrain(value: Expression, type: Type): Pending {
    const solver = this.#solver;
    const pending: Pending = (final) => usedAt(value, final);
    if (value.type.kind === "invalid") this.#hasFailed = true;
    if (this.#hasFailed) return pending;
    const open = solver.unknowns.filter((unknown) => !solver.boundsOf(unknown).isConstrained);
    if (solver.holds(value.type, type)) return pending;
    if (solver.unknownsIn(type).some((unknown) => open.includes(unknown))) {
      this.#fail("no type arguments make this call fit", describeMismatch(value.type, type, solver.mismatch));
    } else {
      this.#blame(value, type);
    }
    return pending;
  }

  /** Reports an argument that does not fit what the earlier ones have decided. */
  #blame(value: Expression, type: Type): void {
    const solver = this.#solver;
    const decided = solver.unknowns.map((unknown): [TypeParameter, Type] => {
      const { lower, upper } = solver.boundsOf(unknown);
      return [unknown, upper.kind === "any" ? lower : upper];
    });
    const expected = substitute(type, new Map(decided));
    const subtyping = new Subtyping();
    subtyping.holds(value.type, expected);
    this.#context.file.error(
      value,
      "M0096",
      "this argument has the wrong type",
      describeMismatch(value.type, expected, subtyping.mismatch),
    );
    this.#hasFailed = true;
  }

  #inferLambdas(): void {
    const solver = this.#solver;
    const needed = solver.unknownsIn(
      tupleOf(this.#lambdas.flatMap((lambda) => lambda.type.parameters.map((each) => each.type))),
    );
    for (const unknown of solver.unknowns) {
      if (needed.includes(unknown) && !solver.boundsOf(unknown).isConstrained) {
        this.#fail(`nothing says what \`${unknown.name}\` is`, {
          hint: `annotate the function's parameters, or ${WRITE_THEM}`,
        });
      }
      if (needed.includes(unknown) || solver.isPinned(unknown)) this.#solve(unknown);
    }
    for (const lambda of this.#lambdas) lambda.value = this.#inferLambda(lambda);
  }

  #inferLambda({ syntax, type: open }: Lambda): Expression {
    const solver = this.#solver;
    if (this.#hasFailed) return check(syntax, INVALID, this.#context);
    const type = solver.apply(open) as FunctionType;
    if (solver.unknownsIn(type.result).length === 0) return check(syntax, type, this.#context);
    const value = inferLambda(syntax, type, this.#context);
    const { result } = value.type;
    if (isTainted(result)) this.#hasFailed = true;
    else if (!solver.holds(result, type.result)) {
      this.#fail(
        "no type arguments make this function's result fit",
        describeMismatch(result, type.result, solver.mismatch),
      );
    }
    return value;
  }

  #solve(unknown: TypeParameter): void {
    const solver = this.#solver;
    if (this.#hasFailed || solver.solution.has(unknown)) return;
    const isChoiceOpen = !this.#expected && !solver.isPinned(unknown);
    if (solver.solve(unknown, isChoiceOpen ? variancesIn(solver.signature.result, [unknown])[0] : UNUSED))
      return;
    const { lower, upper } = solver.boundsOf(unknown);
    if (isTainted(lower) || isTainted(upper)) this.#hasFailed = true;
    const notes = [`it could be anything from ${printType(lower, 80)} to ${printType(upper, 80)}`];
    this.#fail(`there is no best choice for \`${unknown.name}\``, { notes });
  }

  #fail(message: string, details: Details = {}): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    const notes = [`the function's type: ${printType(this.#type)}`, ...(details.notes ?? [])];
    this.#context.file.error(this.#syntax, "M0098", message, { notes, hint: details.hint ?? WRITE_THEM });
  }
}
