import fs from "node:fs";
import path from "node:path";
import { transform } from "esbuild";

/** The files below stdlib/ with this ending, as paths with `/`. */
export function libraryFiles(root, ending) {
  return fs
    .readdirSync(path.join(root, "stdlib"), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => name.replaceAll(path.sep, "/"))
    .sort();
}

function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

/**
 * Compiles the library file by file into dist/stdlib, beside its signature files, and keeps its TypeScript
 * in dist/sources for `--standalone`. Only changed files are compiled. Returns whether all compiled.
 */
export async function buildLibrary(root, dist) {
  const read = (name) => fs.readFileSync(path.join(root, "stdlib", name), "utf8");
  for (const name of libraryFiles(root, ".d.mo")) write(path.join(dist, "stdlib", name), read(name));

  async function compile(name) {
    const source = read(name);
    const copy = path.join(dist, "sources", name);
    if (fs.existsSync(copy) && fs.readFileSync(copy, "utf8") === source) return true;
    try {
      const { code } = await transform(source, {
        loader: "ts",
        target: "es2023",
        sourcefile: `stdlib/${name}`,
        logLevel: "error",
        tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
      });
      write(path.join(dist, "stdlib", name.replace(/\.ts$/, ".js")), code);
      write(copy, source);
      return true;
    } catch {
      return false;
    }
  }
  return !(await Promise.all(libraryFiles(root, ".ts").map(compile))).includes(false);
}
