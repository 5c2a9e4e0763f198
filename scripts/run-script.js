// The `run` and `check` commands as one classic script, because V8 can store the bytecode of a script and not, on
// Node 20, that of a module. Compiling the compiler is otherwise a third of a short run.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

/** For esbuild. The script's value is a function from `require` and its own URL to the exports. */
export const RUN_SCRIPT = {
  entryPoints: { "cli/run": "cli/plain-commands.ts" },
  platform: "node",
  format: "iife",
  splitting: false,
  supported: { "dynamic-import": false },
  globalName: "command",
  define: { "import.meta.url": "ownUrl" },
  banner: { js: '(function (require, ownUrl) { "use strict";' },
  footer: { js: "return command; })" },
};

export const BYTECODE = "cli/run.bytecode";

/** V8 compiles a function when it is first called, so the script translates a typical program first. */
export async function writeBytecode(root, dist) {
  const file = path.join(dist, "cli/run.js");
  const script = new Script(fs.readFileSync(file, "utf8"));
  const { run } = script.runInThisContext()(createRequire(file), pathToFileURL(file).href);
  const idleRunner = { preload() {}, run: async () => ({}) };
  const status = await run(
    path.join(root, "scripts/warm-up.mo"),
    { options: {}, format: "text" },
    idleRunner,
  );
  if (status !== 0) throw new Error("scripts/warm-up.mo does not compile");
  fs.writeFileSync(path.join(dist, BYTECODE), script.createCachedData());
}
