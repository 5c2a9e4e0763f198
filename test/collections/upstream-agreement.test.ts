import { beforeAll, describe, expect, test } from "vitest";
import { importUpstream } from "../support/motoko.js";
import { DOMAINS, EQUAL_KEYS, INTEGERS, type Domain } from "./support/domains.js";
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

/** The two ways in which upstream's iterators trap on a map or set that lost entries; ours names the cause. */
const LOST_ENTRY = /^trap: (UNREACHABLE_ERROR.*|A Map or Set lost an entry.*)/;

let builtIn: Library;
let upstream: Library;

beforeAll(async () => {
  builtIn = await loadBuiltIns();
  upstream = await loadLibrary((module) => importUpstream("core", module));
});

function expectAgreement(members: Member[], domain: Domain, scale: number, steps: number): void {
  const worlds = [builtIn, upstream].map((library) => new World(library, domain, scale, scale + steps));
  for (let step = 0; step < steps; step++) {
    for (const world of worlds) {
      exercise(world, members, ({ module, name }) => {
        world.hearsCallbacks = !OWN_CALLBACK_ORDER.includes(`${module}.${name}`);
      });
      world.trace = world.trace.map((line) => line.replace(LOST_ENTRY, "trap: lost entry"));
    }
    expectSameTrace(worlds[0], worlds[1]);
  }
}

function sharedMembersOf(module: string): Member[] {
  return membersOf(module).filter(({ name }) => name in upstream[module]);
}

describe.each(MODULES)("%s agrees with upstream in results, traps and callbacks", (module) => {
  test("on every member that upstream's bundled release has", () => {
    const names = sharedMembersOf(module).map(({ name }) => name);
    expect(names.toSorted()).toEqual(Object.keys(upstream[module]).toSorted());
  });

  test.each(DOMAINS)("with $name", (domain) => {
    const members = sharedMembersOf(module);
    expectAgreement(members, domain, 4, members.length * 12);
    expectAgreement(members, domain, 50, members.length * 2);
  });
});

describe.each(["Map", "Set"])("a %s three levels deep", (module) => {
  test.each([EQUAL_KEYS, INTEGERS])(
    "agrees with upstream while it changes under iterators, with $name",
    (domain) => {
      const members = sharedMembersOf(module).filter(({ name }) =>
        /^(add|remove|(reverse)?(entries|values)(From)?)$/i.test(name),
      );
      expectAgreement(members, domain, 1200, 40);
    },
  );
});
