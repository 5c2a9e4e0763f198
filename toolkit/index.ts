// The `mo2ts` module in Node. browser.ts has the same exports.
import type { Api } from "./api-types.js";
import { createApi } from "./api.js";
import { nodeHost } from "./node-host.js";
import { Runner } from "./run/runner.js";

export type {
  CheckResult,
  Input,
  Options,
  RunResult,
  TranslateFilesOptions,
  TranslateFilesResult,
  TranslateOptions,
  TranslateResult,
} from "./api-types.js";
export type { FileSystem } from "./file-system.js";
export type { Diagnostic, OutputFile, Trap } from "./results.js";

const api = createApi(nodeHost, async (executable) => {
  const runner = new Runner("capture");
  return runner.run(executable).finally(() => runner.stop());
});

/** Finds the errors and warnings of a program and of what it imports. */
export const check: Api["check"] = api.check;
/** Runs a program and captures what it prints. */
export const run: Api["run"] = api.run;
/** Translates one file to TypeScript. */
export const translate: Api["translate"] = api.translate;
/** Translates files, and those they import, as `mo2ts build` does. It writes nothing. */
export const translateFiles: Api["translateFiles"] = api.translateFiles;
