import { member, not } from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { forEachChild } from "../ts/walk.js";
import * as Fact from "./facts.js";
import type { Facts } from "./facts.js";
import type { Misreadings } from "./index.js";
import { Paths } from "./paths.js";

/** Follows TypeScript's narrowing, to find the tests that it would call impossible. */
export function findStaleNarrowing(module: Ts.Module, misreadings: Misreadings): void {
  const flow = new Flow();
  // The first walk learns what comes round each loop, and which variables are assigned or tested.
  flow.walk(module.statements);
  flow.misreadings = misreadings;
  flow.walk(module.statements);
}

type Binary = Extract<Ts.Expression, { kind: "binary" }>;

class Flow {
  misreadings: Misreadings | undefined;
  readonly #paths = new Paths();
  /** The types of constants without an annotation, which hold everywhere. */
  readonly #declared = new Map<string, Fact.Fact>();
  /** TypeScript sees through a constant that holds a condition. */
  readonly #conditions = new Map<Ts.Name, Ts.Expression>();
  #isInsideConstant = false;
  readonly #assigned = new Set<string>();
  /** The latest `true` or `false` that decided a branch. */
  #constantCondition: object | undefined;
  readonly #tested = new Set<string>();
  readonly #atBreak = new Map<Ts.JumpTarget, Facts>();
  readonly #atContinue = new Map<Ts.JumpTarget, Facts>();

  walk(statements: readonly Ts.Statement[]): void {
    this.#run(statements, new Map());
  }

