// Rewrites `assert a == b` and `expression // => value` into the nodes that show both values on failure.
import { unparenthesized } from "../../checker/elaborate/expressions.js";
import type * as Syntax from "../../parser/ast.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import type { Composition } from "./composition.js";
import { readStatedValue } from "./stated-value.js";

/** No Motoko name has a `$`. */
const PRIMITIVES_NAME: Syntax.Name = { start: 0, end: 0, text: "$primitives" };
const PRIMITIVES: Syntax.Expression = { kind: "variable", start: 0, end: 0, name: PRIMITIVES_NAME };
const PRINTERS = ["print", "debugPrint"];

type SyntaxNode = Syntax.Expression | Syntax.Declaration;

/** Changes the program's nodes in place. A `// =>` that belongs to nothing is added to `faults`. */
export function addAssertions(
  program: Syntax.Program,
  composition: Composition,
  readsComments: boolean,
  faults: Diagnostic[],
): Syntax.Program {
  const { source } = composition;
  const comments = readsComments
    ? statingComments(program.comments, source.text)
    : new Map<number, Syntax.Comment[]>();
  let isChanged = comments.size > 0;
  const rewrite = (node: SyntaxNode): SyntaxNode => {
    if (node.kind === "assert" && isEquality(node.operand)) {
      isChanged = true;
      return {
        kind: "shownAssertion",
        start: node.start,
        end: node.end,
        comparison: node.operand,
        primitives: PRIMITIVES,
      };
    }
    const key = node.kind === "expression" ? "expression" : "value";
    const subject =
      node.kind === "expression"
        ? node.expression
        : node.kind === "let" || node.kind === "var"
          ? node.value
          : undefined;
    const stating = comments.get(node.end);
    if (!subject || !stating || subject.kind === "function" || subject.kind === "object") return node;
    comments.delete(node.end);
    return {
      ...node,
      [key]: stating.reduce<Syntax.Expression>(
        (actual, comment) => withStatedValue(actual, comment, composition),
        subject,
      ),
    };
  };
  rewriteAll(program.declarations, rewrite);
  for (const span of [...comments.values()].flat()) {
    const message = "this `// =>` does not follow an expression or a `let`";
    faults.push({ severity: "error", category: "syntax", code: "T0101", source, span, message });
  }
  if (!isChanged) return program;
  const pattern: Syntax.Pattern = { kind: "variable", start: 0, end: 0, name: PRIMITIVES_NAME };
  return { ...program, imports: [...program.imports, { start: 0, end: 0, pattern, url: "mo:⛔" }] };
}

/** The `// =>` comments, by where the code before them ends, not counting its `;`. */
function statingComments(comments: readonly Syntax.Comment[], text: string): Map<number, Syntax.Comment[]> {
  const startsByEnd = new Map(comments.map(({ start, end }) => [end, start]));
  const found = new Map<number, Syntax.Comment[]>();
  for (const comment of comments) {
    if (comment.style !== "line" || !/^\s*=>/.test(comment.text)) continue;
    let end = comment.start;
    while (end > 0 && (startsByEnd.has(end) || /[\s;]/.test(text[end - 1])))
      end = startsByEnd.get(end) ?? end - 1;
    found.set(end, [...(found.get(end) ?? []), comment]);
  }
  return found;
}

/** Outer nodes first. Syntax is plain data, so no kind of node needs its own case. */
function rewriteAll(container: object, rewrite: (node: SyntaxNode) => SyntaxNode): void {
  for (const [key, child] of Object.entries(container)) {
    if (typeof child !== "object" || child === null || child instanceof Uint8Array) continue;
    const rewritten: object = "kind" in child ? rewrite(child as SyntaxNode) : child;
    if (rewritten !== child) Reflect.set(container, key, rewritten);
    rewriteAll(rewritten, rewrite);
  }
}

function isEquality(expression: Syntax.Expression): boolean {
  const inner = unparenthesized(expression);
  return inner.kind === "comparison" && inner.operator === "==";
}

/** After `ignore e`, `x := e`, `Debug.print(e)` and `Debug.print(debug_show e)`, the value stated is that of `e`. */
function withStatedValue(
  actual: Syntax.Expression,
  comment: Syntax.Comment,
  composition: Composition,
): Syntax.Expression {
  const { stated, text } = readStatedValue(comment, composition);
  const state = (subject: Syntax.Expression): Syntax.Expression => {
    return {
      kind: "statedValue",
      start: actual.start,
      end: comment.end,
      actual: subject,
      stated,
      text,
      primitives: PRIMITIVES,
    };
  };
  if (actual.kind === "ignore")
    return { ...actual, operand: withStatedValue(actual.operand, comment, composition) };
  if (actual.kind === "assign" && !actual.operator) return { ...actual, value: state(actual.value) };
  if (
    actual.kind !== "call" ||
    !("name" in actual.callee) ||
    !PRINTERS.includes(actual.callee.name?.text ?? "")
  )
    return state(actual);
  const printed = unparenthesized(actual.argument);
  return {
    ...actual,
    argument: printed.kind === "show" ? { ...printed, operand: state(printed.operand) } : state(printed),
  };
}
