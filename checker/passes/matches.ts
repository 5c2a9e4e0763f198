// Reports what coverage finds at each kind of match (M0145, M0146, M0243).
import type { Span } from "../../parser/source.js";
import { printType } from "../print-type.js";
import type { Pattern, Switch } from "../tree.js";
import type { Type } from "../types.js";
import { findCoverage, isTrivial, type Coverage } from "./coverage.js";
import type { Report } from "./finding.js";

/** Also records on the switch whether it is proven exhaustive. */
export function checkSwitch(node: Switch, report: Report): void {
  const patterns = node.cases.map((arm) => arm.pattern);
  const { type } = node.subject;
  const coverage = findCoverage(patterns, type);
  if (!coverage) return;
  node.exhaustive = coverage.uncovered === undefined;
  reportUnreachable(coverage, report);
  if (coverage.uncovered === undefined) return;
  report({
    ...uncovered(node, "this switch has no case for", coverage.uncovered, type),
    severity: "warning",
    hint: "add a case for it; as it stands, such a value traps",
  });
}

/** `mustCover` names a construct whose pattern may never fail, such as "an import". */
export function checkLonePattern(pattern: Pattern, report: Report, mustCover?: string): void {
  const coverage = isTrivial(pattern) ? undefined : findCoverage([pattern], pattern.type);
  if (!coverage) return;
  reportUnreachable(coverage, report);
  if (coverage.uncovered === undefined) return;
  report({
    ...uncovered(pattern, "this pattern does not match", coverage.uncovered, pattern.type),
    severity: mustCover ? "error" : "warning",
    hint: mustCover
      ? `the pattern of ${mustCover} must match every value`
      : "such a value traps; handle it with `switch` or `let … else`",
  });
}

export function checkPatternWithElse(pattern: Pattern, report: Report): void {
  if (!isTrivial(pattern)) {
    const coverage = findCoverage([pattern], pattern.type);
    if (!coverage || coverage.uncovered !== undefined) return;
  }
  const message = "this pattern matches every value, so its `else` never runs";
  report({ severity: "warning", category: "type", code: "M0243", span: pattern, message });
}

function uncovered(
  span: Span,
  subject: string,
  example: string,
  type: Type,
): { category: "type"; code: string; span: Span; message: string; notes: string[] } {
  const message = `${subject} ${example === "_" ? "any value" : `\`${example}\``}`;
  return { category: "type", code: "M0145", span, message, notes: [`the value has type ${printType(type)}`] };
}

function reportUnreachable(coverage: Coverage, report: Report): void {
  for (const span of coverage.unreachable)
    report({
      severity: "warning",
      category: "type",
      code: "M0146",
      span,
      message: "no value can reach this pattern and match it",
    });
}
