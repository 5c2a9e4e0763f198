import type { Type, TypeDefinition, TypeParameter } from "./types.js";

/** Two bits: the parameter occurs where values come out, and where they go in. */
export type Variance = number;
export const UNUSED = 0;
export const COVARIANT = 1;
export const CONTRAVARIANT = 2;
export const INVARIANT = 3;

const settled = new WeakMap<TypeDefinition, readonly Variance[]>();

/** How a definition's body varies with each of its parameters. */
export function variancesOf(definition: TypeDefinition): readonly Variance[] {
  const known = settled.get(definition);
  if (known) return known;
  // Recursive definitions start unused and rise together until nothing changes.
  const guesses = new Map([[definition, definition.parameters.map(() => UNUSED)]]);
  const lookUp = (other: TypeDefinition): readonly Variance[] => {
    const variances = settled.get(other) ?? guesses.get(other);
    if (variances) return variances;
    const unused = other.parameters.map(() => UNUSED);
    guesses.set(other, unused);
    return unused;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (const [each, guess] of guesses) {
      const next = measure(each.body, each.parameters, lookUp);
      changed ||= next.some((variance, index) => variance !== guess[index]);
      guesses.set(each, next);
    }
  }
  for (const [each, variances] of guesses) settled.set(each, variances);
  return lookUp(definition);
}

/** How `type` varies with each of `parameters`. */
export function variancesIn(type: Type, parameters: readonly TypeParameter[]): Variance[] {
  return measure(type, parameters, variancesOf);
}

function compose(outer: Variance, inner: Variance): Variance {
  if (outer === UNUSED || inner === UNUSED) return UNUSED;
  if (outer === INVARIANT || inner === INVARIANT) return INVARIANT;
  return outer === inner ? COVARIANT : CONTRAVARIANT;
}

function measure(
  root: Type,
  parameters: readonly TypeParameter[],
  lookUp: (definition: TypeDefinition) => readonly Variance[],
): Variance[] {
  const variances = parameters.map(() => UNUSED);
  const visit = (type: Type, position: Variance): void => {
    if (position === UNUSED) return;
    switch (type.kind) {
      case "parameter": {
        const index = parameters.indexOf(type);
        if (index >= 0) variances[index] |= position;
        return;
      }
      case "named":
        return type.arguments.forEach((each, index) =>
          visit(each, compose(position, lookUp(type.definition)[index])),
        );
      case "opaque":
        return visit(type.content, position);
      case "array":
        return visit(type.element, type.mutable ? INVARIANT : position);
      case "option":
        return visit(type.payload, position);
      case "weak":
        return visit(type.target, position);
      case "async":
        return visit(type.result, position);
      case "tuple":
        return type.items.forEach((item) => visit(item, position));
      case "variant":
        return type.tags.forEach((tag) => visit(tag.type, position));
      case "object":
        return type.fields.forEach((field) => visit(field.type, field.mutable ? INVARIANT : position));
      case "function":
        type.typeParameters.forEach((own) => visit(own.bound, INVARIANT));
        type.parameters.forEach((parameter) => visit(parameter.type, compose(position, CONTRAVARIANT)));
        return visit(type.result, position);
    }
  };
  visit(root, COVARIANT);
  return variances;
}
