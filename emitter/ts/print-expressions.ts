import { binary, TRUE } from "./build.js";
import { hasEffects, isPath, isStable } from "./effects.js";
import { TypePrinter } from "./print-types.js";
import { isIdentifier, quote, quoteInTemplate, spellKey } from "./spelling.js";
import type * as Ts from "./tree.js";
import { contains } from "./walk.js";
import { hasComments } from "./writer.js";

const LOOSEST = 0;
const PREFIX = 12;
const POSTFIX = 13;

const BINARY_LEVELS: readonly (readonly Ts.BinaryOperator[])[] = [
  ["??", "||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["===", "!=="],
  ["<", "<=", ">", ">="],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];

const BINARY_PRECEDENCE = Object.fromEntries(
  BINARY_LEVELS.flatMap((operators, index) => operators.map((operator) => [operator, index + 1])),
);

type Binary = Extract<Ts.Expression, { kind: "binary" }>;

/** The second layer of the printer. */
export abstract class ExpressionPrinter extends TypePrinter {
  protected abstract block(block: Ts.Block): void;

  /** Adds parentheses if the expression binds less tightly than `minimum`. */
  protected expression(expression: Ts.Expression, minimum = LOOSEST): void {
    if (expression.kind === "cast" && !this.typed) return this.expression(expression.operand, minimum);
    const isLoose = precedenceOf(expression) < minimum;
    if (isLoose) this.write("(");
    this.#bare(expression);
    if (isLoose) this.write(")");
  }

  /** For the places where an opening brace would start a block. */
  protected leadingExpression(expression: Ts.Expression): void {
    this.parenthesized(leftmostOf(expression).kind === "object", () => this.expression(expression));
  }

  #bare(expression: Ts.Expression): void {
    switch (expression.kind) {
      case "name":
        return this.write(expression.name.text);
      case "literal":
        return this.write(spellLiteral(expression));
      case "template":
        this.write("`");
        for (const part of expression.parts) {
          this.write(typeof part === "string" ? quoteInTemplate(part) : "${");
          if (typeof part === "string") continue;
          this.expression(part);
          this.write("}");
        }
        return this.write("`");
      case "array":
        this.write("[");
        this.#list(expression.elements);
        return this.write("]");
      case "object":
        return this.braced(expression.properties, ",", (property) => this.#property(property));
      case "spread":
        this.write("...");
        return this.expression(expression.operand);
      case "member":
        this.expression(expression.target, POSTFIX);
        return this.write(spellAccess(expression.key));
      case "index":
        this.expression(expression.target, POSTFIX);
        this.write("[");
        this.expression(expression.index);
        return this.write("]");
      case "call":
        return this.#call(expression);
      case "arrow":
        return this.#arrow(expression);
      case "unary": {
        const { operator, operand } = expression;
        this.write(operator.length > 1 ? `${operator} ` : operator);
        // Two minus signs in a row would be a decrement.
        return this.expression(operand, operator === "-" ? POSTFIX : PREFIX);
      }
      case "binary":
        return this.#binary(expression);
      case "conditional":
        this.expression(expression.condition, LOOSEST + 1);
        this.write(" ? ");
        this.expression(expression.consequent, LOOSEST + 1);
        this.write(" : ");
        return this.expression(expression.alternative);
      case "cast": {
        const { operand, type } = expression;
        this.expression(operand, type && operand.kind === "cast" ? LOOSEST : POSTFIX);
        this.write(type ? " as " : "!");
        return type && this.type(type);
      }
    }
  }

  /** TypeScript would read `a < b, c > (d)` as a call with type arguments. */
  #list(items: readonly Ts.Expression[]): void {
    const mayClose = (item: Ts.Expression, index: number): boolean =>
      this.typed && withHiddenCloser(item) !== item && items.slice(0, index).some(hasOpener);
    this.writer.list(items, (item, index) =>
      this.expression(mayClose(item, index) ? withHiddenCloser(item) : item),
    );
  }

  #property(property: Ts.Property): void {
    if (property.kind === "spread") return this.#bare(property);
    if (property.kind === "accessor") {
      this.write(`${property.keyword} ${spellKey(property.key)}`);
      this.signature(property);
      this.write(" ");
      return this.block(property.body);
    }
    const { key, value } = property;
    // Written plainly, this key would set the object's prototype.
    if (key === "__proto__") this.write(`[${quote(key)}]: `);
    else if (value.kind !== "name" || value.name.text !== key) this.write(`${spellKey(key)}: `);
    this.expression(value);
  }

  /** V8 places a call at the name before its parenthesis, or else at the parenthesis. */
  #call({ callee, typeArguments, arguments: operands, isNew, origin }: Ts.Call): void {
    if (isNew) this.write("new ");
    if (callee.kind === "member" && typeof callee.key === "string" && isIdentifier(callee.key)) {
      this.expression(callee.target, POSTFIX);
      this.write(".");
      this.writer.mark(origin);
      this.write(callee.key);
    } else {
      if (callee.kind === "name") this.writer.mark(origin);
      this.expression(callee, POSTFIX);
      if (callee.kind !== "name") this.writer.mark(origin);
    }
    this.typeArguments(typeArguments);
    this.write("(");
    this.#list(operands);
    this.write(")");
  }

  #arrow(arrow: Ts.Arrow): void {
    if (arrow.isAsync) this.write("async ");
    this.signature(arrow);
    this.write(" => ");
    const [first, second] = arrow.body.statements;
    if (second || first?.kind !== "return" || !first.value || hasComments(first))
      return this.block(arrow.body);
    this.writer.mark(first.origin);
    this.leadingExpression(first.value);
  }

  #binary({ operator, left, right }: Binary): void {
    const level = BINARY_PRECEDENCE[operator];
    const isAssociative = right.kind === "binary" && right.operator === operator && isLogical(operator);
    this.expression(left, operator === "**" || mustSeparate(operator, left) ? POSTFIX : level);
    this.write(` ${operator} `);
    this.expression(right, mustSeparate(operator, right) ? POSTFIX : isAssociative ? level : level + 1);
  }
}

