// The reference compiler as a command. Plain JavaScript, so that no loader adds to its start-up.
//   interpret FILE | check FOLDER | compile OUT_FOLDER FILE… | examples FILE.json
/* global performance */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";

const require = createRequire(import.meta.url);
const reference = require("motoko");
// Its handler prints the whole compiler's source.
process.removeAllListeners("uncaughtException");

function loadCore() {
  reference.loadPackage(require("motoko/packages/latest/core.json"));
}

function failOnErrors(diagnostics) {
  const errors = diagnostics.filter(({ severity }) => severity === 1);
  const lines = errors.map(({ source, range, message }) => `${source}:${range.start.line + 1}: ${message}`);
  if (lines.length > 0) throw new Error(lines.join("\n"));
}

function evaluate(code) {
  reference.write("main.mo", code);
  return reference.run("main.mo");
}

const commands = {
  interpret(file) {
    loadCore();
    const { stdout, stderr, result } = evaluate(readFileSync(file, "utf8"));
    if (result.error) throw new Error(stderr);
    // The last line is the program's value and type.
    process.stdout.write(stdout.replace(/.*\n$/, ""));
  },

  /** One program imports every module, so that each is checked once. */
  check(folder) {
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".mo"));
    for (const file of files) reference.write(file, readFileSync(join(folder, file), "utf8"));
    const imports = files.map((file, index) => `import _M${index} "${file.replace(/\.mo$/, "")}";`);
    reference.write("all.mo", imports.join("\n"));
    failOnErrors(reference.check("all.mo"));
  },

  compile(folder, ...files) {
    loadCore();
    reference.loadPackage(require("motoko-base/packages/latest/base.json"));
    for (const file of files) {
      reference.write(basename(file), readFileSync(file, "utf8"));
      const { code, diagnostics } = reference.compiler.compileWasm("wasi", basename(file));
      failOnErrors(diagnostics);
      writeFileSync(join(folder, `${basename(file, ".mo")}.wasm`), code.wasm);
    }
  },

  /** Prints the errors, and the seconds that all but the first took: the first warms the engine up. */
  examples(file) {
    loadCore();
    const [first, ...examples] = JSON.parse(readFileSync(file, "utf8"));
    evaluate(first);
    const start = performance.now();
    const errors = examples.map(evaluate).flatMap(({ result, stderr }) => (result.error ? [stderr] : []));
    console.log(JSON.stringify({ errors, seconds: (performance.now() - start) / 1000 }));
  },
};

const [command, ...operands] = process.argv.slice(2);
commands[command](...operands);
