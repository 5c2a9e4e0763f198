// Holds each built-in module's TypeScript to its signature file, as emitted code will see that signature.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { nodeLibrary, libraryUrl } from "../../toolkit/node-library.js";
import { typeErrors } from "../support/typescript.js";
import { assertionsFor, exportNamesOf } from "./signatures/assertions.js";
import { builtinModule } from "./signatures/modules.js";

const PATHS = ["prim", "core", "base", "packages", "editions"].flatMap((folder) =>
  nodeLibrary.list(folder).map((name) => `${folder}/${name}`),
);

/** Each error, after the line that it is about. */
function mismatchesIn(files: Record<string, string>): string[] {
  return typeErrors(files).map((error) => {
    const [, file, line] = /^(.*?):(\d+):/.exec(error) ?? [];
    return `${files[file]?.split("\n")[Number(line) - 1]}\n${error}`;
  });
}

describe("each implementation", () => {
  test("has the types and the type parameters of its signature", { timeout: 120_000 }, () => {
    const files = PATHS.map((path) => [`${path}.ts`, assertionsFor(builtinModule(path), `mo2ts/${path}`)]);
    const control = ["control.ts", assertionsFor(builtinModule("core/Result"), "mo2ts/base/Result")];
    const errors = mismatchesIn(Object.fromEntries([...files, control]));
    const isOfControl = (error: string) => error.includes("\ncontrol.ts:");
    expect(errors.filter((error) => !isOfControl(error))).toEqual([]);
    // base's Result takes the arguments of `equal` in another order than core's.
    expect(errors.filter(isOfControl).join()).toContain("implementation.equal<T0, T1>");
  });

  test("exports its signature's members and nothing else", { timeout: 60_000 }, () => {
    const fileOf = (path: string) => fileURLToPath(libraryUrl(path));
    const program = ts.createProgram(PATHS.map(fileOf), {
      module: ts.ModuleKind.NodeNext,
      noLib: true,
      types: [],
    });
    const checker = program.getTypeChecker();
    for (const path of PATHS) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(path))!)!;
      const exported = checker.getExportsOfModule(module).map(({ name }) => name);
      expect.soft(exported.sort(), path).toEqual(exportNamesOf(builtinModule(path)));
    }
  });
});
