// The thread of a Runner.
import { parentPort, workerData } from "node:worker_threads";
import { nodeLibrary } from "./node-library.js";
import { capture, execute } from "./run/evaluate.js";
import type { Executable, Outcome } from "./run/executable.js";
import type { Request } from "./run/runner.js";
import { SharedOutput } from "./run/shared-output.js";

async function run(executable: Executable): Promise<Outcome> {
  if (workerData === undefined) return capture(executable, nodeLibrary);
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
