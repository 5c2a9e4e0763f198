// Modules, libraries and migrations must be static (M0014, M0015): evaluating them has no effect and
// cannot trap, so it does not matter how often they are imported.
import type { Source, Span } from "../../parser/source.js";
import type { Expression, Pattern, Statement } from "../tree.js";
import type { Report } from "./finding.js";
import { forEachChild, forEachChildOfStatement, subpatternsOf, type Visitor } from "./walk.js";

const DESCRIPTIONS: Partial<Record<Expression["kind"], string>> = {
  call: "a call",
  unary: "an operator",
  binary: "an operator",
  comparison: "a comparison",
  index: "indexing",
  array: "a mutable array",
  assign: "an assignment",
  object: "an actor",
};

export class StaticCode implements Visitor {
  readonly #source: Source;
  readonly #report: Report;
  readonly #owner: string;
  readonly #skipsModules: boolean;

  /** `owner` is what must be static, such as "a module". Inner modules may be left to a check of their own. */
  constructor(source: Source, report: Report, owner: string, skipsModules: boolean) {
    this.#source = source;
    this.#report = report;
    this.#owner = owner;
    this.#skipsModules = skipsModules;
  }

  expression(node: Expression): void {
    switch (node.kind) {
      case "invalid":
      case "literal":
      case "variable":
      case "function":
        return;
      case "tuple":
      case "option":
      case "tag":
      case "projection":
      case "field":
      case "builtinMethod":
      case "systemConstructor":
      case "annotated":
      case "ignore":
      case "actorReference":
      case "pipe":
      case "block":
      case "optionBlock":
        return forEachChild(node, this);
      case "record":
        for (const base of node.bases) this.expression(base);
        for (const field of node.fields) {
          if (field.mutable) this.#refuse(field, "a `var` field");
          this.expression(field.value);
        }
        return;
      case "array":
        if (!node.mutable) return forEachChild(node, this);
        break;
      case "object":
        if (node.sort === "module" && this.#skipsModules) return;
        if (node.sort !== "actor") return forEachChild(node, this);
        break;
      case "unary":
        if (node.operator !== "^" && this.#isUnsignedLiteral(node.operand)) return;
        break;
    }
    this.#refuse(node, DESCRIPTIONS[node.kind] ?? "this expression");
  }

  statement(statement: Statement): void {
    if (statement.kind === "var") this.#refuse(statement, "a `var`");
    else if (statement.kind === "include") this.#refuse(statement, "`include`");
    else forEachChildOfStatement(statement, this);
  }

  pattern(pattern: Pattern): void {
    if (pattern.kind === "bind" || pattern.kind === "wildcard") return;
    if (pattern.kind === "tuple" || pattern.kind === "record") {
      for (const part of subpatternsOf(pattern)) this.pattern(part);
      return;
    }
    const message = `a \`let\` in ${this.#owner} can only match names, \`_\`, tuples and records`;
    this.#report({ severity: "error", category: "type", code: "M0015", span: pattern, message });
  }

  #isUnsignedLiteral(node: Expression): boolean {
    return node.kind === "literal" && !"+-".includes(this.#source.text[node.start]);
  }

  #refuse(span: Span, what: string): void {
    this.#report({
      severity: "error",
      category: "type",
      code: "M0014",
      span,
      message: `${this.#owner} must be static, and ${what} is not`,
      hint: "write the value as a literal, or move the computation or the state into a function or a class",
    });
  }
}
