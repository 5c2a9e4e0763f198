import type { Span } from "../../parser/source.js";
import type { Context } from "./context.js";
import { phaseOf } from "./forward.js";
import type { Origin, Variable } from "./scope.js";

/** Runs the work that gives a declaration's variables their types, once, for whoever needs them first. */
export class LazyOrigin<Result> implements Origin {
  readonly start: number;
  readonly form: Origin["form"];
  root: string | undefined = undefined;
  isSettling = false;
  readonly #span: Span;
  readonly #context: Context;
  #work: (() => Result) | undefined;
  #result: Result | undefined;

  constructor(
    span: Span,
    form: Origin["form"],
    variables: readonly Variable[],
    context: Context,
    work: () => Result,
  ) {
    this.start = span.start;
    this.form = form;
    this.#span = span;
    this.#context = context;
    this.#work = work;
    for (const variable of variables) variable.origin = this;
  }

  settle(): void {
    if (this.isSettling) {
      const hint = "annotate it";
      return this.#context.file.error(this.#span, "M0055", "the type of this declaration depends on itself", {
        hint,
      });
    }
    const work = this.#work;
    if (!work) return;
    this.#work = undefined;
    this.isSettling = true;
    this.#result = this.#context.file.during(phaseOf(this.#context, "values"), work);
    this.isSettling = false;
  }

  get result(): Result {
    this.settle();
    return this.#result as Result;
  }
}
