// The thread of a Runner.
import { setFlagsFromString } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { nodeLibrary } from "./node-library.js";
import { capture, execute } from "./run/evaluate.js";
import type { Executable, Outcome } from "./run/executable.js";
import type { Request } from "./run/runner.js";
import { SharedOutput } from "./run/shared-output.js";

/**
 * V8 otherwise takes one large, short-lived structure for proof that all its like will live long, and
 * makes them where they are costly to free. The flag is the whole process's, so only the command sets it,
 * and late: V8 refuses stored bytecode once a flag has changed.
 */
function tuneCollector(): void {
  setFlagsFromString("--no-allocation-site-pretenuring");
}

async function run(executable: Executable): Promise<Outcome> {
  if (workerData === undefined) return capture(executable, nodeLibrary);
  tuneCollector();
  const stdout = new SharedOutput(workerData as SharedArrayBuffer);
  const trap = await execute(executable, nodeLibrary, (line) => {
    if (!stdout.write(`${line}\n`)) process.exit();
  });
  return { trap, output: "" };
}

function preload(path: string): void {
  // A module that the program does need fails again when it is loaded in earnest.
  nodeLibrary.load(path).catch(() => undefined);
}

parentPort?.on("message", async (request: Request) => {
  if ("preload" in request) preload(request.preload);
  else parentPort?.postMessage(await run(request.executable));
});
preload("runtime/index");
