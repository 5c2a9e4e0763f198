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

/** Gives the type checker's `earlier` diagnostics with those of the passes, so that the first error is moc's. */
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
  // An imported file that is not static is refused for that alone.
  if (role === "library" && module.body.kind !== "mixin") {
    const owner = module.body.kind === "module" ? "a module" : "an imported file";
    forEachChildOfBody(module.body, new StaticCode(source, report, owner, false));
    if (found.length > 0) return found;
  }
  const earlierErrors = earlier.filter(isError);
  const checks = new LocalChecks(source, report, earlierErrors);
  for (const { pattern } of module.imports) {
    checkLonePattern(pattern, report, "an import");
    checks.pattern(pattern);
  }
  if (module.body.kind === "mixin")
    checkLonePattern(module.body.mixin.parameter, report, "a mixin's parameter");
  forEachChildOfBody(module.body, checks);
  // Warnings about a tree with holes in it would be guesses.
  if (earlierErrors.length > 0) return interleave(earlier, found.filter(isError));
  if (!hasErrors(found)) checkDefinedness(module.body, report);
  return [...earlier, ...found];
}

function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** Puts each error before the first earlier one that is further down the file. */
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
  readonly #earlierErrors: readonly Diagnostic[];

  constructor(source: Source, report: Report, earlierErrors: readonly Diagnostic[]) {
    this.#earlierErrors = earlierErrors;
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
    const requireStatic = (owner: string): Visitor => new StaticCode(this.#source, this.#report, owner, true);
    if (node.migration) requireStatic("a migration").expression(node.migration);
    if (node.sort !== "module") return;
    const isWellTyped = !this.#earlierErrors.some(
      ({ span }) => span.start >= node.start && span.end <= node.end,
    );
    if (isWellTyped) forEachChild(node, requireStatic("a module"));
  }
}
