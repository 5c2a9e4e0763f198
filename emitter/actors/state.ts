import type { Binding, Statement } from "../../checker/tree.js";
import type { Context } from "../context.js";
import type * as Ts from "../ts/tree.js";
import type { LastingVariables } from "./lasting-variables.js";

export const REPLICA = "mo2ts/replica";

export function replica(context: Context, name: string): Ts.Expression {
  return context.runtime(name, REPLICA);
}

/** The parameters through which the declarations of an actor, or of a mixin, reach their canister. */
export interface ActorScope {
  readonly self: Ts.Name;
  readonly stable: Ts.Name;
}

/** What lowering one module has learnt about its actors. */
export class ActorState {
  /** The scope of each stable variable. */
  readonly stable = new Map<Binding, ActorScope>();
  /** The function behind each method. Naming the method elsewhere sends a message instead. */
  readonly implementations = new Map<Binding, Ts.Expression>();
  /** For each `include`, the constant that holds the mixin's members. */
  readonly includes = new Map<Statement, { readonly name: Ts.Name; readonly scope: ActorScope }>();
  /** The function to call before each write to a variable. */
  readonly barriers = new Map<Binding, Ts.Name>();
  lasting: LastingVariables | undefined;
}
