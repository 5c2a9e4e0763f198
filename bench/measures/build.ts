import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { measureInTurn } from "../measure.js";
import { mo2ts, writeCore, type Setup } from "../setup.js";
import type { Row } from "../table.js";

/** `prettier --check` formats each file, and fails unless it gets the text that mo2ts wrote. */
export function* measureBuild(setup: Setup): Iterable<Row> {
  const out = join(setup.scratch, "built");
  const build = {
    ...mo2ts(setup, "build", writeCore(setup), "--out", out),
    prepare: () => rmSync(out, { recursive: true, force: true }),
  };
  const prettier = [
    createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs"),
    "--check",
    `${out}/**/*.ts`,
  ];
  const [ours, byDefault, withBabel] = measureInTurn(setup.rounds, [
    build,
    { arguments: prettier },
    { arguments: [...prettier, "--parser", "babel-ts"] },
  ]);
  const row = { unit: "s", ours: ours.seconds, target: { of: "ratio", atMost: 1.5 } } as const;
  yield { ...row, measure: "build core, against prettier on the output", theirs: byDefault.seconds };
  yield { ...row, measure: "  with prettier's faster parser", theirs: withBabel.seconds };
}
