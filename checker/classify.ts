// Which types can be sent, kept across upgrades, or shown.
import { componentsOf, expand, looksSame, normalize } from "./expand.js";
import { primitives, type NamedType, type StructuralType, type Type, type TypeDefinition } from "./types.js";

/** `parts` means that the verdict is that of the types inside. */
type Verdict = "yes" | "no" | "parts";

/** More instances of one definition than any well-formed type has. */
const MAX_INSTANCES = 1000;

/** The first type within `root` that `judge` refuses. */
function findOffender(root: Type, judge: (type: StructuralType) => Verdict): Type | undefined {
  const seen = new Map<TypeDefinition, NamedType[]>();
  const pending = [root];
  for (let type = pending.pop(); type !== undefined; type = pending.pop()) {
    if (type.kind === "named") {
      const named = type;
      const instances = seen.get(named.definition) ?? [];
      if (instances.length > MAX_INSTANCES || instances.some((instance) => looksSame(instance, named)))
        continue;
      instances.push(named);
      seen.set(named.definition, instances);
      pending.push(expand(named));
    } else if (type.kind !== "invalid" && type.kind !== "none") {
      const verdict = judge(type);
      if (verdict === "no") return type;
      if (verdict === "parts") for (const component of componentsOf(type)) pending.push(component);
    }
  }
  return undefined;
}

function judgeStable(type: StructuralType): Verdict {
  switch (type.kind) {
    case "primitive":
      return type === primitives.Error ? "no" : "yes";
    case "function":
      return type.sort === "local" ? "no" : "yes";
    case "object":
      return type.sort === "object" ? "parts" : type.sort === "actor" ? "yes" : "no";
    case "parameter":
    case "async":
      return "no";
    default:
      return "parts";
  }
}

function judgeShared(type: StructuralType): Verdict {
  if (type === primitives.Region || type.kind === "weak") return "no";
  if (type.kind === "array" && type.mutable) return "no";
  if (type.kind === "object" && [...type.fields.values()].some((field) => field.mutable)) return "no";
  return judgeStable(type);
}

function judgeShowable(type: StructuralType): Verdict {
  if (type === primitives.Region || type.kind === "any" || type.kind === "function") return "no";
  return type.kind === "object" && type.sort === "actor" ? "no" : judgeStable(type);
}

export function findUnshared(type: Type): Type | undefined {
  return findOffender(type, judgeShared);
}

export function findUnstable(type: Type): Type | undefined {
  return findOffender(type, judgeStable);
}

export function findUnshowable(type: Type): Type | undefined {
  return findOffender(type, judgeShowable);
}

export function isShared(type: Type): boolean {
  return findUnshared(type) === undefined;
}

export function isStable(type: Type): boolean {
  return findUnstable(type) === undefined;
}

export function isUnit(type: Type): boolean {
  const structure = normalize(type);
  return structure.kind === "tuple" && structure.items.length === 0;
}
