// Structural subtyping over recursive types.
import {
  applied,
  expand,
  instantiate,
  looksSame,
  renameParameters,
  substitute,
  substitutionOf,
} from "./expand.js";
import {
  primitives,
  type FunctionType,
  type NamedType,
  type ObjectType,
  type StructuralType,
  type Type,
  type TypeDefinition,
  type TypeParameter,
} from "./types.js";
import { CONTRAVARIANT, COVARIANT, variancesOf } from "./variance.js";

/** Past this many nested expansions a comparison is given up: the types never repeat. */
const MAX_EXPANSIONS = 4000;

export function isSubtype(subtype: Type, supertype: Type): boolean {
  return subtype === supertype || new Subtyping().holds(subtype, supertype);
}

export function areEquivalent(left: Type, right: Type): boolean {
  return left === right || new Subtyping().holdsBothWays(left, right);
}

/** The innermost place where one type fails to fit another. */
export type Mismatch =
  | { readonly kind: "types"; readonly found: Type; readonly expected: Type }
  | { readonly kind: "missingField" | "missingType" | "mutability" | "extraTag"; readonly name: string }
  | { readonly kind: "undecided" };

/** One comparison. A subclass can treat some type parameters as unknowns. */
export class Subtyping {
  mismatch: Mismatch | undefined;
  /** The type parameters of the generic functions being compared. */
  protected readonly opened: TypeParameter[] = [];
  #assumptions: Map<TypeDefinition, [Type, Type][]> | undefined;
  #expansions = 0;
  #reversals = 0;

  holds(left: Type, right: Type): boolean {
    if (left === right) return true;
    const holds = this.constrain(left, right) ?? this.#compare(left, right);
    if (!holds) this.mismatch ??= { kind: "types", found: left, expected: right };
    return holds;
  }

  holdsBothWays(left: Type, right: Type): boolean {
    return this.holds(left, right) && this.#holdsReversed(left, right);
  }

  /** Decides the pair if either side is an unknown. */
  protected constrain(_left: Type, _right: Type): boolean | undefined {
    return undefined;
  }

