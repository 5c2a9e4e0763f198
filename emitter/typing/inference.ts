// When TypeScript infers by itself the type that Motoko has, so that none need be written.
import { componentsOf, expand, freeParameters, looksSame, normalize, promote } from "../../checker/expand.js";
import { areEquivalent } from "../../checker/subtype.js";
import type { Call, Expression, FunctionExpression } from "../../checker/tree.js";
import type { ObjectType, Type, TypeParameter } from "../../checker/types.js";
import { withoutBraces } from "../checked-tree.js";
import { canBeNull, isScalar, isUnion, primitiveOf } from "./representation.js";

export function isSameType(left: Type, right: Type): boolean {
  return looksSame(left, right) || areEquivalent(left, right);
}

/** Whether TypeScript gives the expression's translation the translation of `type`, with no context to help. */
export function isInferredAs(expression: Expression, type: Type): boolean {
  if (type.kind !== "parameter" && isScalar(type)) return true;
  const inner = withoutBraces(expression);
  switch (inner.kind) {
    case "annotated":
      return isInferredAs(inner.operand, type);
    case "pipe":
      return isInferredAs(inner.body, type);
    case "array": {
      const array = normalize(type);
      if (array.kind !== "array" || inner.elements.length === 0) return false;
      return inner.elements.every((element) => isInferredInside(element, array.element));
    }
    case "record": {
      const record = normalize(type);
      if (type.kind === "named" || record.kind !== "object" || inner.bases.length > 1) return false;
      const [base] = inner.bases;
      if (
        base &&
        (base.type.kind === "parameter" || !isInferredAs(base, base.type) || !isSameType(inner.type, type))
      )
        return false;
      if (!base && record.fields.size !== inner.fields.length) return false;
      return inner.fields.every(({ name, value }) =>
        isInferredInside(value, record.fields.get(name)?.type ?? type),
      );
    }
    case "object": {
      const hasNoUnions = [...inner.type.fields.values()].every((field) => !isUnion(field.type));
      return (inner.sort !== "object" || hasNoUnions) && isSameType(inner.type, type);
    }
    case "literal":
      return primitiveOf(type) === "Blob";
    case "variable":
    case "field":
    case "projection":
    case "index":
    case "builtinMethod":
    case "call":
    case "function":
    case "toCandid":
    case "fromCandid":
    case "actorReference":
    case "systemConstructor":
    case "unwrap":
    case "await":
      return isSameType(inner.type, type);
    default:
      return false;
  }
}

/** A variable of a union type may have been narrowed, and a container would keep the narrow type. */
function isInferredInside(expression: Expression, type: Type): boolean {
  return isInferredAs(expression, type) && (expression.kind === "call" || !isUnion(type));
}

export function hasWrittenTypes({ parameters }: FunctionExpression): boolean {
  return parameters.every((parameter) => parameter.annotated);
}

/** Whether the arguments alone lead TypeScript to the call's type arguments. */
export function infersTypeArguments(call: Call): boolean {
  const callee = promote(call.callee.type);
  if (callee.kind !== "function" || call.spread) return false;
  return callee.typeParameters.every((parameter, position) => {
    const unknown = new Unknown(parameter, call.typeArguments[position], callee.result);
    const evidence = call.arguments
      .map((argument, index) => ({ argument, formal: callee.parameters[index].type }))
      .filter(({ formal }) => unknown.occursIn(formal));
    return (
      evidence.every(({ argument, formal }) => unknown.isUndisturbedBy(argument, formal)) &&
      evidence.some(({ argument, formal }) => unknown.isSettledBy(argument, formal))
    );
  });
}

/** A type parameter of the callee, and the type that TypeScript must find for it. */
class Unknown {
  readonly #parameter: TypeParameter;
  readonly #solution: Type;
  /** TypeScript infers `1n` rather than `bigint` for a parameter that the call returns. */
  readonly #keepsLiterals: boolean;

  constructor(parameter: TypeParameter, solution: Type, result: Type) {
    this.#keepsLiterals =
      (result.kind === "option" ? result.payload : result) === parameter && isScalar(solution);
    this.#parameter = parameter;
    this.#solution = solution;
  }

  occursIn(type: Type): boolean {
    return freeParameters(type).has(this.#parameter);
  }

  /** A literal that needs a context, such as a tuple, would suggest a wrong type. */
  isUndisturbedBy(argument: Expression, formal: Type): boolean {
    if (argument.kind === "literal" && formal !== this.#parameter) return true;
    const actual = promote(argument.type);
    if (actual.kind === "function" && actual.typeParameters.length > 0) return false;
    return isInferredAs(argument, argument.type);
  }

  isSettledBy(argument: Expression, formal: Type): boolean {
    const mayBeNarrower = isUnion(this.#solution) || (this.#keepsLiterals && argument.kind !== "binary");
    if (formal === this.#parameter && argument.kind !== "call" && mayBeNarrower) return false;
    if (argument.kind === "literal" && formal !== this.#parameter) return false;
    if (argument.kind === "function" && !hasWrittenTypes(argument)) {
      const expected = normalize(formal);
      if (expected.kind !== "function" || expected.parameters.some(({ type }) => this.occursIn(type)))
        return false;
    }
    return this.#matches(formal, argument.type);
  }

  #matches(formal: Type, actual: Type): boolean {
    if (formal === this.#parameter) return isSameType(actual, this.#solution);
    if (formal.kind === "named" && actual.kind === "named") {
      if (formal.definition === actual.definition)
        return this.#matchesAny(formal.arguments, actual.arguments);
      // Libraries give one type several names.
      const [formalBody, actualBody] = [expand(formal), expand(actual)];
      if (formalBody.kind === "named") return this.#matches(formalBody, actual);
      return actualBody.kind === "named" && this.#matches(formal, actualBody);
    }
    if (formal.kind === "named")
      return actual.kind === "object" && this.#matchesIterator(normalize(formal), actual);
    if (formal.kind === "option" && actual.kind === "option") {
      return (
        (this.#solution.kind === "parameter" || !canBeNull(this.#solution)) &&
        this.#matches(formal.payload, actual.payload)
      );
    }
    if (formal.kind === "function" && actual.kind === "function") {
      if (this.#matches(formal.result, actual.result)) return true;
      // What a callback accepts is only an upper limit, which says enough for a scalar.
      const typesOf = ({ parameters }: typeof formal): Type[] => parameters.map(({ type }) => type);
      return isScalar(this.#solution) && this.#matchesAny(typesOf(formal), typesOf(actual));
    }
    const isContainer = formal.kind === "array" || formal.kind === "tuple";
    if (!isContainer || normalize(actual).kind !== formal.kind) return false;
    return this.#matchesAny(componentsOf(formal), componentsOf(normalize(actual)));
  }

  /** The type of `array.values()` has no name. */
  #matchesIterator(formal: Type, actual: ObjectType): boolean {
    const [wanted, given] = [
      formal.kind === "object" ? formal.fields.get("next") : undefined,
      actual.fields.get("next"),
    ];
    return wanted !== undefined && given !== undefined && this.#matches(wanted.type, given.type);
  }

  #matchesAny(formals: readonly Type[], actuals: readonly Type[]): boolean {
    return formals.some((formal, index) => index < actuals.length && this.#matches(formal, actuals[index]));
  }
}
