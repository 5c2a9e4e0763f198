// The thread of a Sandbox.
import { parentPort } from "node:worker_threads";
import { nodeLibrary } from "./node-library.js";
import { execute } from "./run/evaluate.js";
import type { Executable } from "./run/executable.js";
import type { Marker, Message } from "./testing/protocol.js";

/** A failure shows only the last lines, and an endless loop must not fill the memory with the rest. */
const KEPT_LINES = 40;
const MARKER = /^mops:1:(start|end|skip) (.*)$/s;

function send(message: Message): void {
  parentPort?.postMessage(message);
}

parentPort?.on("message", async (executable: Executable) => {
  const lines: string[] = [];
  const takeOutput = (): string[] => lines.splice(0).slice(-KEPT_LINES);
  const trap = await execute(executable, nodeLibrary, (line) => {
    const [, event, name] = MARKER.exec(line) ?? [];
    if (event)
      send({
        output: takeOutput(),
        marker: { event: event as Marker["event"], name, milliseconds: performance.now() },
      });
    else if (lines.push(line) > 2 * KEPT_LINES) lines.splice(0, KEPT_LINES);
  });
  send({ output: takeOutput(), trap });
});
