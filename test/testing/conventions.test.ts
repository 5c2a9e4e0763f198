import { beforeAll, describe, expect, test } from "vitest";
import type { TestResult } from "../../toolkit/testing/tester.js";
import { block, resultsOf } from "./support.js";

const DEBUG = 'import Debug "mo:core/Debug";\n';

/** Each is a Markdown file whose last example passes, is skipped, or fails with the given text. */
const PAGES: Record<string, [outcome: string, page: string]> = {
  "includes, merging imports": [
    "passed",
    block('import Nat "mo:core/Nat";\nlet a = 1', "name=first") +
      block('import Nat "mo:core/Nat";\nlet b = a + 1;\nb', "name=second include=first") +
      block('import Nat "mo:core/Nat";\nNat.toText(a + b) // => "3"', "include=first,second"),
  ],
  "the nearest block of a name": [
    "passed",
    block("let a = 1", "name=a") + block("let a = 2", "name=a") + block("a // => 2", "include=a"),
  ],
  "an unknown include": ["no block of this file has `name=setup`", block("1", "include=setup")],
  "an unknown include in compile-fail": ["`name=setup`", block("1 +", "include=setup compile-fail")],
  "a cycle of includes": ["includes itself", block("", "name=a include=b") + block("", "name=b include=a")],
  "a file": ["passed", block("", "file=lib/uses.mo")],
  "some lines of a file": ["lines.mo:3.1", block("", "file=lib/lines.mo#L2-L3")],
  "a missing file": ['"missing.mo" does not exist', block("", "file=missing.mo")],
  "no-repl": ["skipped", block("not Motoko at all (", "no-repl")],
  "no-validate": ["skipped", block("assert false", "no-validate include=missing")],
  ignore: ["skipped", block("assert false", "ignore")],
  "compile-fail": ["passed", block('let n : Nat = "one"', "compile-fail")],
  "compile-fail that compiles": ["but it compiles", block("1 // => (", "compile-fail")],
  "should-trap": ["passed", block("[1][1]", "should-trap")],
  "should-trap that does not": ["ran to its end", block("[1][0]", "should-trap")],
  "should-trap that does not compile": ["M0057", block("missing", "should-trap")],
  "should-trap with a wrong value": ["stated: 2", block("1; // => 2\nassert false", "should-trap")],

  "values after let, var, ignore and :=": [
    "passed",
    block("let a : Nat8 = 1; // => 1\nvar b = -1; // => -1\nb := b * 3; // => -3\nignore a +% 255; // => 0"),
  ],
  "a value on its own line, after several": ["passed", block("(\n  1,\n  'a'\n);\n// => (1, 'a')")],
  "a value in a function that runs twice": [
    "actual: 2",
    block("func f(n : Nat) : Nat {\n n // => 1\n};\nf(1) + f(2)"),
  ],
  "a value is evaluated once": ["passed", block("var n = 0;\ndo { n += 1; n }; // => 1\nn // => 1")],
  "mutable arrays": ["actual: [var 1, 2]", block("[var 1]; // => [var 1]\n[var 1, 2] // => [var 1, 3]")],
  "prose after the value": [
    "passed",
    block(
      "4; // => 4 (the size, in bytes)\n?#a; // => ?#a because so\n#ok 1; // => #ok 1.\n3 // => 1 + 2 // sum",
    ),
  ],
  "prose after a wrong value": ["stated: 5", block("4 // => 5 (the size)")],
  "a value that names a variable": ["passed", block('let who = "x";\n?"x" // => ?who')],
  "printed text": [
    "passed",
    block(`${DEBUG}Debug.print("a b"); // => a b\nDebug.print(debug_show 1000) // => 1000`),
  ],
  "wrong printed text": ['stated: "a c"', block(`${DEBUG}Debug.print("a b") // => a c`)],
  "floats that differ late": ["actual: 0.30000000000000004", block("0.1 + 0.2 // => 0.3")],
  "a value of another type": ["M0050", block('1 // => "1"')],
  "an unreadable value": ["cannot be read as a value", block("[1] // => [1, …")],
  "a list without brackets": ["cannot be read as a value", block("1 // => 1, 2, 3")],
  "a value of nothing": ["does not follow an expression", block("[1, // => 1\n 2]")],
  "a function's value": ["cannot be compared", block("let f = (func() {}, 1); // => 1")],
  "both sides of ==": ["left:  [1, 2]\n  right: [1]", block("assert ([1, 2] == [1])")],

  "an actor's main": [
    "assertion failed",
    block("persistent actor {\n public func main() : async () { assert false }\n}"),
  ],
  "an actor's body": ["assertion failed", block("persistent actor { assert false }")],
  "an error from main": [
    "no luck",
    block(
      'import Error "mo:core/Error";\nactor class C() { public func main() : async () { throw Error.reject "no luck" } }',
    ),
  ],
  isolation: ["passed", block('import Region "mo:core/Region";\nRegion.id(Region.new()) // => 16').repeat(2)],
  "a quoted and indented fence": [
    "stated: 2",
    `- item\n\n  > ${block("1 // => 2").replaceAll("\n", "\n  > ")}`,
  ],
  "a fence in an HTML comment": ["passed", `${block("1")}\n<!--\n${block("assert false")}-->\n`],
  "a fence inside another": ["passed", `${block("1")}\n\`\`\`\`md\n${block("assert false")}\`\`\`\`\n`],
};

