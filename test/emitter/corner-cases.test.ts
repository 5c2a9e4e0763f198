import { describe, expect, test } from "vitest";
import { runMotoko, translateMotoko } from "../support/motoko.js";
import { typeErrors } from "../support/typescript.js";
import { CORNER_CASES, LIBRARIES } from "./corner-cases.js";

const cases = Object.entries(CORNER_CASES);

describe("runs", () => {
  test.each(cases)("%s", async (_, program) => {
    const finished = `${program}\nPrim.debugPrint("end");`;
    const result = await runMotoko(`import Prim "mo:⛔";${finished}`, { files: LIBRARIES });
    expect(result).toEqual({ output: "end\n" });
  });
});

test("the translations pass strict tsc", async () => {
  const files: Record<string, string> = {};
  for (const [name, program] of cases) {
    const { "main.ts": main, ...imported } = await translateMotoko(program, { files: LIBRARIES });
    Object.assign(files, imported, { [`${name.replace(/\W+/g, "-")}.ts`]: main });
  }
  expect(Object.keys(files)).toHaveLength(cases.length + Object.keys(LIBRARIES).length);
  expect(typeErrors(files)).toEqual([]);
});
