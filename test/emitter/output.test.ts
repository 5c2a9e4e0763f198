// What the emitter keeps of the source besides its behaviour: comments, positions and formats.
import { describe, expect, test } from "vitest";
import { emitModule, type EmitOptions } from "../../emitter/index.js";
import { loadMotoko, printedBy, runMotoko } from "../support/motoko.js";

function emit(program: string, options: Partial<EmitOptions> = {}) {
  const { main, diagnostics } = loadMotoko(program);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return emitModule(main.checked!, {
    format: "typescript",
    journaled: false,
    specifierOf: () => "",
    ...options,
  });
}

describe("comments", () => {
  test("none is lost, wherever it stands", () => {
    const program = `// c0
      import /* c1 */ Unused "mo:core/Nat"; // c2
      // c3
      type T = /* c4 */ { // c5
        /* c6 */ a : Nat; // c7
        b : { /* c8 */ #x } /* c9 */ };
      func f(/* c10 */ n : Nat /* c11 */) : /* c12 */ Nat { // c13
        let r = { /* c14 */ x = /* c15 */ 1 /* c16 */ }; /* c17 */
        let v = if (/* c18 */ n > 0) /* c19 */ 1 else /* c20 */ 2;
        let w = (do { /* c21 */ 1 /* c22 */ }) + (switch (?n) { /* c23 */ case (?m) m; /* c24 */ case null 0 /* c25 */ });
        switch n { // c26
          case 0 { /* c27 */ }; // c28
          case 1 return /* c29 */ 1;
          case _ {} // c30
        };
        while (n > 9) { /* c31 */ continue /* c32 */ };
        ignore (n > 0 and /* c33 */ n < 5);
        type Local = Nat; // c34
        if (n > 5) { return 1; /* c35 */ let _dead = 1 /* c36 */ };
        r.x + v + w // c37
        // c38
      };
      class C() { /* c39 */ public /* c40 */ let x = 1 /* c41 */ };
      // c42`;
    const { code } = emit(program);
    const marks = program.match(/\bc\d+\b/g)!;
    expect(marks.filter((mark) => code.match(new RegExp(`\\b${mark}\\b`, "g"))?.length !== 1)).toEqual([]);
  });

  test("doc comments become JSDoc, and blank lines stay", () => {
    expect(emit("/// One.\n///\n/// Two.\nlet a = 1;\n\n/* A\n   block. */\nlet b = a;").code).toBe(
      "/**\n * One.\n *\n * Two.\n */\nconst a = 1n;\n\n/*\n * A\n * block.\n */\nconst b = a;\n\nexport {};\n",
    );
  });

  test.each([
    ["/// */ throw 1 /*", /\*\/ throw/],
    ["// a\u2028throw 1", /^throw|\u2028/m],
    ["// @ts-nocheck", /@ts-/],
    ["//# sourceMappingURL=x", /# sourceMappingURL/],
    ['////<reference path="x" />', /^\/\/\/\s*</m],
    ["// prettier-ignore", /prettier-ignore/],
  ])("%j stays text", (comment, danger) => {
    expect(emit(`${comment}\nlet a = 1;`).code).not.toMatch(danger);
  });
});

describe("a trap is placed", () => {
  test.each([
    [
      "at an operator",
      "func f(n : Nat) : Nat = 1 +\n  (n - 2);\nignore f(1)",
      [
        [2, 4, "f"],
        [3, 8, undefined],
      ],
    ],
    ["at an index", "let a = [var 1];\na[0] := a[0] + a[7]", [[2, 16, undefined]]],
    ["at an assignment", "let a = [var 1];\n\n  a[7] := 1", [[3, 3, undefined]]],
    [
      "at a switch without a match",
      "module M { public func f() {\n switch (1) { case 2 {} } } };\nM.f()",
      [
        [2, 2, "f"],
        [3, 1, undefined],
      ],
    ],
    [
      "in a closure",
      "func f() { let g = func() {\n assert false }; g() };\n(f)()",
      [
        [2, 2, "f"],
        [2, 18, "f"],
        [3, 1, undefined],
      ],
    ],
  ])("%s", async (_, program, frames) => {
    const { trap } = await runMotoko(program);
    expect(trap?.stack.map(({ start, functionName }) => [start.line, start.column, functionName])).toEqual(
      frames,
    );
  });
});

test("an index is checked before the value to store is computed", async () => {
  const { output, trap } = await runMotoko(
    'import { print } "mo:core/Debug"; let a = [var 1]; a[1] := do { print("too soon"); 2 }',
  );
  expect([output, trap?.message]).toEqual(["", "Array index out of bounds"]);
});

test("the JavaScript formats have no types, and list only the imports they load", () => {
  const program = `import Nat "mo:core/Nat"; import Order "mo:core/Order";
    module { public type T = Order.Order; public func delete(n : Nat) : Text = Nat.toText(n) }`;
  const module = emit(program, { format: "module" });
  expect(module.imports).toEqual(["mo2ts/core/Nat"]);
  expect(module.code).toContain("function delete_(n) {");
  expect(module.code).toContain("export { delete_ as delete };");
  expect(emit(program, { format: "script" }).code).toContain("return { exports: { delete: delete_ } };");
});

test("a release leaves out debug blocks", async () => {
  const program = 'import { print } "mo:core/Debug"; debug { print("checking") }; print("done")';
  expect(await printedBy(program)).toEqual(["checking", "done"]);
  expect(await printedBy(program, { release: true })).toEqual(["done"]);
});

test("looking inside a built-in collection is refused, with a way out", () => {
  const { diagnostics } = emit('import Map "mo:core/Map"; ignore debug_show (?Map.empty<Nat, Nat>())');
  expect(diagnostics).toMatchObject([
    { category: "translation", code: "T0010", hint: expect.stringContaining("--package core DIR") },
  ]);
});
