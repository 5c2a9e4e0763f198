import { expect, test } from "vitest";
import { checkMotoko } from "../support/motoko.js";

const files = {
  "library.mo": `module {
    /// @deprecated use \`fresh\`
    public func stale(self : Nat) : Nat = self;
    public func fresh(self : Nat) : Nat = stale(self);
  }`,
};

test.each([
  'import L "library"; L.stale(1)',
  'import L "library"; (1).stale()',
  'import L "library"; let { stale } = L',
  'import { stale } "library"',
])("%s warns, and passes on the advice", (code) => {
  const warnings = checkMotoko(code, { files });
  expect(warnings).toMatchObject([{ code: "M0154", severity: "warning", message: "`stale` is deprecated" }]);
  expect(warnings[0].rendered).toContain("use `fresh`");
});

test("other members, and uses inside the module, do not", () => {
  expect(checkMotoko('import L "library"; L.fresh(1)', { files })).toEqual([]);
});
