// Bundles the compiler, which loads far faster as a few files than as hundreds. The library stays outside,
// so that programs, the command line and users' own imports share one runtime.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { libraryFiles } from "./build-library.js";
import { BYTECODE, RUN_SCRIPT } from "./run-script.js";

/** Modules that share their common code. Each sits one folder below dist/, as toolkit/node-library.ts expects. */
function modules(platform, ...entries) {
  return { platform, entryPoints: Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])) };
}

const BUNDLES = [
  modules("node", "cli/main"),
  RUN_SCRIPT,
  modules("node", "toolkit/runner-thread"),
  modules("node", "toolkit/test-thread"),
  modules("node", "cli/thread"),
  modules("node", "cli/formatter-thread"),
  modules(
    "node",
    "toolkit/index",
    "toolkit/testing",
    "toolkit/vite",
    "toolkit/register",
    "toolkit/register-hooks",
  ),
  modules("node", "toolkit/state"),
  modules("browser", "toolkit/browser"),
];

function libraryOutside(root) {
  const library = path.join(root, "stdlib");
  return {
    name: "library outside",
    setup(plugin) {
      plugin.onResolve({ filter: /^\.\.?\/(.*\/)?stdlib\// }, ({ path: specifier, resolveDir }) => {
        const name = path.relative(library, path.resolve(resolveDir, specifier)).replaceAll(path.sep, "/");
        return { path: `../stdlib/${name}`, external: true };
      });
      plugin.onResolve({ filter: /^mo2ts:library$/ }, () => ({ path: "library", namespace: "catalogue" }));
      plugin.onLoad({ filter: /.*/, namespace: "catalogue" }, () => ({
        contents: catalogue(root),
        resolveDir: path.join(root, "toolkit"),
      }));
    },
  };
}

/** See toolkit/library-catalogue.d.ts. */
function catalogue(root) {
  const signatures = Object.fromEntries(
    libraryFiles(root, ".d.mo").map((name) => [
      name.replace(/\.d\.mo$/, ""),
      fs.readFileSync(path.join(root, "stdlib", name), "utf8"),
    ]),
  );
  const loaders = libraryFiles(root, ".ts")
    .map((name) => name.replace(/\.ts$/, ""))
    .filter((name) => name in signatures || /^\w+\/index$/.test(name))
    .map((name) => `"${name}": () => import("../stdlib/${name}.js")`);
  return `export const signatures = ${JSON.stringify(signatures)}; export const modules = { ${loaders.join()} };`;
}

/** The licences of the packages that end up inside the bundles. */
function notices(root, results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const files = fs
      .readdirSync(path.resolve(root, folder))
      .filter((name) => /^(licen[cs]e|notice)/i.test(name));
    const texts = files.map((name) => fs.readFileSync(path.resolve(root, folder, name), "utf8"));
    return `# ${folder.split("node_modules/").at(-1)}\n\n${texts.join("\n")}`;
  });
}

/** Returns whether it succeeded. After a failure the earlier bundles are still in place. */
export async function bundle(root, dist) {
  const { dependencies, peerDependencies } = JSON.parse(
    fs.readFileSync(path.join(root, "package.json"), "utf8"),
  );
  const bundleWith = (settings) =>
    build({
      absWorkingDir: root,
      outdir: dist,
      chunkNames: "chunks/[name]-[hash]",
      format: "esm",
      target: "es2023",
      bundle: true,
      splitting: true,
      metafile: true,
      write: false,
      logLevel: "error",
      external: Object.keys({ ...dependencies, ...peerDependencies }),
      plugins: [libraryOutside(root)],
      ...settings,
    });

  const results = [];
  try {
    for (const settings of BUNDLES) results.push(await bundleWith(settings));
  } catch (error) {
    if (error.errors === undefined) throw error;
    return false;
  }
  for (const stale of ["chunks", BYTECODE])
    fs.rmSync(path.join(dist, stale), { recursive: true, force: true });
  for (const file of results.flatMap(({ outputFiles }) => outputFiles)) {
    fs.mkdirSync(path.dirname(file.path), { recursive: true });
    fs.writeFileSync(file.path, file.contents, { mode: file.text.startsWith("#!") ? 0o755 : 0o644 });
  }
  fs.writeFileSync(path.join(dist, "THIRD-PARTY-NOTICES.md"), notices(root, results).join("\n\n"));
  return true;
}