describe("an example's outcome", () => {
  let results: TestResult[];
  const fileOf = (topic: string) => `${Object.keys(PAGES).indexOf(topic)}.md`;
  beforeAll(() => {
    results = resultsOf({
      ...Object.fromEntries(Object.entries(PAGES).map(([topic, [, page]]) => [fileOf(topic), page])),
      "lib/uses.mo": 'import Answer "Answer";\nassert Answer.value == 42',
      "lib/Answer.mo": "module { public let value = 42 }",
      "lib/lines.mo": "not Motoko (\nlet n = 1;\nassert n == 2;\n)",
    });
  });

  test.each(Object.entries(PAGES))("with %s", (topic, [outcome]) => {
    const { status, failure } = results.findLast(({ file }) => file === fileOf(topic))!;
    expect(failure ?? status).toContain(outcome);
  });
});

test("doc comments are named by their item, and import their own package by name", () => {
  const comment = (margin: string, code: string) => block(code).trimEnd().replace(/^/gm, margin);
  const results = resultsOf({
    "mops.toml": '[package]\nname = "shapes"\n',
    "src/lib.mo": [
      comment("/// ", 'import Shapes "mo:shapes";\nShapes.sides // => 4'),
      "module {",
      "  /**",
      comment("   * ", 'import { sides } "mo:shapes/lib";\nsides // => 5'),
      "   */",
      "  public let sides = 4;",
      comment("  // ", "assert false"),
      "}",
    ].join("\r\n"),
  });
  expect(results.map(({ name, status }) => [name, status])).toEqual([
    ["src/lib.mo:1 lib", "passed"],
    ["src/lib.mo:7 lib.sides", "failed"],
  ]);
  expect(results[1].failure).toContain("src/lib.mo:9.6");
});

test("MDX has examples inside its tags", () => {
  const results = resultsOf({
    "page.mdx": `# Tabs\n<Tabs>\n${block("1 // => 1").replace(/^/gm, "      ")}</Tabs>\n`,
  });
  expect(results).toMatchObject([{ name: "page.mdx:3 Tabs", status: "passed" }]);
});

test("an endless example is stopped, and the run goes on", () => {
  const endless = block(`${DEBUG}loop Debug.print("again")`);
  const results = resultsOf(
    { "page.md": endless + block("func f() : Nat = 1 + f(); f()") },
    "--timeout",
    "0.5",
  );
  expect(results[0].failure).toBe("it was stopped after 0.5 s");
  expect(results.map(({ status }) => status)).toEqual(["failed", "failed"]);
});

test("each example chooses its edition", () => {
  const join = (...values: string[]) =>
    block(`import Text "mo:core/Text";\nText.join(${values}) // => "a-b"`);
  const results = resultsOf({
    "page.md": join('"-"', '["a", "b"].values()') + join('["a", "b"].values()', '"-"'),
  });
  expect(results.map(({ status, edition }) => [status, edition])).toEqual([
    ["passed", "core-1"],
    ["passed", undefined],
  ]);
});