function hasOpener(item: Ts.Expression): boolean {
  return contains(item, (node) => node.kind === "binary" && node.operator === "<");
}

/** Turns a leading `c > …` round, or, where the order matters, starts it as no type can start. */
function withHiddenCloser(item: Ts.Expression): Ts.Expression {
  if (item.kind === "conditional") {
    const condition = withHiddenCloser(item.condition);
    return condition === item.condition ? item : { ...item, condition };
  }
  if (item.kind !== "binary") return item;
  if (item.operator === ">" && !isPath(item.right) && item.right.kind !== "literal") {
    const canTurn = isStable(item.left) || !hasEffects(item);
    return canTurn ? binary(item.right, "<", item.left) : binary(TRUE, "&&", item);
  }
  const left = withHiddenCloser(item.left);
  return left === item.left ? item : { ...item, left };
}

function isLogical(operator: Ts.BinaryOperator): boolean {
  return operator === "??" || operator === "||" || operator === "&&";
}

/** JavaScript refuses `??` beside `||` or `&&`. */
function mustSeparate(operator: Ts.BinaryOperator, operand: Ts.Expression): boolean {
  if (operand.kind === "cast") return mustSeparate(operator, operand.operand);
  if (operand.kind !== "binary" || !isLogical(operator) || !isLogical(operand.operator)) return false;
  return (operator === "??") !== (operand.operator === "??");
}

function precedenceOf(expression: Ts.Expression): number {
  switch (expression.kind) {
    case "arrow":
    case "conditional":
      return LOOSEST;
    case "cast":
      return expression.type ? LOOSEST : POSTFIX;
    case "binary":
      return BINARY_PRECEDENCE[expression.operator];
    case "unary":
      return PREFIX;
    case "literal":
      return spellLiteral(expression).startsWith("-") ? PREFIX : POSTFIX;
    default:
      return POSTFIX;
  }
}

function leftmostOf(expression: Ts.Expression): Ts.Expression {
  switch (expression.kind) {
    case "member":
    case "index":
      return leftmostOf(expression.target);
    case "call":
      return leftmostOf(expression.callee);
    case "binary":
      return leftmostOf(expression.left);
    case "conditional":
      return leftmostOf(expression.condition);
    case "cast":
      return leftmostOf(expression.operand);
    default:
      return expression;
  }
}

function spellLiteral({ value, text }: Extract<Ts.Expression, { kind: "literal" }>): string {
  if (typeof value === "string") return quote(value);
  return (text ?? String(value)) + (typeof value === "bigint" ? "n" : "");
}

function spellAccess(key: string | number): string {
  if (typeof key === "number") return `[${key}]`;
  return isIdentifier(key) ? `.${key}` : `[${quote(key)}]`;
}
