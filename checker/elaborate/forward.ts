// moc types a block in order: first its types and classes, then each value from those before it. We
// work types out on demand and could do more, so these rules find the uses that moc cannot type.
import { LazyField, promote } from "../expand.js";
import type { Field } from "../types.js";
import type { Context, Inference } from "./context.js";
import type { Phase } from "./file-state.js";
import type { Scope, Variable } from "./scope.js";

const BEFORE_ALL_VALUES = -1;

/** An object literal's public member. */
export class MemberField extends LazyField {
  readonly variable: Variable;

  constructor(variable: Variable, deprecation: string | undefined) {
    super({ mutable: variable.mutable, deprecation }, () => variable.type);
    this.variable = variable;
  }
}

/** For the initialiser of the declaration at `position` of the current block. */
export function inferringValue(context: Context, position: number): Context {
  return { ...context, inference: { scope: context.scope, position, outer: context.inference } };
}

/** For a type or class, which is typed before any value of its block or of the named objects around it. */
export function inferringType(context: Context): Context {
  let inference: Inference | undefined = context.inference;
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.owner?.scope) {
    inference = { scope, position: BEFORE_ALL_VALUES, outer: inference };
  }
  return { ...context, inference };
}

export function isForward(variable: Variable, context: Context): boolean {
  return comesLater(variable, context) === true && !isKnownEarly(variable);
}

export function isForwardMember(field: Field, context: Context): boolean {
  if (!context.inference || !(field instanceof MemberField)) return false;
  for (let owner = field.variable.scope.owner; owner; owner = owner.scope.owner) {
    const isLater = comesLater(owner, context);
    if (isLater !== undefined) return isLater && !isKnownEarly(field.variable);
  }
  return false;
}

/** Undefined if no declaration of the variable's block is being inferred. */
function comesLater({ origin, scope }: Variable, context: Context): boolean | undefined {
  if (!origin) return false;
  for (let inference = context.inference; inference; inference = inference.outer) {
    if (inference.scope === scope) return origin.start >= inference.position;
  }
  return undefined;
}

/** Objects are outlined along with the types, since paths to types go through them. */
function isKnownEarly(variable: Variable): boolean {
  const { origin } = variable;
  if (!origin || origin.form === "object") return true;
  if (origin.form !== "path" || (origin.isSettling && !variable.hasType)) return false;
  const { kind } = promote(variable.type);
  return kind === "object" || kind === "invalid";
}

export function phaseOf(context: Context, stage: Phase["stage"]): Phase {
  let blockStart = context.scope.start;
  for (let each = context.inference; each; each = each.outer)
    blockStart = Math.min(blockStart, each.scope.start);
  return { blockStart, stage };
}
