// Each program in fixtures/programs has its output and its TypeScript beside it, so that a change in
// either shows in a diff. `npx vitest run -u` rewrites the TypeScript.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";
import { join } from "pathe";
import { resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
import { setPrinter } from "../stdlib/runtime/index.js";
import { formatTypeScript } from "../toolkit/build/format.js";
import { translatePrograms } from "../toolkit/build/translate.js";
import { runMotoko, workspaceFor } from "./support/motoko.js";
import { typeErrors } from "./support/typescript.js";

const folder = fileURLToPath(new URL("../fixtures/programs", import.meta.url));
const read = (path: string): string => readFileSync(join(folder, path), "utf8");

const files = Object.fromEntries(glob.sync("**/*.mo", { cwd: folder }).map((path) => [path, read(path)]));
const programs = glob.sync("*.mo", { cwd: folder }).map((path) => path.replace(/\.mo$/, ""));

const loaded = workspaceFor({ files }).loadAll(programs.map((name) => ({ path: `/project/${name}.mo` })));
const translation = await translatePrograms(loaded, {
  root: "/project",
  out: folder,
  format: async (code, path) => formatTypeScript(code, (await resolveConfig(path)) ?? {}),
});
const translated = Object.fromEntries(translation.files.map(({ path, content }) => [path, content]));

test("every Motoko file has its TypeScript checked in, and no other has", () => {
  const expected = Object.keys(files)
    .map((path) => path.replace(/\.mo$/, ".ts"))
    .sort();
  expect(Object.keys(translated).sort()).toEqual(expected);
  expect(glob.sync("**/*.ts", { cwd: folder }).sort()).toEqual(expected);
});

test.each(Object.keys(translated))("%s is what the emitter writes", async (path) => {
  await expect(translated[path]).toMatchFileSnapshot(join(folder, path));
});

test("the TypeScript passes strict tsc", () => {
  expect(typeErrors(translated)).toEqual([]);
});

describe.each(programs)("%s", (name) => {
  test("prints its output when run", async () => {
    expect(await runMotoko(files[`${name}.mo`], { files })).toEqual({ output: read(`${name}.out`) });
  });

  test("prints its output as TypeScript", async () => {
    let output = "";
    const previous = setPrinter((line) => (output += `${line}\n`));
    try {
      await import(join(folder, `${name}.ts`));
    } finally {
      setPrinter(previous);
    }
    expect(output).toBe(read(`${name}.out`));
  });
});
