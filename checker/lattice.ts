// Least common supertypes (`or`, branches) and greatest common subtypes (`and`).
import {
  applied,
  freeParameters,
  instantiate,
  looksSame,
  normalize,
  substitute,
  substitutionOf,
} from "./expand.js";
import { areEquivalent, haveSameConvention, isSubtype, Subtyping } from "./subtype.js";
import {
  ANY,
  INVALID,
  NONE,
  type Field,
  type FunctionType,
  type ObjectType,
  type StructuralType,
  type Tag,
  type Type,
  type TypeDefinition,
  type TypeParameter,
  type VariantType,
} from "./types.js";

/** Combining recursive types can give a recursive type that no declaration names. */
export interface DefinitionHost {
  synthesize(name: string, parameters: readonly TypeParameter[], body: () => Type): TypeDefinition;
}

type Direction = "join" | "meet";

interface Combination {
  readonly direction: Direction;
  readonly left: Type;
  readonly right: Type;
  result?: Type;
  /** Set when the combination turns out to contain itself. */
  name?: Type;
}

/** Deeper than this, the types never repeat and the trivial bound is taken. */
const MAX_NESTED_NAMES = 500;

export function join(left: Type, right: Type, host: DefinitionHost): Type {
  return left === right ? left : new Lattice(host).combine("join", left, right);
}

export function meet(left: Type, right: Type, host: DefinitionHost): Type {
  return left === right ? left : new Lattice(host).combine("meet", left, right);
}

function trivialBound(direction: Direction): Type {
  return direction === "join" ? ANY : NONE;
}

class Lattice {
  readonly #host: DefinitionHost;
  readonly #inProgress: Combination[] = [];

  constructor(host: DefinitionHost) {
    this.#host = host;
  }

  combine(direction: Direction, left: Type, right: Type): Type {
    if (left.kind === "invalid" || right.kind === "invalid") return INVALID;
    // Modules that fit each other can still differ in what they deprecate.
    if (
      direction === "join" &&
      left !== right &&
      [left, right].some(deprecatesFields) &&
      left.kind === "object" &&
      right.kind === "object" &&
      left.sort === right.sort
    )
      return this.#combineObjects(direction, left, right);
    // Preferring an operand keeps its name.
    if (direction === "join" ? isSubtype(right, left) : isSubtype(left, right)) {
      return right.kind === "named" && left.kind !== "named" && areEquivalent(left, right) ? right : left;
    }
    if (direction === "join" ? isSubtype(left, right) : isSubtype(right, left)) return right;
    if (left.kind !== "named" && right.kind !== "named")
      return this.#combineStructures(direction, left, right);
    return this.#combineNamed({ direction, left, right });
  }

