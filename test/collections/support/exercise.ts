import { expect } from "vitest";
import type { Member } from "./signatures.js";
import type { World } from "./world.js";

/** Called many times in a row, these grow and shrink a collection through all its shapes. */
const REPEATED = /^(add|insert|swap|remove|delete|take|removeLast|(push|pop)(Front|Back)?)$/;

/** One random member, perhaps repeated, and looks at values that earlier steps made. */
export function exercise(world: World, members: readonly Member[], prepare?: (member: Member) => void): void {
  const repeated = members.filter(({ name }) => REPEATED.test(name));
  const isBurst = repeated.length > 0 && world.random(4) === 0;
  const choices = isBurst ? repeated : members;
  const member = choices[world.random(choices.length)];
  prepare?.(member);
  const copiesWhole = member.result.is === "container" || member.module.startsWith("pure/");
  for (let left = isBurst ? world.random(copiesWhole ? 12 : 4 * world.scale) : 0; left >= 0; left--) {
    world.call(member);
    if (left % 16 === 0) world.revisit();
  }
}

/** Compares what two worlds have written since the last time, showing the call at which they part. */
export function expectSameTrace(actual: World, expected: World): void {
  const [actualLines, expectedLines] = [actual.trace.splice(0), expected.trace.splice(0)];
  if (actualLines.join("\n") === expectedLines.join("\n")) return;
  const parting = [...actualLines, undefined].findIndex((line, index) => line !== expectedLines[index]);
  const around = (lines: string[]) => [lines[0], ...lines.slice(Math.max(parting - 4, 1), parting + 3)];
  expect(around(actualLines)).toEqual(around(expectedLines));
}
