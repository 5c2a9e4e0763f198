import { watch as watchFolder, type FSWatcher } from "node:fs";
import { dirname, join, resolve } from "pathe";
import { findPaths, isFolder, searchOf } from "../toolkit/find-files.js";
import type { Host } from "../toolkit/host.js";
import { UsageError } from "../toolkit/usage-error.js";
import { reportFailure, say } from "./terminal.js";

/** Editors save in several steps. */
const SETTLE_MILLISECONDS = 50;

/**
 * Runs `action`, and again after each change to a file that it read or looked for through its host, or to
 * the `endings` files below the folders and globs in `inputs`. It never returns.
 */
export async function watch(
  inputs: readonly string[],
  endings: readonly string[],
  host: Host,
  action: (host: Host) => Promise<unknown>,
): Promise<never> {
  if (inputs.includes("-")) throw new UsageError("--watch cannot watch standard input");
  for (;;) {
    const observer = new Observer(endings);
    try {
      for (const input of inputs) {
        const search = await searchOf(input, host);
        if (search === undefined) observer.observeFile(resolve(host.directory, input));
        for (const root of search?.roots ?? [])
          [root, ...(await findPaths("**", root))]
            .filter(isFolder)
            .forEach((folder) => observer.observeInputs(folder));
      }
      await action(observer.observeReads(host));
    } catch (error) {
      reportFailure(error);
    }
    say("watching for changes");
    await observer.changed;
    await new Promise((settled) => setTimeout(settled, SETTLE_MILLISECONDS));
    observer.close();
  }
}

/** Watches folders rather than files, since editors replace a file to save it. */
class Observer {
  readonly changed: Promise<void>;
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #paths = new Set<string>();
  readonly #inputFolders = new Set<string>();
  readonly #endings: readonly string[];
  #notify = (): void => {};

  constructor(endings: readonly string[]) {
    this.#endings = endings;
    this.changed = new Promise((notify) => (this.#notify = notify));
  }

  observeReads(host: Host): Host {
    const observed =
      <Result>(read: (path: string) => Result) =>
      (path: string): Result => {
        this.observeFile(path);
        return read(path);
      };
    return {
      ...host,
      files: { readFile: observed(host.files.readFile), listFolder: observed(host.files.listFolder) },
    };
  }

  /** For a file that is not there yet, the first folder on the way to it that is. */
  observeFile(path: string): void {
    this.#paths.add(path);
    const folder = dirname(path);
    if (isFolder(folder)) this.#watch(folder);
    else if (folder !== path) this.observeFile(folder);
  }

  observeInputs(folder: string): void {
    this.#inputFolders.add(folder);
    this.#paths.add(folder);
    this.#watch(folder);
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
  }

  #watch(folder: string): void {
    if (this.#watchers.has(folder)) return;
    const watcher = watchFolder(folder, (_event, name) => {
      const path = join(folder, name ?? "");
      const mayBeInput = this.#endings.some((ending) => path.endsWith(ending)) || isFolder(path);
      if (this.#paths.has(path) || (this.#inputFolders.has(folder) && mayBeInput)) this.#notify();
    });
    this.#watchers.set(folder, watcher.on("error", this.#notify));
  }
}