  #combineNamed(combination: Combination): Type {
    const { direction, left, right } = combination;
    const earlier = this.#inProgress.find(
      (each) => each.direction === direction && looksSame(each.left, left) && looksSame(each.right, right),
    );
    if (earlier) return (earlier.name ??= this.#nameFor(earlier));
    if (this.#inProgress.length >= MAX_NESTED_NAMES) return trivialBound(direction);
    this.#inProgress.push(combination);
    combination.result = this.#combineStructures(direction, normalize(left), normalize(right));
    this.#inProgress.pop();
    return combination.name ?? combination.result;
  }

  #nameFor(combination: Combination): Type {
    const { direction, left, right } = combination;
    const names = [left, right].map((type) => (type.kind === "named" ? type.definition.name : "Other"));
    const free = [...freeParameters(right, freeParameters(left))];
    const name = names.join(direction === "join" ? "Or" : "And");
    return applied(
      this.#host.synthesize(name, free, () => combination.result ?? trivialBound(direction)),
      free,
    );
  }

  #combineStructures(direction: Direction, left: StructuralType, right: StructuralType): Type {
    const combine = (one: Type, other: Type): Type => this.combine(direction, one, other);
    if (left.kind === "parameter") return direction === "join" ? combine(left.bound, right) : NONE;
    if (right.kind === "parameter") return direction === "join" ? combine(left, right.bound) : NONE;
    if (left.kind === "option" && right.kind === "option") {
      return { kind: "option", payload: combine(left.payload, right.payload) };
    }
    if (left.kind === "weak" && right.kind === "weak")
      return { kind: "weak", target: combine(left.target, right.target) };
    if (left.kind === "array" && right.kind === "array" && !left.mutable && !right.mutable) {
      return { ...left, element: combine(left.element, right.element) };
    }
    if (left.kind === "tuple" && right.kind === "tuple" && left.items.length === right.items.length) {
      return { kind: "tuple", items: left.items.map((item, index) => combine(item, right.items[index])) };
    }
    if (left.kind === "async" && right.kind === "async" && left.delayed === right.delayed) {
      if (left.scope === right.scope) return { ...left, result: combine(left.result, right.result) };
    }
    if (left.kind === "variant" && right.kind === "variant")
      return this.#combineVariants(direction, left, right);
    if (left.kind === "object" && right.kind === "object" && left.sort === right.sort) {
      return this.#combineObjects(direction, left, right);
    }
    if (left.kind === "function" && right.kind === "function" && haveSameConvention(left, right)) {
      return this.#combineFunctions(direction, left, right);
    }
    return trivialBound(direction);
  }

  #combineVariants(direction: Direction, left: VariantType, right: VariantType): Type {
    const tags = merge(left.tags, right.tags, direction === "join", (one, other): Tag => {
      return { type: this.combine(direction, one.type, other.type), bare: one.bare && other.bare };
    });
    return { kind: "variant", tags };
  }

  #combineObjects(direction: Direction, left: ObjectType, right: ObjectType): Type {
    let conflict = false;
    const keepIf = <Member>(agree: boolean, member: Member): Member | undefined => {
      conflict ||= !agree;
      return agree ? member : undefined;
    };
    const fields = merge(left.fields, right.fields, direction === "meet", (one, other): Field | undefined => {
      if (!one.mutable && !other.mutable)
        return { type: this.combine(direction, one.type, other.type), mutable: false };
      return keepIf(one.mutable === other.mutable && areEquivalent(one.type, other.type), one);
    });
    const types = merge(left.types, right.types, direction === "meet", (one, other) =>
      keepIf(new Subtyping().areSameDefinition(one, other), one),
    );
    return conflict && direction === "meet" ? NONE : { kind: "object", sort: left.sort, fields, types };
  }

  #combineFunctions(direction: Direction, left: FunctionType, right: FunctionType): Type {
    const asLeft = substitutionOf(right.typeParameters, left.typeParameters);
    const haveSameBounds = left.typeParameters.every((each, index) =>
      areEquivalent(each.bound, substitute(right.typeParameters[index].bound, asLeft)),
    );
    if (!haveSameBounds) return trivialBound(direction);
    const other = instantiate(right, left.typeParameters, left.scope);
    const opposite = direction === "join" ? "meet" : "join";
    return {
      ...left,
      parameters: left.parameters.map((parameter, index) => ({
        type: this.combine(opposite, parameter.type, other.parameters[index].type),
      })),
      result: this.combine(direction, left.result, other.result),
    };
  }
}

function deprecatesFields(type: Type): boolean {
  return type.kind === "object" && [...type.fields.values()].some((field) => field.deprecation !== undefined);
}

function merge<Member>(
  left: ReadonlyMap<string, Member>,
  right: ReadonlyMap<string, Member>,
  keepUnpaired: boolean,
  combine: (one: Member, other: Member) => Member | undefined,
): Map<string, Member> {
  const merged = new Map(keepUnpaired ? left : []);
  for (const [name, other] of right) {
    const one = left.get(name);
    const member = one ? combine(one, other) : keepUnpaired ? other : undefined;
    if (member) merged.set(name, member);
    else merged.delete(name);
  }
  return merged;
}
