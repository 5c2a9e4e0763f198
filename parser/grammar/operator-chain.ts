// Builds the tree of a flat run of infix operators, by precedence.
import type { IToken } from "chevrotain";
import type * as ast from "../ast.js";
import { Problem } from "../problem.js";
import { spanOf } from "../tokens.js";

interface Level {
  readonly precedence: number;
  readonly kind: "binary" | "comparison" | "and" | "or" | "pipe";
  readonly associates: boolean;
}

const LOOSEST_FIRST: readonly (readonly [operators: string, kind: Level["kind"], associates: boolean])[] = [
  ["|>", "pipe", true],
  ["or", "or", true],
  ["and", "and", true],
  ["== != < > <= >=", "comparison", false],
  ["+ - # +% -%", "binary", true],
  ["* / % *%", "binary", true],
  ["|", "binary", true],
  ["&", "binary", true],
  ["^", "binary", true],
  ["<< >> <<> <>>", "binary", false],
  ["** **%", "binary", true],
];

const LEVELS = new Map<string, Level>(
  LOOSEST_FIRST.flatMap(([operators, kind, associates], precedence) =>
    operators.split(" ").map((operator) => [operator, { precedence, kind, associates }] as const),
  ),
);

export class OperatorChain {
  readonly #waiting: { left: ast.Expression; operator: string; level: Level }[] = [];
  #last: ast.Expression;

  constructor(first: ast.Expression) {
    this.#last = first;
  }

  addOperator(token: IToken): void {
    const operator = token.image;
    const level = LEVELS.get(operator) as Level;
    this.#reduce(level.associates ? level.precedence : level.precedence + 1);
    const previous = this.#waiting.at(-1);
    if (previous?.level.precedence === level.precedence) {
      const hint =
        level.kind === "comparison" ? "join comparisons with `and`, or add parentheses" : "add parentheses";
      throw new Problem(
        "M0001",
        spanOf(token),
        `\`${operator}\` cannot be chained after \`${previous.operator}\``,
        hint,
      );
    }
    this.#waiting.push({ left: this.#last, operator, level });
  }

  addOperand(operand: ast.Expression): void {
    this.#last = operand;
  }

  /** An annotation covers everything before it, and is then the left operand of what follows. */
  annotate(type: ast.Type): void {
    const expression = this.finish();
    this.#last = { kind: "annotated", start: expression.start, end: type.end, expression, type };
  }

  finish(): ast.Expression {
    this.#reduce(0);
    return this.#last;
  }

  #reduce(minimum: number): void {
    for (let top = this.#waiting.at(-1); top && top.level.precedence >= minimum; top = this.#waiting.at(-1)) {
      this.#waiting.pop();
      this.#last = combine(top.level.kind, top.operator, top.left, this.#last);
    }
  }
}

function combine(
  kind: Level["kind"],
  operator: string,
  left: ast.Expression,
  right: ast.Expression,
): ast.Expression {
  const { start } = left;
  const { end } = right;
  if (kind === "binary") return { kind, start, end, operator: operator as ast.BinaryOperator, left, right };
  if (kind === "comparison")
    return { kind, start, end, operator: operator as ast.ComparisonOperator, left, right };
  return { kind, start, end, left, right };
}
