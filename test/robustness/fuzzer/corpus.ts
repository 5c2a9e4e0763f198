import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";
import { join } from "pathe";
import { VERDICTS } from "../../checker/verdicts.js";

/** A program to mutate. Its mutants are put beside `path`, and so can import the same files. */
export interface Sample {
  readonly path: string;
  readonly text: string;
}

export function motokoFilesIn(folder: string): Record<string, string> {
  const paths = glob.sync("**/*.mo", { cwd: folder }).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

export const FIXTURES = motokoFilesIn(fileURLToPath(new URL("../../../fixtures", import.meta.url)));

export const samplesOf = (files: Record<string, string>): Sample[] =>
  Object.entries(files).map(([path, text]) => ({ path, text }));

/** Groups of samples. Each group is drawn from equally often. */
export const CORPUS: readonly (readonly Sample[])[] = [
  samplesOf(FIXTURES),
  Object.values(VERDICTS).flatMap((programs) => programs.map(([, text]) => ({ path: "main.mo", text }))),
];

const DEBUG = /^import Debug "mo:core\/Debug";/m;

/** Without imports, which the reference checks anew for each program, slowly. */
export const SELF_CONTAINED_CORPUS = CORPUS.map((samples) =>
  samples
    .map(({ path, text }) => ({
      path,
      text: text.replace(DEBUG, "module Debug { public func print(_ : Text) {} };"),
    }))
    .filter(({ text }) => !/\bimport\b/.test(text)),
);
