import {
  bindingsOfPattern,
  forEachChild,
  forEachChildOfBody,
  forEachChildOfStatement,
  type Visitor,
} from "../checker/passes/walk.js";
import type { Binding, CheckedModule, Expression, Statement } from "../checker/tree.js";

interface Closure {
  /** How many closures are around it. */
  readonly depth: number;
  /** The depth of the innermost function declaration that is or holds it. */
  readonly declarationDepth: number;
}

/** Where variables are declared, and which are used by closures inside the function that declares them. */
export class Captures {
  readonly #declaredAt = new Map<Binding, number>();
  readonly #nestings = new Map<Binding, number>();
  #nesting = 0;
  readonly #deepestUse = new Map<Binding, Closure>();
  readonly #declaredFunctions = new Set<Binding>();
  #closure: Closure = { depth: 0, declarationDepth: 0 };
  readonly #visitor: Visitor = {
    expression: (expression) => this.#visitExpression(expression),
    statement: (statement) => this.#visitStatement(statement),
    pattern: (pattern) => bindingsOfPattern(pattern).forEach((binding) => this.#declare(binding)),
  };

  constructor({ body }: CheckedModule) {
    forEachChildOfBody(body, this.#visitor);
  }

  isCaptured(binding: Binding): boolean {
    return (this.#deepestUse.get(binding)?.depth ?? 0) > (this.#declaredAt.get(binding) ?? 0);
  }

  /** TypeScript forgets what it knows of a constant inside a function declaration, as those are hoisted. */
  isCapturedByDeclaration(binding: Binding): boolean {
    return (this.#deepestUse.get(binding)?.declarationDepth ?? 0) > (this.#declaredAt.get(binding) ?? 0);
  }

  /** Grows with the number of constructs around the declaration. */
  nestingOf(binding: Binding): number {
    return this.#nestings.get(binding) ?? 0;
  }

  isDeclaredFunction(binding: Binding): boolean {
    return this.#declaredFunctions.has(binding);
  }

  #visitExpression(expression: Expression): void {
    if (expression.kind === "variable") return this.#use(expression.binding);
    if (expression.kind === "function" || expression.kind === "async")
      return this.#visitClosure(expression, false);
    if (expression.kind === "pipe") this.#declare(expression.binding);
    this.#nesting++;
    forEachChild(expression, this.#visitor);
    this.#nesting--;
  }

  #visitStatement(statement: Statement): void {
    if ("binding" in statement) this.#declare(statement.binding);
    if (statement.kind === "function" || statement.kind === "class") {
      this.#declaredFunctions.add(statement.binding);
      return this.#visitClosure(statement.value, true);
    }
    forEachChildOfStatement(statement, this.#visitor);
    if (statement.kind === "include") forEachChildOfBody(statement.module.body, this.#visitor);
  }

  #visitClosure(expression: Expression, isDeclaration: boolean): void {
    const outer = this.#closure;
    const depth = outer.depth + 1;
    this.#closure = { depth, declarationDepth: isDeclaration ? depth : outer.declarationDepth };
    forEachChild(expression, this.#visitor);
    this.#closure = outer;
  }

  #use(binding: Binding): void {
    const closure = this.#closure;
    const known = this.#deepestUse.get(binding) ?? closure;
    this.#deepestUse.set(binding, {
      depth: Math.max(known.depth, closure.depth),
      declarationDepth: Math.max(known.declarationDepth, closure.declarationDepth),
    });
  }

  #declare(binding: Binding): void {
    this.#declaredAt.set(binding, this.#closure.depth);
    this.#nestings.set(binding, this.#nesting);
  }
}
