import { expect } from "vitest";
import { beginRecording, commit, rollBack } from "../../../stdlib/runtime/journal.js";
import { seeded } from "../../collections/support/world.js";
import type { Untyped } from "../../support/motoko.js";
import { membersOf, type Member } from "./members.js";
import { Session, type Scenario } from "./session.js";

const spread = (rank: number) => Math.imul(rank + 1, 0x9e3779b1) >>> 0;

/** Raise it to search further by hand. */
const ROUNDS = Number(process.env.BASE_ROUNDS ?? 1);

const SCENARIOS: Scenario[] = Array.from({ length: ROUNDS }, (_, round) =>
  [
    { scale: 3, hashOfRank: spread },
    { scale: 12, hashOfRank: (rank: number) => rank },
    { scale: 40, hashOfRank: spread },
    { scale: 25, hashOfRank: (rank: number) => ((rank % 5) << 29) >>> 0 },
  ].map((scenario, index) => ({ ...scenario, seed: 4 * round + index })),
).flat();

export function importBuiltIn(path: string): Promise<Untyped> {
  return import(/* @vite-ignore */ `../../../stdlib/${path}.ts`);
}

function expectSameTrace(actual: Session, expected: Session): void {
  const [ours, theirs] = [actual.trace.splice(0), expected.trace.splice(0)];
  if (ours.join("\n") === theirs.join("\n")) return;
  const parting = [...ours, undefined].findIndex((line, index) => line !== theirs[index]);
  const around = (lines: string[]) => [
    lines.slice(0, parting + 1).findLast((line) => line.startsWith("call")),
    ...lines.slice(Math.max(parting - 2, 0), parting + 2),
  ];
  expect(around(ours)).toEqual(around(theirs));
}

/** The members of the built-in module at `path` that `isCompared` picks all behave as `upstream`'s. */
export async function expectAgreement(
  path: string,
  upstream: Untyped,
  isCompared = (_: Member) => true,
): Promise<void> {
  const members = membersOf(path).filter(isCompared);
  const builtIn = await importBuiltIn(path);
  const untried = new Set(members);
  for (const scenario of SCENARIOS) {
    const [actual, expected] = [new Session(builtIn, scenario), new Session(upstream, scenario)];
    for (let step = 0; step < 40 + 5 * members.length; step++) {
      actual.step(members);
      expected.step(members);
      expectSameTrace(actual, expected);
    }
    actual.returned.forEach((member) => untried.delete(member));
  }
  expect([...untried].map(({ path }) => path.join("."))).toEqual([]);
}

/** Steps that are rolled back leave no trace in the steps that follow. */
export async function expectRollback(path: string, isUsed = (_: Member) => true): Promise<void> {
  const members = membersOf(path).filter(isUsed);
  const module = await importBuiltIn(path);
  for (const scenario of SCENARIOS) {
    const [actual, expected] = [new Session(module, scenario), new Session(module, scenario)];
    const doomed = seeded(~scenario.seed);
    for (let step = 0; step < 40 + members.length; step++) {
      const { random, kept } = actual;
      actual.random = doomed;
      beginRecording();
      for (let left = doomed(4); left > 0; left--) actual.step(members);
      rollBack();
      Object.assign(actual, { random, kept, trace: [] });
      if (step % 2 === 0) beginRecording();
      actual.step(members);
      commit();
      expected.step(members);
      expectSameTrace(actual, expected);
    }
  }
}
