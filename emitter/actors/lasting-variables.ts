import { normalize, promote } from "../../checker/expand.js";
import {
  forEachChild,
  forEachChildOfBody,
  forEachChildOfStatement,
  type Visitor,
} from "../../checker/passes/walk.js";
import type { Binding, Call, CheckedModule, Expression, Member } from "../../checker/tree.js";
import { builtinNameOf, withoutAnnotation } from "../checked-tree.js";
import { isScalar, isUnit } from "../typing/representation.js";
import { awaits } from "./suspension.js";

/** One run of a function, an `async` block or a `finally`. */
interface Activation {
  /** Whether it can go on in a later message than it began in. */
  readonly suspends: boolean;
}

/**
 * The variables that a trap must restore: those that can be written in a later message than they were made
 * in, and read after that message has trapped. An actor's own are left out, as its checkpoint saves them.
 */
export class LastingVariables {
  readonly #homes = new Map<Binding, Activation>();
  readonly #readers = new Map<Binding, Set<Activation>>();
  readonly #writers = new Map<Binding, Set<Activation>>();
  readonly #checkpointed = new Set<Binding>();
  #activation: Activation = { suspends: false };
  readonly #visitor: Visitor = {
    expression: (expression) => this.#visit(expression),
    statement: (statement) => {
      if (statement.kind === "var") this.#homes.set(statement.binding, this.#activation);
      forEachChildOfStatement(statement, this.#visitor);
    },
  };

  constructor({ body }: CheckedModule) {
    if (body.kind === "mixin") this.#checkpoint(body.mixin.members);
    forEachChildOfBody(body, this.#visitor);
  }

  has(binding: Binding): boolean {
    const home = this.#homes.get(binding);
    const writers = this.#writers.get(binding);
    if (home === undefined || writers === undefined || this.#checkpointed.has(binding)) return false;
    const escapes = (users: Iterable<Activation> = []): boolean => [...users].some((user) => user !== home);
    return escapes(writers) || (home.suspends && escapes(this.#readers.get(binding)));
  }

  #visit(expression: Expression): void {
    switch (expression.kind) {
      case "variable":
        return this.#note(this.#readers, expression.binding);
      case "assign":
      case "unaryAssign": {
        const target = withoutAnnotation(expression.target);
        if (target.kind === "variable") this.#note(this.#writers, target.binding);
        break;
      }
      case "function":
        return this.#inside({ suspends: false }, () => forEachChild(expression, this.#visitor));
      case "async":
        if (expression.attributes) this.#visit(expression.attributes);
        return this.#inside({ suspends: awaits(expression.body) }, () => this.#visit(expression.body));
      case "try": {
        const { body, handler, finalizer } = expression;
        this.#visit(body);
        if (handler) this.#visit(handler.body);
        return finalizer && this.#inside({ suspends: false }, () => this.#visit(finalizer));
      }
      case "object":
        if (expression.sort === "actor") this.#checkpoint(expression.members);
        // Whoever holds the object can read its public variables.
        else this.#inside({ suspends: false }, () => this.#readPublic(expression.members));
        break;
      case "call":
        if (!keepsNoCallback(expression)) break;
        return this.#visitWithCallbacks(expression);
    }
    forEachChild(expression, this.#visitor);
  }

  /** A callback that is done with when the call returns is part of the caller's activation. */
  #visitWithCallbacks(call: Call): void {
    const callee = promote(call.callee.type);
    call.arguments.forEach((argument, index) => {
      const formal = callee.kind === "function" ? callee.parameters[index]?.type : undefined;
      const isCallback = argument.kind === "function" && formal && normalize(formal).kind === "function";
      if (isCallback) forEachChild(argument, this.#visitor);
      else this.#visit(argument);
    });
  }

  #readPublic(members: readonly Member[]): void {
    for (const { visibility, statement } of members) {
      if (visibility === "public" && statement.kind === "var") this.#note(this.#readers, statement.binding);
    }
  }

  #checkpoint(members: readonly Member[]): void {
    for (const { statement } of members)
      if (statement.kind === "var") this.#checkpointed.add(statement.binding);
  }

  #note(users: Map<Binding, Set<Activation>>, binding: Binding): void {
    if (binding.mutable)
      users.set(binding, (users.get(binding) ?? new Set<Activation>()).add(this.#activation));
  }

  #inside(activation: Activation, visit: () => void): void {
    const outer = this.#activation;
    this.#activation = activation;
    visit();
    this.#activation = outer;
  }
}

/** A library function with nowhere to keep a callback: it sets no timer, and its result cannot hold one. */
function keepsNoCallback({ callee, signature, spread, attributes }: Call): boolean {
  if (builtinNameOf(callee) === undefined || signature.system || spread || attributes) return false;
  return signature.result.kind !== "parameter" && (isScalar(signature.result) || isUnit(signature.result));
}
