// Use before definition (M0016). The names of a block are all in scope from its start, so a statement
// must not need one that is defined later. Naming a variable needs it, and all that the functions in its
// definition mention. A function that is only written down needs nothing yet.
import type { Span } from "../../parser/source.js";
import type { Binding, Call, Expression, ModuleBody, ObjectExpression, Statement } from "../tree.js";
import type { Report } from "./finding.js";
import { bindingsOfStatement, forEachChild, forEachChildOfStatement, type Visitor } from "./walk.js";

/** One of a sequence of definitions that see each other. */
interface Step {
  readonly span: Span;
  readonly defines: readonly Binding[];
  visit(): void;
}

/** Whether each variable is needed as the step runs, or only by a function that it makes. */
type Uses = Map<Binding, "now" | "later">;

/**
 * The outermost construct decides: a function's body is `deferred`, while functions that are called,
 * passed to a call or carried out by a jump may run at once, so all they mention is `forced`.
 */
type Mode = "direct" | "deferred" | "forced";

export function checkDefinedness(body: ModuleBody, report: Report): void {
  new Definedness(report).body(body);
}

class Definedness implements Visitor {
  readonly #report: Report;
  /** The variables of the enclosing sequences. Parameters and imports are always defined. */
  readonly #tracked = new Set<Binding>();
  #uses: Uses = new Map();
  #mode: Mode = "direct";

  constructor(report: Report) {
    this.#report = report;
  }

  body(body: ModuleBody): void {
    if (body.kind === "program") this.#sequence(this.#steps(body.statements));
    else if (body.kind === "actorClass") this.#sequence(this.#steps([body.declaration]));
    else if (body.kind === "mixin")
      this.#sequence(this.#steps(body.mixin.members.map((member) => member.statement)));
    else if (body.kind === "module") this.#sequence([this.#evaluation(body.object, body.self)]);
  }

  expression(node: Expression): void {
    switch (node.kind) {
      case "variable":
        return this.#use(node.binding, "now");
      case "function":
        return this.#within("deferred", () => forEachChild(node, this));
      case "call":
        return this.#within("forced", () => this.#call(node));
      case "return":
      case "break":
      case "throw":
        return this.#within("forced", () => forEachChild(node, this));
      case "block":
        return this.#sequence(this.#steps(node.statements));
      case "pipe":
        return this.#sequence([this.#evaluation(node.value, node.binding), this.#evaluation(node.body)]);
      case "object":
        return this.#object(node);
      default:
        return forEachChild(node, this);
    }
  }

  #use(binding: Binding, time: "now" | "later"): void {
    if (!this.#tracked.has(binding)) return;
    if (this.#mode === "forced" || (this.#mode === "direct" && time === "now"))
      this.#uses.set(binding, "now");
    else if (!this.#uses.has(binding)) this.#uses.set(binding, "later");
  }

  #within(mode: Mode, visit: () => void): void {
    const outer = this.#mode;
    if (outer === "direct") this.#mode = mode;
    visit();
    this.#mode = outer;
  }

  /** As in moc, the function that `receiver.name(…)` resolves to does not count as named. */
  #call(node: Call): void {
    const [first] = node.arguments;
    const isDotCall = first !== undefined && first.start < first.end && first.end <= node.callee.start;
    if (node.attributes) this.expression(node.attributes);
    if (!isDotCall) this.expression(node.callee);
    for (const argument of node.arguments) this.expression(argument);
  }

  #object(node: ObjectExpression): void {
    const { migration } = node;
    if (migration) this.#within("forced", () => this.expression(migration));
    const steps = this.#steps(node.members.map((member) => member.statement));
    // An actor has its address from the start; any other object exists once its last member does.
    if (node.self && node.sort !== "actor") steps.push({ span: node, defines: [node.self], visit: () => {} });
    this.#sequence(steps);
  }

  #evaluation(value: Expression, binding?: Binding): Step {
    return { span: value, defines: binding ? [binding] : [], visit: () => this.expression(value) };
  }

  #steps(statements: readonly Statement[]): Step[] {
    return statements.map((statement) => ({
      span: statement,
      // moc does not hold the names of a mixin to the place of its `include`.
      defines: statement.kind === "include" ? [] : bindingsOfStatement(statement),
      visit: () => {
        const ownName = nameOfActor(statement);
        if (ownName) this.#tracked.delete(ownName);
        forEachChildOfStatement(statement, this);
        if (ownName) this.#tracked.add(ownName);
      },
    }));
  }

  #sequence(steps: readonly Step[]): void {
    const definedAt = new Map<Binding, number>();
    steps.forEach((step, index) => {
      for (const binding of step.defines) {
        definedAt.set(binding, index);
        this.#tracked.add(binding);
      }
    });
    if (definedAt.size === 0) return steps.forEach((step) => step.visit());

    const [outerUses, outerMode] = [this.#uses, this.#mode];
    this.#mode = "direct";
    const uses = steps.map((step) => {
      const own: Uses = (this.#uses = new Map());
      step.visit();
      return own;
    });
    [this.#uses, this.#mode] = [outerUses, outerMode];
    for (const binding of definedAt.keys()) this.#tracked.delete(binding);

    const needed = this.#checkOrder(steps, uses, definedAt);
    uses.forEach((own, index) => {
      for (const [binding, time] of own) this.#use(binding, needed.has(index) ? "now" : time);
    });
  }

  /** Gives the steps whose functions may run before the sequence ends. Each is followed only once. */
  #checkOrder(
    steps: readonly Step[],
    uses: readonly Uses[],
    definedAt: ReadonlyMap<Binding, number>,
  ): Set<number> {
    const needed = new Set<number>();
    steps.forEach((step, current) => {
      const missing = new Set<Binding>();
      for (const [named, time] of uses[current]) {
        if (time === "later") continue;
        const pending = [named];
        for (let binding = pending.pop(); binding; binding = pending.pop()) {
          const index = definedAt.get(binding);
          if (index === undefined || needed.has(index) || missing.has(binding)) continue;
          if (index >= current) {
            missing.add(binding);
            this.#reportEarlyUse(step.span, named, binding, index === current);
          } else {
            needed.add(index);
            for (const [next, when] of uses[index]) if (when === "later") pending.push(next);
          }
        }
      }
    });
    return needed;
  }

  #reportEarlyUse(span: Span, named: Binding, missing: Binding, isOwnDefinition: boolean): void {
    const state = isOwnDefinition ? "is still being defined" : "is not defined yet";
    this.#report({
      severity: "error",
      category: "definedness",
      code: "M0016",
      span,
      message:
        named === missing
          ? `this needs \`${missing.name}\`, which ${state}`
          : `this uses \`${named.name}\`, which may need \`${missing.name}\`, and that ${state}`,
      hint: isOwnDefinition
        ? `only a function that runs later can refer to \`${missing.name}\` here`
        : `move this below the definition of \`${missing.name}\``,
    });
  }
}

/** The `A` of `actor A { … }`, but not of `let A = actor { … }`. */
function nameOfActor(statement: Statement): Binding | undefined {
  if (statement.kind !== "let" || statement.pattern.kind !== "bind") return undefined;
  const { value, pattern } = statement;
  const actor = value.kind === "annotated" ? value.operand : value;
  return actor.kind === "object" && actor.sort === "actor" && actor.start <= pattern.start
    ? pattern.binding
    : undefined;
}
