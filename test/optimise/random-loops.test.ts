// With its literals hidden, a program gives the analysis no bounds, and so computes with bigints.
import { expect, test } from "vitest";
import { Trap } from "../../stdlib/runtime/trap.js";
import { importMotoko, translateMotoko } from "../support/motoko.js";
import { typeErrors } from "../support/typescript.js";
import { LoopWriter } from "./random-loops.js";

const CASES_PER_SEED = 60;
const seeds = Array.from({ length: Number(process.env.RANDOM_LOOPS ?? 2) }, (_, index) => index + 1);

function bodiesOf(seed: number): string[] {
  const writer = new LoopWriter(seed);
  return Array.from({ length: CASES_PER_SEED }, () => writer.body());
}

function moduleOf(bodies: readonly string[], literal: string): string {
  const functions = bodies.map(
    (body, index) =>
      `public func case${index}(fuel : () -> Bool, note : Text -> (), cells : [var Int]) : Text {\n${body.replace(/«(.*?)»/g, literal)}\n};`,
  );
  return `import Int "mo:core/Int"; import Int8 "mo:core/Int8"; import Int64 "mo:core/Int64"; import Nat32 "mo:core/Nat32";
    module { public func hide(value : Int) : Int = value;\n${functions.join("\n")} }`;
}

const IN_SIGHT = "($1 : Int)";
const HIDDEN = "hide($1)";

function outcomeOf(run: (fuel: () => boolean, note: (text: string) => void, cells: bigint[]) => string) {
  let fuel = 12;
  const notes: string[] = [];
  const cells = [0n, 0n, 0n];
  try {
    return {
      result: run(
        () => fuel-- > 0,
        (text) => notes.push(text),
        cells,
      ),
      notes,
      cells,
    };
  } catch (error) {
    if (!(error instanceof Trap)) throw error;
    return { trap: error.message, notes, cells };
  }
}

test.each(seeds)("numbers give the results and traps that bigints do, seed %i", async (seed) => {
  const bodies = bodiesOf(seed);
  const optimised = await importMotoko(moduleOf(bodies, IN_SIGHT));
  const plain = await importMotoko(moduleOf(bodies, HIDDEN));
  let withNumbers = 0;
  bodies.forEach((body, index) => {
    const name = `case${index}`;
    expect(outcomeOf(optimised[name]), body).toEqual(outcomeOf(plain[name]));
    if (/let [abc] = -?\d+;/.test(String(optimised[name]))) withNumbers++;
  });
  expect(withNumbers).toBeGreaterThan(CASES_PER_SEED / 4);
});

test("the optimised loops pass strict tsc", async () => {
  expect(typeErrors(await translateMotoko(moduleOf(seeds.flatMap(bodiesOf), IN_SIGHT)))).toEqual([]);
});
