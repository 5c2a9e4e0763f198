// Compiles a batch with the reference and makes each of its calls. Needs Node 24, for 64-bit Wasm.
// Reads { code, callCount } and writes a list of { lines, isTrap }, both as JSON.
/* global Buffer, WebAssembly */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

/** A WASI build has no input. So the program prints this text, which is overwritten with the first call's number. */
const REQUEST = "<request>";

const driverOf = (callCount) => `;
let run = Cases.prepare();
let request = "${REQUEST}";
Prim.debugPrint(request);
var call = 0;
for (digit in request.chars()) call := call * 10 + Prim.nat32ToNat(Prim.charToNat32(digit) - 48);
while (call < ${callCount}) { Prim.debugPrint("= " # run(call)); call += 1 }`;

function compile(code) {
  const require = createRequire(import.meta.url);
  const reference = require("motoko");
  process.removeAllListeners("uncaughtException");
  reference.loadPackage(require("motoko/packages/latest/core.json"));
  reference.loadPackage(require("motoko-base/packages/latest/base.json"));
  reference.write("main.mo", code);
  const { code: compiled, diagnostics } = reference.compiler.compileWasm("wasi", "main.mo");
  if (compiled) return new WebAssembly.Module(compiled.wasm);
  const errors = diagnostics.filter(({ severity }) => severity === 1);
  throw new Error(
    errors
      .map(({ range, message }) => `${range.start.line + 1}.${range.start.character + 1}: ${message}`)
      .join("\n"),
  );
}

function runAll({ code, callCount }) {
  const module = compile(code + driverOf(callCount));
  const outcomes = [];
  let lines = [];
  let instance;
  let requestAddress;

  function finishCall(isTrap) {
    outcomes.push({ lines, isTrap });
    lines = [];
  }

  function answer(memory) {
    // What is printed is a copy on the stack. The text itself comes later, at the same place in every instance.
    requestAddress ??= memory.lastIndexOf(REQUEST);
    memory.write(String(outcomes.length).padStart(REQUEST.length, "0"), requestAddress);
  }

  function write(_descriptor, vectors) {
    const { buffer } = instance.exports.memory;
    const [start, length] = new Uint32Array(buffer, Number(vectors), 2);
    const line = Buffer.from(buffer, start, length).toString();
    if (line === REQUEST) answer(Buffer.from(buffer));
    else if (line !== "\n") lines.push(line);
    if (line.startsWith("= ")) finishCall(false);
    return 0;
  }

  while (outcomes.length < callCount) {
    instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: { fd_write: write } });
    try {
      instance.exports._start();
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      finishCall(true);
    }
  }
  return outcomes;
}

if (isMainThread) {
  // The reference recurses deeply.
  const options = { workerData: JSON.parse(readFileSync(0, "utf8")), resourceLimits: { stackSizeMb: 200 } };
  new Worker(new URL(import.meta.url), options).on("message", (json) => process.stdout.write(json));
} else {
  parentPort.postMessage(JSON.stringify(runAll(workerData)));
}
