// For tests of whole processes. The folders made here are removed when the test file ends.
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, inject } from "vitest";
import type { Files } from "../../toolkit/file-system.js";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A new folder outside the project. */
export function temporaryFolder(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mo2ts-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** A quick build of the current sources: a package folder, in which code can import `mo2ts/…`. */
export function builtPackage(): string {
  return inject("builtPackage");
}

export function executablePath(): string {
  return join(builtPackage(), "dist/cli/main.js");
}

export function execute(
  command: string,
  argumentList: readonly string[],
  options: SpawnSyncOptions = {},
): Finished {
  const { status, stdout, stderr, error } = spawnSync(command, argumentList, {
    timeout: 100_000,
    maxBuffer: 2 ** 28,
    ...options,
    encoding: "utf8",
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs the command line: `mo2ts(["run", "-"], { input, cwd })`. */
export function mo2ts(argumentList: readonly string[], options?: SpawnSyncOptions): Finished {
  return execute(process.execPath, [executablePath(), ...argumentList], options);
}
