// Builds the package.
//   node scripts/build.js                   into dist/, with declarations and bytecode
//   node scripts/build.js --quick [FOLDER]  without them; FOLDER becomes a package of its own
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildLibrary } from "./build-library.js";
import { bundle } from "./bundle.js";
import { writeBytecode } from "./run-script.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean" } },
  allowPositionals: true,
});
const target = path.resolve(positionals[0] ?? root);
const dist = path.join(target, "dist");

if (target !== path.resolve(root)) {
  fs.mkdirSync(target, { recursive: true });
  fs.copyFileSync(path.join(root, "package.json"), path.join(target, "package.json"));
  const modules = path.join(target, "node_modules");
  if (!fs.existsSync(modules)) fs.symlinkSync(path.join(root, "node_modules"), modules, "junction");
}
if (!values.quick) fs.rmSync(dist, { recursive: true, force: true });

const outcomes = await Promise.all([buildLibrary(root, dist), bundle(root, dist)]);
if (outcomes.includes(false)) process.exit(1);

if (!values.quick) {
  await writeBytecode(root, dist);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json", "--outDir", dist], {
    cwd: root,
    stdio: "inherit",
  });
}
