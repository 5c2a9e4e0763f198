import type * as Syntax from "../../parser/ast.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import type { Span } from "../../parser/source.js";
import type { DefinitionHost } from "../lattice.js";
import type { CheckOptions } from "../options.js";
import type { Expression, Import } from "../tree.js";
import {
  INVALID,
  type ModuleIdentity,
  type Type,
  type TypeDefinition,
  type TypeParameter,
} from "../types.js";
import type { Variable } from "./scope.js";

export type Details = Partial<Pick<Diagnostic, "notes" | "hint" | "category">>;

/** Before any other error in a block, moc finds those in its names, its types and its values' types. */
const STAGES = { names: 0, types: 0.25, values: 0.5 };

export interface Phase {
  readonly blockStart: number;
  readonly stage: keyof typeof STAGES;
}

interface Finding {
  readonly diagnostic: Diagnostic;
  readonly position: number;
}

/** What checking one file gathers. */
export class FileState implements DefinitionHost {
  readonly identity: ModuleIdentity;
  readonly options: CheckOptions;
  readonly isSignature: boolean;
  readonly deprecations: readonly Syntax.Comment[];
  readonly definitions: TypeDefinition[] = [];
  readonly imports: Import[] = [];
  /** The modules of `--implicit-package` that have been looked at, by name. */
  readonly implicitModules = new Map<string, Variable>();
  /** A parameter's annotation is read twice, for the function's type and for its pattern. */
  readonly annotations = new Map<Syntax.Type, Type>();
  usesActors = false;
  /** Each search for a near name reads the whole scope, so a file gets only so many. */
  nameSearchesLeft = 100;
  phase: Phase | undefined = undefined;
  readonly #findings: Finding[] = [];
  readonly #deferred: (() => void)[] = [];

  constructor(
    identity: ModuleIdentity,
    program: Syntax.Program,
    isSignature: boolean,
    options: CheckOptions,
  ) {
    this.identity = identity;
    this.options = options;
    this.isSignature = isSignature;
    this.deprecations = program.comments.filter(
      (comment) => comment.isDoc && comment.text.includes("@deprecated"),
    );
  }

  error(span: Span, code: string, message: string, details?: Details): void {
    this.#report("error", span, code, message, details);
  }

  warn(span: Span, code: string, message: string, details?: Details): void {
    this.#report("warning", span, code, message, details);
  }

  /** Reports an error, and gives the expression that stands in for the faulty one. */
  reject(span: Span, code: string, message: string, details?: Details): Expression {
    this.error(span, code, message, details);
    return invalid(span);
  }

  #report(
    severity: Diagnostic["severity"],
    span: Span,
    code: string,
    message: string,
    details?: Details,
  ): void {
    const { start, end } = span;
    const { source } = this.identity;
    const diagnostic: Diagnostic = {
      severity,
      category: "type",
      code,
      source,
      span: { start, end },
      message,
      ...details,
    };
    const phase = severity === "error" ? this.phase : undefined;
    const position = phase ? Math.min(end, phase.blockStart + STAGES[phase.stage]) : end;
    this.#findings.push({ diagnostic, position });
  }

  /** In the order that moc gives them, so that the first is the same. */
  get diagnostics(): Diagnostic[] {
    return this.#findings
      .sort(
        (left, right) =>
          left.position - right.position || left.diagnostic.span.end - right.diagnostic.span.end,
      )
      .map((finding) => finding.diagnostic);
  }

  during<Result>(phase: Phase | undefined, work: () => Result): Result {
    const outer = this.phase;
    this.phase = phase;
    const result = work();
    this.phase = outer;
    return result;
  }

  /** Puts off work, such as a function's body, that may need the types of later declarations. */
  defer(work: () => void): void {
    const { phase } = this;
    if (!this.isSignature)
      this.#deferred.push(phase?.stage === "types" ? () => this.during(phase, work) : work);
  }

  finishDeferred(): void {
    // The list grows while it is worked through.
    for (const work of this.#deferred) work();
    this.#deferred.length = 0;
  }

  synthesize(name: string, parameters: readonly TypeParameter[], body: () => Type): TypeDefinition {
    const definition: TypeDefinition = {
      name,
      parameters,
      get body() {
        return body();
      },
      module: this.identity,
      span: { start: 0, end: 0 },
      owners: [],
      isExported: false,
    };
    this.definitions.push(definition);
    return definition;
  }
}

export function invalid({ start, end }: Span): Expression {
  return { kind: "invalid", start, end, type: INVALID };
}