  #holdsReversed(left: Type, right: Type): boolean {
    this.#reversals++;
    const holds = this.holds(right, left);
    this.#reversals--;
    return holds;
  }

  #fail(mismatch: Mismatch): false {
    this.mismatch ??= mismatch;
    return false;
  }

  #compare(left: Type, right: Type): boolean {
    if (left.kind === "none" || left.kind === "invalid" || right.kind === "any" || right.kind === "invalid")
      return true;
    if (left.kind === "named") {
      if (right.kind === "named" && left.definition === right.definition)
        return this.#compareArguments(left, right);
      return this.#isAssumed(left.definition, left, right) || this.#compareExpanded(expand(left), right);
    }
    if (right.kind === "named") {
      // Unless the sides have been swapped, a cycle also passes through a name on the left.
      if (this.#reversals > 0 && this.#isAssumed(right.definition, left, right)) return true;
      return this.#compareExpanded(left, expand(right));
    }
    return left.kind === "parameter" ? this.holds(left.bound, right) : this.#compareStructures(left, right);
  }

  #compareExpanded(left: Type, right: Type): boolean {
    if (this.#expansions >= MAX_EXPANSIONS) return this.#fail({ kind: "undecided" });
    this.#expansions++;
    const holds = this.holds(left, right);
    this.#expansions--;
    return holds;
  }

  /** A pair met before is taken to hold: if it does not, the whole comparison fails anyway. */
  #isAssumed(definition: TypeDefinition, left: Type, right: Type): boolean {
    this.#assumptions ??= new Map();
    const pairs = this.#assumptions.get(definition) ?? [];
    if (pairs.some((pair) => looksSame(pair[0], left) && looksSame(pair[1], right))) return true;
    pairs.push([left, right]);
    this.#assumptions.set(definition, pairs);
    return false;
  }

  #compareArguments(left: NamedType, right: NamedType): boolean {
    return left.arguments.every((argument, index) => {
      const other = right.arguments[index];
      if (argument === other) return true;
      const variance = variancesOf(left.definition)[index];
      if (variance & COVARIANT && !this.holds(argument, other)) return false;
      return !(variance & CONTRAVARIANT) || this.#holdsReversed(argument, other);
    });
  }

  #compareStructures(left: StructuralType, right: StructuralType): boolean {
    switch (left.kind) {
      case "primitive":
        return left === primitives.Nat
          ? right === primitives.Int
          : left === primitives.Null && right.kind === "option";
      case "option":
        return right.kind === "option" && this.holds(left.payload, right.payload);
      case "weak":
        return right.kind === "weak" && this.holds(left.target, right.target);
      case "opaque":
        return right.kind === "opaque" && left.name === right.name && this.holds(left.content, right.content);
      case "array":
        return (
          right.kind === "array" &&
          left.mutable === right.mutable &&
          this.#compareSlots(left.element, right.element, left.mutable)
        );
      case "tuple":
        return (
          right.kind === "tuple" &&
          left.items.length === right.items.length &&
          left.items.every((item, index) => this.holds(item, right.items[index]))
        );
      case "async":
        return (
          right.kind === "async" &&
          left.delayed === right.delayed &&
          this.holdsBothWays(left.scope, right.scope) &&
          this.holds(left.result, right.result)
        );
      case "variant":
        if (right.kind !== "variant") return false;
        for (const [name, tag] of left.tags) {
          const other = right.tags.get(name);
          if (!other) return this.#fail({ kind: "extraTag", name });
          if (!this.holds(tag.type, other.type)) return false;
        }
        return true;
      case "object":
        return right.kind === "object" && left.sort === right.sort && this.#compareObjects(left, right);
      case "function":
        return (
          right.kind === "function" && haveSameConvention(left, right) && this.#compareFunctions(left, right)
        );
      default:
        return false;
    }
  }

  #compareSlots(left: Type, right: Type, mutable: boolean): boolean {
    return mutable ? this.holdsBothWays(left, right) : this.holds(left, right);
  }

  #compareObjects(left: ObjectType, right: ObjectType): boolean {
    for (const [name, wanted] of right.fields) {
      const field = left.fields.get(name);
      if (field === wanted) continue;
      if (!field) return this.#fail({ kind: "missingField", name });
      if (field.mutable !== wanted.mutable) return this.#fail({ kind: "mutability", name });
      if (!this.#compareSlots(field.type, wanted.type, field.mutable)) return false;
    }
    for (const [name, wanted] of right.types) {
      const definition = left.types.get(name);
      if (!definition) return this.#fail({ kind: "missingType", name });
      if (!this.areSameDefinition(definition, wanted)) return false;
    }
    return true;
  }

  areSameDefinition(left: TypeDefinition, right: TypeDefinition): boolean {
    if (left === right) return true;
    const { parameters } = left;
    return (
      this.#haveSameBounds(parameters, right.parameters) &&
      this.holdsBothWays(applied(left, parameters), applied(right, parameters))
    );
  }

  #haveSameBounds(left: readonly TypeParameter[], right: readonly TypeParameter[]): boolean {
    if (left.length !== right.length) return false;
    const asLeft = substitutionOf(right, left);
    return left.every((each, index) =>
      this.holdsBothWays(each.bound, substitute(right[index].bound, asLeft)),
    );
  }

  #compareFunctions(left: FunctionType, right: FunctionType): boolean {
    if (left.typeParameters.length === 0 && !left.scope && !right.scope)
      return this.#compareSignatures(left, right);
    const fresh = renameParameters(left.typeParameters, new Map());
    const scope = left.scope ?? right.scope;
    this.opened.push(...fresh);
    const holds =
      this.#haveSameBounds(fresh, right.typeParameters) &&
      this.#compareSignatures(instantiate(left, fresh, scope), instantiate(right, fresh, scope));
    this.opened.length -= fresh.length;
    return holds;
  }

  #compareSignatures(left: FunctionType, right: FunctionType): boolean {
    return (
      left.parameters.every((parameter, index) =>
        this.#holdsReversed(parameter.type, right.parameters[index].type),
      ) && this.holds(left.result, right.result)
    );
  }
}

/** Whether two functions are called the same way, without which neither is a subtype of the other. */
export function haveSameConvention(left: FunctionType, right: FunctionType): boolean {
  return (
    left.sort === right.sort &&
    takesCapability(left) === takesCapability(right) &&
    left.typeParameters.length === right.typeParameters.length &&
    left.parameters.length === right.parameters.length &&
    left.resultArity === right.resultArity
  );
}

/** Whether a caller must hold the system or the send capability. */
export function takesCapability(type: FunctionType): boolean {
  return type.system || type.scope !== undefined;
}
