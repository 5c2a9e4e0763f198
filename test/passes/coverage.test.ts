import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkMotoko, loadMotoko } from "../support/motoko.js";
import { verdictOf } from "./support.js";

/** The first pattern is on line 2, and each further one on the next. */
function switchOn(type: string, patterns: readonly string[]): string {
  return `func f(x : ${type}) = switch x {${patterns.map((pattern) => `\ncase (${pattern}) {};`).join("")} }`;
}

function isMarkedExhaustive(code: string) {
  return loadMotoko(code).main.checked.body.statements[0].value.body.exhaustive;
}

const range = (length: number) => Array.from({ length }, (_, index) => String(index));

test.each([
  ["?Nat", ["null"], "?_"],
  ["??Bool", ["null", "?null", "??true"], "??false"],
  ["(Bool, Bool)", ["true, _", "_, true"], "(false, false)"],
  ["{ a : Bool; b : ?Nat; c : Nat }", ["{ a = true }", "{ b = null }"], "{ a = false; b = ?_ }"],
  ["{ #a; #b : Nat; #c }", ["#a", "#b _"], "#c"],
  ["{ #a : (Nat, Text) }", ["#a(0, _)"], "#a(1, _)"],
  ["Text", ['""'], '"1"'],
  ["Char", ["'a'"], "'b'"],
  ["Blob", ['""'], String.raw`"\00"`],
  ["Int8", range(128), "-1"],
  ["Bool", ["true and _", "true and false"], "false"],
])("%s names a value that it leaves out", (type, patterns, example) => {
  const code = switchOn(type, patterns);
  const warning = checkMotoko(code).find((diagnostic) => diagnostic.code === "M0145");
  expect(warning).toMatchObject({
    severity: "warning",
    message: `this switch has no case for \`${example}\``,
  });
  expect(isMarkedExhaustive(code)).toBe(false);
});

test.each([
  ["Bool", ["true or false"]],
  ["Null", ["null"]],
  ["Nat8", range(256)],
  ["{ #a }", ["#a : { #a; #b }"]],
  ["{ # }", []],
  ["(Nat, None)", []],
])("%s can be covered without a wildcard", (type, patterns) => {
  expect(verdictOf(switchOn(type, patterns))).toEqual([]);
  expect(isMarkedExhaustive(switchOn(type, patterns))).toBe(true);
});

test.each([
  ["Nat", ["0", "0", "_"], 3],
  ["Bool", ["true", "false", "_"], 4],
  ["Bool", ["true", "false or true"], 3],
  ["Blob", ['"a"', String.raw`"\61"`, "_"], 3],
  ["Nat", ["-1 : Int", "_"], 2],
  ["Null", ["?_", "null"], 2],
])("%s with %j has an unreachable pattern", (type, patterns, line) => {
  expect(verdictOf(switchOn(type, patterns))).toEqual([`M0146:${line}`]);
});

test("verdicts agree with trying every value", () => {
  // A pattern of (Bool, ?Bool) comes with the set of the six values that it matches, as a bit mask.
  const firsts = fc.constantFrom(["true", 0o70], ["false", 0o07], ["_", 0o77]);
  const seconds = fc.constantFrom(
    ["null", 0o11],
    ["?true", 0o22],
    ["?false", 0o44],
    ["?_", 0o66],
    ["_", 0o77],
  );
  const pair = fc.tuple(firsts, seconds).map(([a, b]) => [`(${a[0]}, ${b[0]})`, a[1] & b[1]]);
  const pattern = fc.oneof(
    pair,
    fc.tuple(pair, pair).map(([a, b]) => [`${a[0]} or ${b[0]}`, a[1] | b[1]]),
    fc.tuple(pair, pair).map(([a, b]) => [`${a[0]} and ${b[0]}`, a[1] & b[1]]),
  );
  const property = fc.property(fc.array(pattern, { maxLength: 5 }), (patterns) => {
    const verdict = verdictOf(
      switchOn(
        "(Bool, ?Bool)",
        patterns.map(([text]) => text),
      ),
    );
    let covered = 0;
    patterns.forEach(([text, matched], index) => {
      const isUseless = (matched & ~covered) === 0;
      if (isUseless || !text.includes(" or ")) expect(verdict.includes(`M0146:${index + 2}`)).toBe(isUseless);
      covered |= matched;
    });
    expect(verdict.includes("M0145:1")).toBe(covered !== 0o77);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("thousands of cases are decided", () => {
  const patterns = range(2000).map((number) => `${number}, true`);
  expect(verdictOf(switchOn("(Nat, Bool)", [...patterns, "7, true"]))).toEqual(["M0146:2002", "M0145:1"]);
});

test("an exponential case gives up, and is not taken for exhaustive", () => {
  const bits = (index: number) =>
    range(80).map((position) => (Number(position) >> 1 === index ? "true" : "_"));
  const code = switchOn(
    `(${range(80).fill("Bool")})`,
    range(40).map((index) => bits(Number(index)).join()),
  );
  expect(verdictOf(code)).toEqual([]);
  expect(isMarkedExhaustive(code)).toBeUndefined();
});

describe("a lone pattern that can fail", () => {
  const severities = (code: string) =>
    checkMotoko(code, { files: { "library.mo": "module { public let a = 1 }" } })
      .filter((diagnostic) => diagnostic.code === "M0145")
      .map((diagnostic) => diagnostic.severity);

  test.each([
    "let ?a = ?1",
    "func f(a : Nat, true : Bool) {}",
    "class C(true : Bool) {}",
    "for (1 in [1].values()) {}",
  ])("is a warning in %s", (code) => expect(severities(code)).toEqual(["warning"]));

  test.each([
    "actor { public func f(true : Bool) : async () {} }",
    "actor class C(true : Bool) {}",
    "mixin (true : Bool) {}",
    'import { a = 1 } "library"',
    "actor { public func f(true : Bool) : async () {}; let a : Text = 1 }",
  ])("is an error in %s", (code) => expect(severities(code)).toEqual(["error"]));
});

test.each([
  ["let (a, _) = (1, 2) else { loop {} }", ["M0243:1"]],
  ["let #a b = #a 1 else { loop {} }", ["M0243:1"]],
  ["let ?a = ?1 else { loop {} }", []],
])("an `else` that cannot run is pointed out: %s", (code, verdict) =>
  expect(verdictOf(code)).toEqual(verdict),
);
