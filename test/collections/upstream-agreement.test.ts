import { beforeAll, describe, expect, test } from "vitest";
import { importUpstream } from "../support/motoko.js";
import { DOMAINS, INTEGERS, type Domain } from "./support/domains.js";
import { exercise, expectSameTrace } from "./support/exercise.js";
import { membersOf, MODULES, type Member } from "./support/signatures.js";
import { loadBuiltIns, loadLibrary, World, type Library } from "./support/world.js";

/** These give upstream's results, but call their callbacks in another order. */
const OWN_CALLBACK_ORDER = [
  "pure/Set.isSubset",
  "pure/Set.equal",
  "pure/RealTimeQueue.contains",
  "pure/RealTimeQueue.map",
];

/** Core 2.6.1 corrected these after the bundled release; newer-behaviour.test.ts has them. */
const CORRECTED_SINCE = /^(pure\/Queue\.pop|List\.(get|range|slice))/;

/** Upstream's iterators trap in several ways on a map or set that lost entries; ours names the cause. */
const LOST_ENTRY =
  /^trap: (UNREACHABLE_ERROR|Natural subtraction underflow|assertion failed|A Map or Set lost an entry).*/;

/** Which of its two messages a List gives depends on spare room, which our copies do not inherit. */
const PAST_THE_END = /^trap: (Array|List) index out of bounds( in get| in put)?$/;

let builtIn: Library;
let upstream: Library;

beforeAll(async () => {
  builtIn = await loadBuiltIns();
  upstream = await loadLibrary((module) => importUpstream("core", module));
});

function expectAgreement(
  members: Member[],
  domain: Domain,
  scale: number,
  steps: number,
  anyTrap?: RegExp,
): void {
  const worlds = [builtIn, upstream].map((library) => new World(library, domain, scale, scale + steps));
  for (let step = 0; step < steps; step++) {
    for (const world of worlds) {
      exercise(world, members, ({ module, name }) => {
        world.hearsCallbacks = !OWN_CALLBACK_ORDER.includes(`${module}.${name}`);
      });
      if (anyTrap) world.trace = world.trace.map((line) => line.replace(anyTrap, "trap"));
    }
    expectSameTrace(worlds[0], worlds[1]);
  }
}

function comparableMembersOf(module: string, names = /./): Member[] {
  return membersOf(module).filter(
    ({ name }) => name in upstream[module] && names.test(name) && !CORRECTED_SINCE.test(`${module}.${name}`),
  );
}

describe.each(MODULES)("%s agrees with upstream in results, traps and callbacks", (module) => {
  const isTree = module === "Map" || module === "Set";
  const hasFastPaths = isTree || module === "Array";

  test("and its signature file yields every member to try", () => {
    expect(membersOf(module).map(({ name }) => name)).toEqual(
      expect.arrayContaining(Object.keys(upstream[module])),
    );
  });

  test.each(DOMAINS.filter(({ isNatural }) => hasFastPaths || !isNatural))("with $name", (domain) => {
    // These show or fill upstream's spare room, so they have tests of their own.
    const members = comparableMembersOf(
      module,
      module === "List" ? /^(?!.*(values|enumerate|reader|fill)$)/i : undefined,
    );
    const anyTrap = isTree ? LOST_ENTRY : module === "List" ? PAST_THE_END : undefined;
    expectAgreement(members, domain, 4, members.length * 7, anyTrap);
    expectAgreement(members, domain, 50, members.length * 2, anyTrap);
  });
});

test.each([
  ["grows under iterators", /^(empty|add|addAll|clear|(reverse)?(values|enumerate))$/i],
  ["shrinks under iterators", /^(fromArray|removeLast|put|(reverse)?(values|enumerate))$/i],
  ["is indexed past its end", /^(empty|add|removeLast|at|put)$/],
  ["is filled or read", /^(add|put|fill|reader)$/],
  ["is shortened while empty", /^(empty|fromArray|filter|clear|addRepeat|truncate|retain)$/],
])("a List that %s agrees with upstream, trap messages included", (_, names) => {
  for (const scale of [2, 20]) expectAgreement(comparableMembersOf("List", names), INTEGERS, scale, 250);
});

test.each(["Map", "Set"])(
  "a %s three levels deep agrees with upstream while it changes under iterators",
  (module) => {
    const members = comparableMembersOf(module, /^(add|remove|(reverse)?(entries|values)(From)?)$/i);
    expectAgreement(members, INTEGERS, 1000, 30, LOST_ENTRY);
  },
);
