// The checks that run on the finished tree.
import { hasErrors, type Diagnostic } from "../../parser/diagnostic.js";
import type { Source } from "../../parser/source.js";
import type {
  CheckedModule,
  Expression,
  FunctionExpression,
  ObjectExpression,
  Pattern,
  Statement,
} from "../tree.js";
import { checkDefinedness } from "./definedness.js";
import { checkMatchedMembers, checkMemberUse } from "./deprecations.js";
import type { Report } from "./finding.js";
import { checkLonePattern, checkPatternWithElse, checkSwitch } from "./matches.js";
import { StaticCode } from "./static-code.js";
import { forEachChild, forEachChildOfBody, forEachChildOfStatement, type Visitor } from "./walk.js";

/**
 * Gives the type checker's `earlier` diagnostics with those of the passes. After type errors it adds only
 * the errors that cannot follow from them, each before the first one that comes later in the file.
 */
export function analyse(
  module: Pick<CheckedModule, "identity" | "body" | "imports">,
  role: "program" | "library",
  earlier: readonly Diagnostic[] = [],
): Diagnostic[] {
  const { source } = module.identity;
  const found: Diagnostic[] = [];
  const report: Report = (finding) => {
    found.push({ ...finding, source, span: { start: finding.span.start, end: finding.span.end } });
  };
  const checks = new LocalChecks(source, report);
  for (const { pattern } of module.imports) {
    checkLonePattern(pattern, report, "an import");
    checks.pattern(pattern);
  }
  if (module.body.kind === "mixin")
    checkLonePattern(module.body.mixin.parameter, report, "a mixin's parameter");
  forEachChildOfBody(module.body, checks);
  if (role === "library" && module.body.kind === "program")
    forEachChildOfBody(module.body, new StaticCode(source, report, "an imported file"));
  if (hasErrors(earlier)) return interleave(earlier, found.filter(isError));
  if (!hasErrors(found)) checkDefinedness(module.body, report);
  return [...earlier, ...found];
}

function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

function interleave(earlier: readonly Diagnostic[], errors: readonly Diagnostic[]): Diagnostic[] {
  const merged: Diagnostic[] = [];
  let next = 0;
  for (const diagnostic of earlier) {
    while (isError(diagnostic) && next < errors.length && errors[next].span.end <= diagnostic.span.start)
      merged.push(errors[next++]);
    merged.push(diagnostic);
  }
  return [...merged, ...errors.slice(next)];
}

/** One walk for all checks that look at a single construct. Inner constructs are reported first. */
class LocalChecks implements Visitor {
  readonly #source: Source;
  readonly #report: Report;

  constructor(source: Source, report: Report) {
    this.#source = source;
    this.#report = report;
  }

  expression(node: Expression): void {
    if (node.kind === "function") this.#parameters(node);
    forEachChild(node, this);
    if (node.kind === "field") checkMemberUse(node.target.type, node.name, node, this.#report);
    else if (node.kind === "switch") checkSwitch(node, this.#report);
    else if (node.kind === "for") checkLonePattern(node.pattern, this.#report);
    else if (node.kind === "try" && node.handler) checkLonePattern(node.handler.pattern, this.#report);
    else if (node.kind === "object") this.#object(node);
  }

  statement(statement: Statement): void {
    forEachChildOfStatement(statement, this);
    if (statement.kind !== "let") return;
    (statement.otherwise ? checkPatternWithElse : checkLonePattern)(statement.pattern, this.#report);
  }

  pattern(pattern: Pattern): void {
    checkMatchedMembers(pattern, this.#report);
  }

  #parameters(node: FunctionExpression): void {
    const isActorClass = node.body.kind === "object" && node.body.sort === "actor";
    const mustCover = isActorClass
      ? "an actor class's parameter"
      : node.type.sort === "local"
        ? undefined
        : "a shared function's parameter";
    if (node.context) checkLonePattern(node.context, this.#report, mustCover);
    for (const parameter of node.parameters) checkLonePattern(parameter, this.#report, mustCover);
  }

  #object(node: ObjectExpression): void {
    if (node.migration) new StaticCode(this.#source, this.#report, "a migration").expression(node.migration);
    if (node.sort === "module") forEachChild(node, new StaticCode(this.#source, this.#report, "a module"));
  }
}
