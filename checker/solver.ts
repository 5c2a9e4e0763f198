// Finds type arguments for a generic function from what must be a subtype of what.
import { freeParameters, instantiate, normalize, renameParameters, substitute } from "./expand.js";
import { join, meet, type DefinitionHost } from "./lattice.js";
import { isSubtype, Subtyping } from "./subtype.js";
import { NONE, primitives, type FunctionType, type Type, type TypeParameter } from "./types.js";
import { CONTRAVARIANT, COVARIANT, INVARIANT, UNUSED, type Variance } from "./variance.js";

export interface Bounds {
  lower: Type;
  upper: Type;
  isConstrained: boolean;
}

export class Solver extends Subtyping {
  /** Fresh stand-ins for the function's type parameters, which a recursive call's arguments may mention. */
  readonly unknowns: readonly TypeParameter[];
  /** The function's type in terms of the unknowns. */
  readonly signature: FunctionType;
  readonly solution = new Map<TypeParameter, Type>();
  readonly #bounds = new Map<Type, Bounds>();
  readonly #host: DefinitionHost;

  constructor(type: FunctionType, host: DefinitionHost, asyncScope?: Type) {
    super();
    this.unknowns = renameParameters(type.typeParameters, new Map());
    this.signature = instantiate(type, this.unknowns, asyncScope);
    this.#host = host;
    for (const unknown of this.unknowns)
      this.#bounds.set(unknown, { lower: NONE, upper: unknown.bound, isConstrained: false });
  }

  /** Whether a bound mentions another of the parameters, which the solver cannot follow. */
  get hasOpenBound(): boolean {
    return this.unknowns.some(({ bound }) => bound.kind !== "any" && this.unknownsIn(bound).length > 0);
  }

  boundsOf(unknown: TypeParameter): Readonly<Bounds> {
    return this.#bounds.get(unknown) as Bounds;
  }

  /** Those not yet solved. */
  unknownsIn(type: Type): TypeParameter[] {
    const free = freeParameters(type);
    return this.unknowns.filter((unknown) => free.has(unknown) && !this.solution.has(unknown));
  }

  /** `type` with the unknowns solved so far put in. */
  apply(type: Type): Type {
    return substitute(type, this.solution);
  }

  protected override constrain(left: Type, right: Type): boolean | undefined {
    if (left.kind !== "parameter" && right.kind !== "parameter") return undefined;
    const below = this.#bounds.get(right);
    if (below)
      return this.#isDenotable(left) && this.#narrow(below, join(below.lower, left, this.#host), below.upper);
    const above = this.#bounds.get(left);
    return (
      above &&
      this.#isDenotable(right) &&
      this.#narrow(above, above.lower, meet(above.upper, right, this.#host))
    );
  }

  #isDenotable(type: Type): boolean {
    return (
      this.opened.length === 0 ||
      ![...freeParameters(type)].some((parameter) => this.opened.includes(parameter))
    );
  }

  #narrow(bounds: Bounds, lower: Type, upper: Type): boolean {
    if (!isSubtype(lower, upper)) return false;
    bounds.lower = lower;
    bounds.upper = upper;
    bounds.isConstrained = true;
    return true;
  }

  /** Whether the bounds leave only one choice. */
  isPinned(unknown: TypeParameter): boolean {
    const { lower, upper, isConstrained } = this.boundsOf(unknown);
    return isConstrained && isSubtype(upper, lower);
  }

  /** Makes the choice that gives the most useful result, in which the unknown has `variance`. False if none does. */
  solve(unknown: TypeParameter, variance: Variance): boolean {
    const choice = this.#choose(unknown, variance);
    if (choice) this.solution.set(unknown, choice);
    return choice !== undefined;
  }

  #choose(unknown: TypeParameter, variance: Variance): Type | undefined {
    const { lower, upper } = this.boundsOf(unknown);
    if (variance === COVARIANT || this.isPinned(unknown)) return lower;
    if (variance === CONTRAVARIANT) return upper;
    const isUnboundedBelow = normalize(lower).kind === "none";
    const isUnboundedAbove = normalize(upper).kind === "any";
    if (variance !== INVARIANT) return isUnboundedBelow && !isUnboundedAbove ? upper : lower;
    if (isUnboundedAbove && isExtreme(lower, "greatest")) return lower;
    return isUnboundedBelow && isExtreme(upper, "least") ? upper : undefined;
  }

  /** Solves what is left, with no preference, and gives the type arguments. */
  finish(): Type[] {
    for (const unknown of this.unknowns) if (!this.solution.has(unknown)) this.solve(unknown, UNUSED);
    return this.unknowns.map((unknown) => this.apply(unknown));
  }
}

/** Whether only Any lies above `type`, or only None below it, so that choosing it loses nothing. */
function isExtreme(type: Type, end: "greatest" | "least", depth = 0): boolean {
  const isSame = (part: Type): boolean => isExtreme(part, end, depth + 1);
  const structure = normalize(type);
  // Only a recursive type gets this deep, and each turn of it has been judged by then.
  if (depth > 12) return true;
  switch (structure.kind) {
    case "primitive":
      return end === "least"
        ? structure !== primitives.Int
        : structure !== primitives.Nat && structure !== primitives.Null;
    case "parameter":
      return end === "least" || structure.bound.kind === "any";
    case "array":
      return structure.mutable || isSame(structure.element);
    case "opaque":
      return isSame(structure.content);
    case "option":
      return end === "greatest" && isSame(structure.payload);
    case "tuple":
      return structure.items.every(isSame);
    case "async":
      return isSame(structure.result);
    case "function": {
      const opposite = end === "least" ? "greatest" : "least";
      return (
        isSame(structure.result) &&
        structure.parameters.every((each) => isExtreme(each.type, opposite, depth + 1))
      );
    }
    default:
      return structure.kind === (end === "least" ? "none" : "any");
  }
}
