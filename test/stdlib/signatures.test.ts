// Our signature files against upstream's source, both read by our checker.
import { describe, expect, test } from "vitest";
import { isShared, isStable } from "../../checker/classify.js";
import { applied } from "../../checker/expand.js";
import { isSubtype } from "../../checker/subtype.js";
import { functionOf, primitives, UNIT, type Type, type TypeDefinition } from "../../checker/types.js";
import { nodeLibrary } from "../../toolkit/node-library.js";
import { upstreamSources } from "../support/upstream.js";
import { differencesBetween, OPAQUE_TYPES, pathOf } from "./signatures/differences.js";
import { ADDED_MODULES, FROM_PREVIEWS, NEWER_IN_CORE } from "./signatures/expected.js";
import { importedModule, moduleTypeOf } from "./signatures/modules.js";

describe.each(["core", "base"] as const)("the signatures of %s", (library) => {
  const names = Object.keys(upstreamSources(library))
    .filter((file) => !file.startsWith("internal/"))
    .map((file) => file.replace(/\.mo$/, ""));

  test("cover every module", () => {
    expect(nodeLibrary.list(library)).toEqual([...names, ...ADDED_MODULES[library]].sort());
  });

  test.each(names)("match upstream's %s", (name) => {
    const path = `${library}/${name}`;
    const expected = [...(NEWER_IN_CORE[path] ?? []), ...(FROM_PREVIEWS[path] ?? [])].sort();
    expect(differencesBetween(moduleTypeOf(`mo:${path}`), moduleTypeOf(`mo:upstream-${path}`))).toEqual(
      expected,
    );
  });
});

/** All that a program can learn about a type without looking inside it. */
function traitsOf(definition: TypeDefinition) {
  const of = (argument: Type, position?: number) =>
    applied(
      definition,
      definition.parameters.map((_, index) => ((position ?? index) === index ? argument : primitives.Nat)),
    );
  const [ofNat, ofFunctions] = [of(primitives.Nat), of(functionOf([], UNIT))];
  return {
    covariant: definition.parameters.map((_, position) => isSubtype(ofNat, of(primitives.Int, position))),
    contravariant: definition.parameters.map((_, position) => isSubtype(of(primitives.Int, position), ofNat)),
    shared: [isShared(ofNat), isShared(ofFunctions)],
    stable: [isStable(ofNat), isStable(ofFunctions)],
  };
}

test.each(OPAQUE_TYPES)("the opaque %s has upstream's variance, sharedness and stability", (path) => {
  const [ours, upstream] = ["core", "upstream-core"].map((library) =>
    ["Types", "pure/RealTimeQueue"]
      .flatMap((name) => importedModule(`mo:${library}/${name}`).definitions)
      .find((definition) => pathOf(definition) === path)!,
  );
  expect(ours.body.kind).toBe("opaque");
  expect(traitsOf(ours)).toEqual(traitsOf(upstream));
});
