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

const OLD =
  "module Old {\n/// @deprecated use Nat\npublic type Count = Nat;\n/// @deprecated\npublic let n = 1 };";

test.each([
  [`${OLD} let a : Old.Count = 1`, ["M0154"]],
  [`${OLD} ignore Old.n`, ["M0154"]],
  [`${OLD} module New { public type Count = Nat; public let n = 2 }; ignore (if true Old else New).n`, []],
  ['import Prim "mo:⛔"; ignore Prim.stableMemorySize()', ["M0199"]],
])("%j warns %j", (code, codes) => {
  expect(checkMotoko(code).map((warning) => warning.code)).toEqual(codes);
});
