// Chooses the plainest form for a choice: a guard, an `if … else`, or a conditional expression.
import type { Span } from "../../parser/source.js";
import type { Body } from "../body.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { hasComments, onlyStatementOf } from "../ts/writer.js";
import { discard, type Assignment } from "./destination.js";

export interface Branches {
  readonly condition: Ts.Expression;
  readonly consequent: Body;
  readonly alternative: Body;
}

/** Two `return` statements read better than a conditional once their source is longer than this. */
const SHORT_SOURCE_LENGTH = 48;

export function branch(context: Context, branches: Branches, span: Span, out: Body): void {
  const { condition, consequent, alternative } = branches;
  const origin = context.origin(span);
  if (consequent.isEmpty && alternative.isEmpty) return discard(condition, out, origin);
  const [first, second] = [returnedBy(consequent), returnedBy(alternative)];
  if (first && second && lengthOf(consequent) + lengthOf(alternative) <= SHORT_SOURCE_LENGTH) {
    return out.exit({ kind: "return", value: ts.conditional(condition, first, second), origin });
  }
  const isGuard = isTrap(alternative) && consequent.statements.length > 1 && isSimple(condition);
  if ((consequent.exited && !isGuard) || alternative.isEmpty) {
    out.push({ kind: "if", condition, consequent: consequent.toBlock(), origin });
    return out.append(alternative);
  }
  if (alternative.exited || consequent.isEmpty) {
    out.push({ kind: "if", condition: ts.not(condition), consequent: alternative.toBlock(), origin });
    return out.append(consequent);
  }
  out.push({
    kind: "if",
    condition,
    consequent: consequent.toBlock(),
    alternative: alternative.toBlock(),
    origin,
  });
}

function isTrap({ statements }: Body): boolean {
  return statements.length === 1 && statements[0].kind === "expression" && statements[0].diverges === true;
}

function isSimple(condition: Ts.Expression): boolean {
  return condition.kind !== "binary" || condition.operator === "===" || condition.operator === "!==";
}

function returnedBy(body: Body): Ts.Expression | undefined {
  const only = onlyStatementOf(body.toBlock());
  return only?.kind === "return" && only.value?.kind !== "conditional" ? only.value : undefined;
}

function lengthOf(body: Body): number {
  const span = body.statements[0].origin?.span;
  return span ? span.end - span.start : 0;
}

/** The value that `statement` assigns, if it does nothing else and no other statement assigns it. */
export function assignedBy(statement: Ts.Statement, { writes }: Assignment): Ts.Expression | undefined {
  let found = 0;
  function valueOf(node: Ts.Statement | undefined): Ts.Expression | undefined {
    if (node?.kind === "assign" && writes.has(node)) {
      found++;
      return node.value;
    }
    if (node?.kind !== "if" || !node.alternative) return undefined;
    const consequent = valueOf(onlyStatementOf(node.consequent));
    const alternative = consequent && valueOf(onlyStatementOf(node.alternative));
    return alternative && ts.conditional(node.condition, consequent, alternative);
  }
  const value = valueOf(statement);
  return found === writes.size ? value : undefined;
}

/** Removes the jumps that only go where the end of `block` leads anyway. */
export function withoutFinalJumps(block: Ts.Block, isNeedless: (jump: Ts.Statement) => boolean): Ts.Block {
  const position = block.statements.findLastIndex((statement) => statement.kind !== "empty");
  const last = block.statements[position];
  if (last === undefined) return block;
  const replace = (...replacement: Ts.Statement[]): Ts.Block => ({
    ...block,
    statements: block.statements.toSpliced(position, 1, ...replacement),
  });
  if (isNeedless(last)) {
    const leading = [...(last.leading ?? []), ...(last.trailing ?? [])];
    return hasComments(last) ? replace({ kind: "empty", leading }) : replace();
  }
  if (last.kind !== "if") return block;
  const trim = (branch: Ts.Block): Ts.Block => {
    const trimmed = withoutFinalJumps(branch, isNeedless);
    return trimmed.statements.length > 0 ? trimmed : branch;
  };
  return replace({
    ...last,
    consequent: trim(last.consequent),
    alternative: last.alternative && trim(last.alternative),
  });
}
