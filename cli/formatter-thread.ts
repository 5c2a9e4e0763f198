// The thread of a Formatter.
import { parentPort } from "node:worker_threads";
import { resolveConfig, type Options } from "prettier";
import { formatTypeScript } from "../toolkit/build/format.js";
import { reasonOf } from "../toolkit/node-errors.js";
import { UsageError } from "../toolkit/usage-error.js";
import type { FormatRequest } from "./formatter.js";

/** The settings that apply where the file is written. */
async function settingsFor(path: string): Promise<Options> {
  try {
    return (await resolveConfig(path, { editorconfig: true })) ?? {};
  } catch (error) {
    const reason = reasonOf(error).split("\n", 2).join(" ");
    throw new UsageError(`cannot read the prettier settings for ${path}: ${reason}`);
  }
}

// Loads prettier before the first request.
let previous: Promise<unknown> = formatTypeScript("export {};");

parentPort?.on("message", ([code, path]: FormatRequest) => {
  previous = previous.then(async () =>
    parentPort?.postMessage(await formatTypeScript(code, await settingsFor(path))),
  );
});
