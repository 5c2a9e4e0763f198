import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { decodeSource, parse } from "../../parser/index.js";
import { MAX_FILE_SIZE, MAX_NESTING, MAX_TOKENS } from "../../parser/limits.js";
import { Source } from "../../parser/source.js";
import { errorOf, expressionOf } from "./support.js";

function depthOf(node, key: string): number {
  let depth = 0;
  for (; node[key]; node = node[key]) depth++;
  return depth;
}

/** The error code of each text, or "ok", on a stack as large as the command line's. */
async function verdictsOnLargeStack(texts: string[]): Promise<string[]> {
  const contents = `
    import { parentPort, workerData } from "node:worker_threads";
    import { parse } from "./index.js";
    import { Source } from "./source.js";
    parentPort.postMessage(workerData.map((text) => parse(new Source("a.mo", text)).diagnostics[0]?.code ?? "ok"));`;
  const resolveDir = fileURLToPath(new URL("../../parser", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: "node",
    write: false,
  });
  const worker = new Worker(outputFiles[0].text, {
    eval: true,
    workerData: texts,
    resourceLimits: { stackSizeMb: 256 },
  });
  return new Promise((resolve, reject) => worker.on("message", resolve).on("error", reject));
}

test("long lists and chains take no stack", () => {
  expect(expressionOf(`[${"1, ".repeat(200_000)}]`).elements).toHaveLength(200_000);
  expect(depthOf(expressionOf(`a${" + a".repeat(5000)}`), "left")).toBe(5000);
  expect(depthOf(expressionOf(`a${".b".repeat(5000)}`), "target")).toBe(5000);
  expect(depthOf(expressionOf(`${"if a b else ".repeat(2000)}c`), "alternative")).toBe(2000);
  expect(expressionOf(`switch a { ${"case 1 b; ".repeat(20_000)} }`).cases).toHaveLength(20_000);
});

test("nesting works up to the limit, and every kind is refused past it", async () => {
  const list = `${"?(1, ".repeat(1000)}null${")".repeat(1000)}`;
  const deepest = `${"[".repeat(MAX_NESTING)}${"]".repeat(MAX_NESTING)}`;
  const tooDeep = [
    ...["(", "[", "{", "do {", "not ", "a + ", "a.", "module {", "(system ", "if a b else "].map((step) => [
      "",
      step,
    ]),
    ...["(", "? ", "async ", "A -> ", "A or "].map((step) => ["type T = ", step]),
    ...["(", "? ", "a or "].map((step) => ["let ", step]),
  ].map(([start, step]) => start + step.repeat(MAX_NESTING + 5));
  expect(await verdictsOnLargeStack([list, deepest, ...tooDeep])).toEqual([
    "ok",
    "ok",
    ...tooDeep.map(() => "T0002"),
  ]);
});

test("a small stack gives a diagnostic, unless the caller wants to retry", () => {
  const text = "(".repeat(MAX_NESTING - 1);
  expect(errorOf(text).code).toBe("T0003");
  expect(() => parse(new Source("a.mo", text), { throwOnStackOverflow: true })).toThrow(RangeError);
});

test("a file that is too large is refused", () => {
  expect(decodeSource("a.mo", new Uint8Array(MAX_FILE_SIZE + 1)).diagnostics[0].code).toBe("T0001");
  expect(errorOf(" ".repeat(MAX_FILE_SIZE + 1)).code).toBe("T0001");
  expect(errorOf(";".repeat(MAX_TOKENS + 10)).code).toBe("T0001");
});
