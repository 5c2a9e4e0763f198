import { expect, test } from "vitest";
import type { Diagnostic } from "../../parser/diagnostic.js";
import { Source } from "../../parser/source.js";
import { renderDiagnostic } from "../../toolkit/report/render.js";
import { runMotoko } from "../support/motoko.js";

function at(text: string, marked: string, fields: Partial<Diagnostic> = {}): Diagnostic {
  const start = text.indexOf(marked);
  const span = { start, end: start + marked.length };
  return {
    severity: "error",
    category: "type",
    code: "M0050",
    source: new Source("a.mo", text),
    span,
    message: "wrong",
    ...fields,
  };
}

test("a diagnostic has moc's first line, a frame, its notes and its hint", () => {
  const diagnostic = at('// x\r\n\tlet 名 : Nat = "s";\r\n', '"s"', {
    notes: ["found: Text"],
    hint: "try 1",
  });
  expect(renderDiagnostic(diagnostic).split("\n")).toEqual([
    "a.mo:2.16-2.19: type error [M0050], wrong",
    '  2 |   let 名 : Nat = "s";',
    "    |                  ^^^",
    "  found: Text",
    "  hint: try 1",
  ]);
  expect(renderDiagnostic({ ...diagnostic, severity: "warning" })).toMatch(
    /^a.mo:2.16-2.19: warning \[M0050\], wrong/,
  );
});

test("a frame is clipped on a long line and on a long span", () => {
  const [, code, carets] = renderDiagnostic(at(`${"a".repeat(1e5)}X${"b".repeat(1e5)}`, "X")).split("\n");
  expect(code).toMatch(/^ {2}1 \| …a{40}Xb{79}…$/);
  expect(carets.indexOf("^")).toBe(code.indexOf("X"));
  const long = "x\n".repeat(1000);
  expect(renderDiagnostic(at(long, long)).split("\n")).toHaveLength(8);
});

test("control characters are spelled out, and colour is only on request", () => {
  const diagnostic = at("\x1b[2J\u202e x", "x", { message: "\x07\nforged", hint: "\x9b" });
  const lines = renderDiagnostic(diagnostic).split("\n");
  expect(lines).toHaveLength(4);
  expect(lines.join("")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(lines[2].indexOf("^")).toBe(lines[1].indexOf("x"));
  expect(renderDiagnostic(diagnostic, true)).toContain("\x1b[31m");
});

test("a trap has the Motoko calls of every file, through the library", async () => {
  const files = {
    "lib.mo": "module {\n  public func positive(n : Nat) : Nat {\n    assert n > 0;\n    n\n  }\n}",
  };
  const code = `import Array "mo:core/Array"; import L "lib";
    func each(n : Nat) : Nat { 1 + L.positive(n) };
    ignore Array.tabulate<Nat>(2, each)`;
  const { trap } = await runMotoko(code, { files });
  expect(trap?.stack.map(({ file, start, functionName }) => [file, start.line, functionName])).toEqual([
    ["lib.mo", 3, "positive"],
    ["main.mo", 2, "each"],
    ["main.mo", 3, undefined],
  ]);
  expect(trap?.rendered).toMatch(
    /^lib.mo:3.5-3.17: trap: assertion failed\n[^]*\n {2}at positive \(lib.mo:3.5\)\n/,
  );
});

test("a trap's message is never read as its stack", async () => {
  const frames = Array.from({ length: 20 }, (_, index) => `at motoko-script-${index}:2:1`).join("\\n");
  const { trap } = await runMotoko(`import Runtime "mo:core/Runtime";\nRuntime.trap("${frames}")`);
  expect(trap?.stack).toMatchObject([{ start: { line: 2 } }]);
});

test("a use before definition that moc lets through is a trap", async () => {
  const { trap } = await runMotoko(`let n : Nat = 1; let twice = n.double();
    module M { public func double(self : Nat) : Nat = self * 2 }`);
  expect(trap).toMatchObject({ message: "M is used before it is defined", stack: [{ start: { line: 1 } }] });
});

test("a text too long for JavaScript is a trap", async () => {
  const { trap } = await runMotoko('var t = "ab"; loop { t := t # t }');
  expect(trap?.message).toMatch(/^out of memory/);
});
