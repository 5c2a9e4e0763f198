import type { ObjectType, TypeDefinition } from "../../../checker/types.js";
import { DEPRECATED, describeMembers } from "./describe.js";

/** The collections whose layout is our own, by file, enclosing modules and name. */
export const OPAQUE_TYPES = [
  "Types.List",
  "Types.Map.Map",
  "Types.PriorityQueue.PriorityQueue",
  "Types.Pure.Map.Map",
  "Types.Pure.Set.Set",
  "Types.Queue.Queue",
  "Types.Set.Set",
  "Types.Stack.Stack",
  "RealTimeQueue.Queue",
];

export function pathOf({ module, owners, name }: TypeDefinition): string {
  return [/(\w+)(\.d)?\.mo$/.exec(module.source.path)?.[1], ...owners, name].join(".");
}

function opaqueNameOf(definition: TypeDefinition): string | undefined {
  return OPAQUE_TYPES.find((path) => path === pathOf(definition));
}

/** A line for each member that differs: `added x`, `deprecated x`, `missing x`, or both its types. */
export function differencesBetween(ours: ObjectType, upstream: ObjectType): string[] {
  const [actual, expected] = [describeMembers(ours, opaqueNameOf), describeMembers(upstream, opaqueNameOf)];
  return [...new Set([...actual.keys(), ...expected.keys()])]
    .filter((name) => actual.get(name) !== expected.get(name))
    .map((name) => {
      if (!expected.has(name)) return `added ${name}`;
      if (!actual.has(name)) return `missing ${name}`;
      if (actual.get(name) === DEPRECATED + expected.get(name)) return `deprecated ${name}`;
      return `changed ${name}\n  ours:     ${actual.get(name)}\n  upstream: ${expected.get(name)}`;
    })
    .sort();
}
