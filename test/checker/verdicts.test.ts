import { describe, expect, test } from "vitest";
import { checkMotoko } from "../support/motoko.js";
import { referenceErrors } from "../support/reference.js";
import { VERDICTS } from "./verdicts.js";

describe.each(Object.entries(VERDICTS))("%s", (_, cases) => {
  test.each(cases)("%s: %s", (code, program) => {
    const error = checkMotoko(program).find(({ severity }) => severity === "error");
    expect(error?.code ?? "ok", error?.rendered).toBe(code);
    expect(referenceErrors(program)[0]?.code ?? "ok", "the reference's verdict").toBe(code);
  });
});