  #run(statements: readonly Ts.Statement[], before: Facts): Facts {
    let facts = before;
    for (const statement of statements) facts = this.#step(statement, facts);
    return facts;
  }

  #step(statement: Ts.Statement, facts: Facts): Facts {
    switch (statement.kind) {
      case "block":
        return this.#leave(statement.label, this.#run(statement.statements, facts));
      case "if": {
        const [whenTrue, whenFalse] = this.#split(statement.condition, facts);
        const { consequent, alternative } = statement;
        return Fact.merge(
          this.#step(consequent, whenTrue),
          alternative ? this.#step(alternative, whenFalse) : whenFalse,
        );
      }
      case "switch":
        return this.#switch(statement, facts);
      case "while":
      case "doWhile":
      case "for":
      case "forOf":
        return this.#loop(statement, facts);
      case "try": {
        const { body, handler, finalizer } = statement;
        const completed = this.#step(body, facts);
        const after = Fact.merge(
          completed,
          handler && this.#step(handler.body, Fact.merge(facts, completed)),
        );
        return finalizer ? this.#step(finalizer, Fact.merge(facts, after)) && after : after;
      }
      case "break":
      case "continue": {
        const arrivals = statement.kind === "break" ? this.#atBreak : this.#atContinue;
        arrivals.set(statement.label, Fact.merge(arrivals.get(statement.label), facts));
        return undefined;
      }
      case "function":
        this.walk(statement.body.statements);
        return facts;
    }
    forEachChild(statement, (child) => this.#inspect(child, facts));
    if (statement.kind === "declare") return this.#declare(statement, facts);
    if (statement.kind === "assign") return this.#assign(statement, facts);
    const exits =
      statement.kind === "expression" ? statement.diverges : ["return", "throw"].includes(statement.kind);
    return exits ? undefined : facts;
  }

  #leave(label: Ts.JumpTarget | undefined, facts: Facts): Facts {
    if (label === undefined) return facts;
    const merged = Fact.merge(facts, this.#atBreak.get(label));
    this.#atBreak.delete(label);
    return merged;
  }

  #loop(loop: Ts.Loop, before: Facts): Facts {
    const { label, body } = loop;
    if (loop.kind === "forOf" || loop.kind === "for")
      this.#inspect(loop.kind === "for" ? loop.start : loop.iterable, before);
    const top = before && Fact.merge(before, this.#atContinue.get(label));
    const condition = loop.kind === "forOf" ? undefined : loop.condition;
    const [entered, skipped] =
      condition && loop.kind !== "doWhile" ? this.#split(condition, top) : [top, top];
    const bottom = Fact.merge(this.#step(body, entered), this.#atContinue.get(label));
    const [repeated, finished] =
      loop.kind === "doWhile" ? this.#split(loop.condition, bottom) : [bottom, skipped];
    this.#atContinue.set(label, repeated);
    return this.#leave(label, finished);
  }

  #switch(
    { label, subject, clauses, isComplete, blame }: Ts.Statement & { kind: "switch" },
    facts: Facts,
  ): Facts {
    this.#inspect(subject, facts);
    const constantsOf = ({ tests }: Ts.Clause): unknown[] =>
      tests.map((test) => test.kind === "literal" && test.value);
    const constants = clauses.flatMap(constantsOf);
    const known = this.#factOf(subject, facts);
    if (!constants.every((constant) => Fact.allows(known, constant))) this.#blame("narrowed", blame);
    for (const clause of clauses) {
      const fact =
        clause.tests.length > 0 ? Fact.among(constantsOf(clause)) : Fact.complement(Fact.among(constants));
      this.#step(clause.body, this.#assume(subject, fact, facts));
    }
    const hasDefault = clauses.some(({ tests }) => tests.length === 0);
    const unmatched = this.#assume(subject, Fact.complement(Fact.among(constants)), facts);
    return this.#leave(label, hasDefault || isComplete ? undefined : unmatched);
  }

  #declare({ keyword, target, type, value, blame }: Ts.Declare, facts: Facts): Facts {
    if (target.kind !== "nameTarget" || value === undefined) return facts;
    const path = this.#paths.ofName(target.name);
    if (type === undefined && keyword === "const") {
      this.#declared.set(path, this.#factOf(value, facts));
      this.#declared.set(`${path}tag.`, this.#tagOf(value, facts));
      if (value.kind === "binary") this.#conditions.set(target.name, value);
    } else if (type === undefined && value.kind !== "literal" && this.#isNarrowed(value, facts)) {
      this.#blame("misinferred", blame);
    }
    return this.#store(path, value, facts);
  }

  #assign({ target, value, narrows }: Ts.Assign, facts: Facts): Facts {
    const path = this.#paths.of(target);
    if (path === undefined) return facts;
    if (target.kind === "name") this.#assigned.add(path);
    return narrows
      ? this.#store(path, value, facts)
      : Fact.keeping(facts, (known) => !known.startsWith(path));
  }

  /** A union narrows to the members that the value can be; numbers and texts are not told apart. */
  #store(path: string, value: Ts.Expression, facts: Facts): Facts {
    const fact = this.#factOf(value, facts);
    const isKept = [...fact.constants].every(
      (constant) => constant === null || typeof constant === "boolean",
    );
    const others = Fact.keeping(facts, (known) => !known.startsWith(path));
    return Fact.withFact(
      Fact.withFact(others, path, isKept ? fact : Fact.ANYTHING),
      `${path}tag.`,
      this.#tagOf(value, facts),
    );
  }

  #factOf(expression: Ts.Expression, facts: Facts): Fact.Fact {
    if (expression.kind === "literal") return Fact.among([expression.value]);
    if (expression.kind === "conditional") {
      return Fact.either(
        this.#factOf(expression.consequent, facts),
        this.#factOf(expression.alternative, facts),
      );
    }
    if (expression.kind === "binary" && expression.operator === "??") {
      const present = Fact.both(this.#factOf(expression.left, facts), Fact.complement(Fact.among([null])));
      return Fact.either(present, this.#factOf(expression.right, facts));
    }
    if (isLogical(expression)) {
      const outcomes = [true, false].filter((outcome) => this.#canBe(expression, outcome, facts));
      return outcomes.length === 1 ? Fact.among(outcomes) : Fact.ANYTHING;
    }
    const path = this.#paths.of(expression) ?? "";
    return Fact.both(this.#declared.get(path) ?? Fact.ANYTHING, facts?.get(path) ?? Fact.ANYTHING);
  }

  #canBe(expression: Ts.Expression, outcome: boolean, facts: Facts): boolean {
    if (!isLogical(expression)) return Fact.allows(this.#factOf(expression, facts), outcome);
    if (expression.kind === "unary") return this.#canBe(expression.operand, !outcome, facts);
    const decisive = expression.operator === "||";
    if (outcome === decisive && this.#canBe(expression.left, decisive, facts)) return true;
    return this.#canBe(expression.left, !decisive, facts) && this.#canBe(expression.right, outcome, facts);
  }

  #tagOf(expression: Ts.Expression, facts: Facts): Fact.Fact {
    if (expression.kind === "conditional") {
      return Fact.either(
        this.#tagOf(expression.consequent, facts),
        this.#tagOf(expression.alternative, facts),
      );
    }
    if (expression.kind === "literal" && expression.value === null) return Fact.among([]);
    if (expression.kind !== "object") return this.#factOf(member(expression, "tag"), facts);
    const [first] = expression.properties;
    return first?.kind === "property" && first.key === "tag"
      ? this.#factOf(first.value, facts)
      : Fact.ANYTHING;
  }

  #isNarrowed(value: Ts.Expression, facts: Facts): boolean {
    const fact = this.#factOf(value, facts);
    const isWritten = value.kind !== "name" && value.kind !== "member";
    const isNumberConstant = [...fact.constants].every(
      (constant) => constant !== null && typeof constant !== "boolean",
    );
    const isLiteralType =
      fact.isAmong && !(isNumberConstant && (isWritten || !facts?.has(this.#paths.of(value) ?? "")));
    return isLiteralType || Fact.isInformative(this.#tagOf(value, facts));
  }

  /** Looks for misreadings inside an expression. */
  #inspect(node: Ts.AnyNode, facts: Facts): void {
    const isCutOff = facts === undefined && this.#tested.has(this.#paths.of(node) ?? "");
    if (isCutOff) this.#blame("narrowed", this.#constantCondition);
    if (node.kind === "arrow" || node.kind === "accessor") {
      const lasting = Fact.keeping(facts ?? new Map(), (path) => this.#lastsInClosure(path));
      this.#run(node.body.statements, lasting);
    } else if (node.kind === "conditional") {
      const [whenTrue, whenFalse] = this.#split(node.condition, facts);
      this.#inspect(node.consequent, whenTrue);
      this.#inspect(node.alternative, whenFalse);
    } else if (node.kind === "binary" && ["&&", "||", "===", "!=="].includes(node.operator)) {
      this.#split(node, facts);
    } else {
      if (node.kind === "member" && node.tag && !Fact.allows(this.#tagOf(node.target, facts), node.tag)) {
        this.#blame("narrowed", node.blame);
      }
      const isMisled = (operand: Ts.Expression): boolean =>
        operand.kind !== "literal" && this.#isNarrowed(operand, facts);
      if (node.kind === "call" && node.blame && node.arguments.some(isMisled))
        this.#blame("misinferred", node.blame);
      forEachChild(node, (child) => this.#inspect(child, facts));
    }
  }

  /** What is known of a variable that is never assigned to, or of its tag, also holds inside a closure. */
  #lastsInClosure(path: string): boolean {
    const variable = /^(\d+\.)(tag\.)?$/.exec(path)?.[1];
    return variable !== undefined && !this.#assigned.has(variable);
  }

  /** Inspects a condition, and gives what is believed when it holds and when it does not. */
  #split(condition: Ts.Expression, facts: Facts): [Facts, Facts] {
    if (condition.kind === "literal") {
      if (facts) this.#constantCondition = condition.blame;
      return condition.value ? [facts, undefined] : [undefined, facts];
    }
    if (condition.kind === "unary" && condition.operator === "!")
      return swap(this.#split(condition.operand, facts));

    if (condition.kind === "binary") {
      const { operator, left, right } = condition;
      if (operator === "===") return this.#splitEquality(condition, facts);
      if (operator === "!==") return swap(this.#split(not(condition), facts));
      if (operator === "&&" || operator === "||") {
        const orient = operator === "&&" ? (pair: [Facts, Facts]) => pair : swap;
        const [continued, stopped] = orient(this.#split(left, facts));
        const [passed, failed] = orient(this.#split(right, continued));
        return orient([passed, Fact.merge(stopped, failed)]);
      }
    }
    this.#inspect(condition, facts);
    const [whenTrue, whenFalse] =
      condition.kind === "name" ? this.#splitThrough(condition.name, facts) : [facts, facts];
    return [
      this.#assume(condition, Fact.among([true]), whenTrue),
      this.#assume(condition, Fact.among([false]), whenFalse),
    ];
  }

  #splitEquality({ left, right, blame }: Binary, facts: Facts): [Facts, Facts] {
    this.#inspect(left, facts);
    this.#inspect(right, facts);
    const [first, second] = [this.#factOf(left, facts), this.#factOf(right, facts)];
    // Comparing with null is always allowed, but what is then not null has no members.
    const isNullTest = right.kind === "literal" && right.value === null;
    if (Fact.isImpossible(Fact.both(first, isNullTest ? Fact.complement(second) : second)))
      this.#blame("narrowed", blame);
    const [subject, other] = left.kind === "literal" ? [right, first] : [left, second];
    const isSingle = other.isAmong && other.constants.size === 1;
    return [
      this.#assume(subject, other, facts),
      isSingle ? this.#assume(subject, Fact.complement(other), facts) : facts,
    ];
  }

  #assume(subject: Ts.Expression, fact: Fact.Fact, facts: Facts): Facts {
    const path = this.#paths.of(subject);
    if (path === undefined) return facts;
    this.#tested.add(path);
    const known = this.#factOf(subject, facts);
    // Ruling out one number or text leaves its type as it was.
    const isUnion = known.isAmong || path.endsWith(".tag.") || fact.constants.has(null);
    return fact.isAmong || isUnion ? Fact.withFact(facts, path, Fact.both(known, fact)) : facts;
  }

  /** The condition that a constant holds was inspected where it stands. */
  #splitThrough(name: Ts.Name, facts: Facts): [Facts, Facts] {
    const condition = this.#conditions.get(name);
    if (condition === undefined || this.#isInsideConstant) return [facts, facts];
    this.#isInsideConstant = true;
    const outcomes = this.#split(condition, facts);
    this.#isInsideConstant = false;
    return outcomes;
  }

  #blame(kind: "narrowed" | "misinferred", blame: object | undefined): void {
    if (blame && !this.#isInsideConstant) this.misreadings?.[kind].add(blame);
  }
}

function swap([first, second]: [Facts, Facts]): [Facts, Facts] {
  return [second, first];
}

function isLogical(
  expression: Ts.Expression,
): expression is Ts.Expression & { kind: "unary" | "binary"; operator: "!" | "&&" | "||" } {
  return (
    (expression.kind === "unary" || expression.kind === "binary") &&
    ["!", "&&", "||"].includes(expression.operator)
  );
}
