// Runs the reference's Wasm, which has a 64-bit memory and so needs Node 24.
/* global WebAssembly */
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

/** Growing page by page costs V8 more than the program's own work, which would flatter mo2ts. */
const RESERVED_PAGES = 60_000n;

const wasi = new WASI({ version: "preview1" });
const module = new WebAssembly.Module(readFileSync(process.argv[2]));
const instance = new WebAssembly.Instance(module, wasi.getImportObject());
instance.exports.memory.grow(RESERVED_PAGES);
wasi.start(instance);
