import { findField, isOptional, isPrimitive, type CandidType } from "./types.js";

type Pair = readonly [sub: CandidType, sup: CandidType];

/** Candid's subtyping, which decides whether a function or service reference is usable at another type. */
export function isSubtype(sub: CandidType, sup: CandidType): boolean {
  // No rule offers a choice, so the claim holds unless some pair that it needs is refuted outright.
  const pending: Pair[] = [[sub, sup]];
  const assumed = new Map<CandidType, Set<CandidType>>();
  for (const [left, right] of pending) {
    const supertypes = assumed.get(left) ?? new Set();
    if (supertypes.has(right)) continue;
    assumed.set(left, supertypes.add(right));
    if (!reduce(left, right, pending)) return false;
  }
  return true;
}

/** Compares the outermost level, and adds what must hold below it to `pending`. */
function reduce(sub: CandidType, sup: CandidType, pending: Pair[]): boolean {
  const need = (left: CandidType | undefined, right: CandidType | undefined): boolean =>
    left !== undefined && right !== undefined && pending.push([left, right]) > 0;
  const needSequence = (given: readonly CandidType[], wanted: readonly CandidType[]): boolean =>
    wanted.every((type, index) => need(given.at(index), type) || isOptional(type));

  if (isPrimitive(sub, "empty") || isPrimitive(sup, "reserved")) return true;
  switch (sup.kind) {
    case "primitive":
      return isPrimitive(sub, sup.name) || (sup.name === "int" && isPrimitive(sub, "nat"));
    case "opt":
      return true;
    case "vec":
      return sub.kind === "vec" && need(sub.inner, sup.inner);
    case "record":
      return (
        sub.kind === "record" &&
        sup.fields.every(({ id, type }) => need(findField(sub.fields, id)?.type, type) || isOptional(type))
      );
    case "variant":
      return (
        sub.kind === "variant" &&
        sub.fields.every(({ id, type }) => need(type, findField(sup.fields, id)?.type))
      );
    case "func":
      return (
        sub.kind === "func" &&
        sub.annotations.join() === sup.annotations.join() &&
        needSequence(sup.parameters, sub.parameters) &&
        needSequence(sub.results, sup.results)
      );
    case "service":
      return (
        sub.kind === "service" && [...sup.methods].every(([name, type]) => need(sub.methods.get(name), type))
      );
    case "future":
      return false;
  }
}
