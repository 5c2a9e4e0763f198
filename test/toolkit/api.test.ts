import { expect, test } from "vitest";
import { createApi } from "../../toolkit/api.js";
import { nodeHost } from "../../toolkit/node-host.js";
import { nodeLibrary } from "../../toolkit/node-library.js";
import { capture } from "../../toolkit/run/evaluate.js";

const { check, run, translate, translateFiles } = createApi(nodeHost, (executable) =>
  capture(executable, nodeLibrary),
);
const printing = (code: string) => `import Debug "mo:core/Debug"; ${code}`;

test("diagnostics are plain data", async () => {
  const result = await check('\nlet n : Nat = "x"');
  expect(result).toMatchObject({
    ok: false,
    diagnostics: [
      { code: "M0050", file: "input.mo", start: { line: 2, column: 15 }, end: { line: 2, column: 18 } },
    ],
  });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(await translate('let n : Nat = "x"')).toMatchObject({ ok: false, code: undefined });
  expect(await run(printing('Debug.print("no"); let n : Nat = "x"'))).toMatchObject({
    ok: false,
    output: "",
  });
});

test("runs at the same time keep their own output and traps", async () => {
  const results = await Promise.all([
    run(printing('Debug.print("a"); await async {}; Debug.print("b")')),
    run(printing('Debug.print("c"); assert false')),
  ]);
  expect(results).toMatchObject([
    { ok: true, output: "a\nb\n" },
    { ok: false, output: "c\n", trap: { message: "assertion failed" } },
  ]);
});

test("each call sees the files as they are then", async () => {
  let value = 1;
  const fileSystem = {
    readFile: (path: string) =>
      path === "/app/lib.mo" ? `module { public let value = ${value} }` : undefined,
    listFolder: () => undefined,
  };
  const output = async () =>
    (
      await run(printing('import L "lib"; Debug.print(debug_show L.value)'), {
        fileSystem,
        directory: "/app",
      })
    ).output;
  expect(await output()).toBe("1\n");
  value = 2;
  expect(await output()).toBe("2\n");
});

test("translateFiles follows imports and takes its options", async () => {
  const files = {
    "src/a.mo": 'import B "b"; module { public let x = B.x }',
    "src/b.mo": "module { public let x = 1 }",
  };
  const options = {
    files,
    importEnding: "ts",
    sourceMap: true,
    out: "out",
    prettier: { singleQuote: true },
  } as const;
  const result = await translateFiles(["src/a.mo"], options);
  expect(result.files.map(({ path }) => path)).toEqual(["a.ts", "a.ts.map", "b.ts", "b.ts.map"]);
  expect(result.files[0].content).toContain("from './b.ts'");
  expect(JSON.parse(result.files[1].content).sources).toEqual(["../src/a.mo"]);
});

test("a wrong call is rejected by name", async () => {
  await expect(check({ path: "missing.mo" })).rejects.toThrow('file "missing.mo" does not exist');
  await expect(check("", { edition: "core-9" as never })).rejects.toThrow('no edition "core-9"');
  await expect(translate("", { prettier: { semi: "no" } })).rejects.toThrow(
    /^in the prettier settings: .*semi/,
  );
  await expect(check(1 as never)).rejects.toThrow("source text or { path }");
});
