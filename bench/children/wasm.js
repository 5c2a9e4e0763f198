// Runs the reference's Wasm, which has a 64-bit memory and so needs Node 24.
/* global WebAssembly */
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";
import { isMainThread, Worker, workerData } from "node:worker_threads";

/** Growing page by page costs V8 more than the program's own work, which would flatter mo2ts. */
const RESERVED_PAGES = 60_000n;
/** A long Text is a deep tree there, which it goes over recursively. */
const STACK_MEGABYTES = 128;

if (isMainThread) {
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
  new Worker(new URL(import.meta.url), { workerData: process.argv[2], resourceLimits, execArgv: [] });
} else {
  const wasi = new WASI({ version: "preview1" });
  const module = new WebAssembly.Module(readFileSync(workerData));
  const instance = new WebAssembly.Instance(module, wasi.getImportObject());
  instance.exports.memory.grow(RESERVED_PAGES);
  wasi.start(instance);
}
