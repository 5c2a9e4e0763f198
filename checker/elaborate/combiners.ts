// A function whose only parameter is `__record : [(Text, () -> E)]` or `__tuple : [() -> E]` serves as an
// implicit argument for any record or tuple: it gets one delayed result for each part.
import { normalize, promote } from "../expand.js";
import { areEquivalent, isSubtype } from "../subtype.js";
import type { Expression } from "../tree.js";
import { functionOf, primitives, type FunctionType, type Type } from "../types.js";
import type { Candidate } from "./candidates.js";
import type { Synthesis } from "./synthesis.js";

export interface Combiner extends Candidate {
  build(synthesis: Synthesis, resolvePart: (type: Type) => Expression): Expression;
}

interface Part {
  readonly key: string | number;
  readonly type: Type;
}

export function combinerFor(candidate: Candidate, wanted: FunctionType): Combiner | undefined {
  const signature = promote(candidate.type);
  if (
    signature.kind !== "function" ||
    signature.parameters.length !== 1 ||
    signature.typeParameters.length > 0
  )
    return undefined;
  const [{ name, type: listType }] = signature.parameters;
  const list = normalize(listType);
  const [subject, ...others] = wanted.parameters.map((parameter) => parameter.type);
  if (list.kind !== "array" || !subject || !isSubtype(signature.result, wanted.result)) return undefined;
  if (others.length > 1 || !others.every((other) => areEquivalent(other, subject))) return undefined;
  const parts = partsOf(subject, name);
  const thunk = thunkTypeOf(list.element, name === "__record");
  if (!parts || !thunk) return undefined;

  const build: Combiner["build"] = (synthesis, resolvePart) =>
    synthesis.lambda(wanted, (given) => {
      const entries = parts.map(({ key, type }) => {
        const partSignature = functionOf(
          given.map(() => type),
          thunk.result,
        );
        const values = given.map((variable) => synthesis.part(synthesis.use(variable), key, type));
        const delayed = synthesis.lambda(thunk, () =>
          synthesis.call(resolvePart(partSignature), partSignature, values),
        );
        return typeof key === "number"
          ? delayed
          : synthesis.tuple([synthesis.text(key), delayed], list.element);
      });
      return synthesis.call(candidate.refer(synthesis.span), signature, [synthesis.array(entries, listType)]);
    });
  return { ...candidate, build };
}

function partsOf(type: Type, parameterName: string | undefined): Part[] | undefined {
  const structure = promote(type);
  if (parameterName === "__tuple" && structure.kind === "tuple" && structure.items.length > 0) {
    return structure.items.map((item, key) => ({ key, type: item }));
  }
  if (parameterName !== "__record" || structure.kind !== "object" || structure.sort !== "object")
    return undefined;
  return [...structure.fields]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([key, field]) => ({ key, type: field.type }));
}

function thunkTypeOf(element: Type, isLabelled: boolean): FunctionType | undefined {
  let structure = normalize(element);
  if (isLabelled) {
    if (structure.kind !== "tuple" || structure.items.length !== 2) return undefined;
    if (normalize(structure.items[0]) !== primitives.Text) return undefined;
    structure = normalize(structure.items[1]);
  }
  return structure.kind === "function" && structure.parameters.length === 0 ? structure : undefined;
}
