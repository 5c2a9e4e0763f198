import { expect, test } from "vitest";
import { emitModule } from "../../emitter/index.js";
import { loadMotoko, runMotoko } from "../support/motoko.js";
import { reference } from "../support/reference.js";
import { typeErrors } from "../support/typescript.js";
import { randomProgram } from "./random-programs.js";

const seeds = Array.from({ length: Number(process.env.RANDOM_PROGRAMS ?? 12) }, (_, seed) => seed);

test.each(seeds)("program %i prints what the reference interpreter prints", async (seed) => {
  const program = randomProgram(seed);
  reference.write("main.mo", program);
  const output = reference.run("main.mo").stdout.replace(/\(\) : \(\)\n$/, "");
  expect(output).not.toBe("");
  expect(await runMotoko(program)).toEqual({ output });
});

test("their translations pass strict tsc", () => {
  const files = seeds.map((seed) => {
    const { checked } = loadMotoko(randomProgram(seed)).main;
    const { code } = emitModule(checked!, { format: "typescript", journaled: false, specifierOf: () => "" });
    return [`program-${seed}.ts`, code];
  });
  expect(typeErrors(Object.fromEntries(files))).toEqual([]);
});
