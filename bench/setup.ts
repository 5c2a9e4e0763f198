// What all the measures share: the two toolchains, and a folder to work in.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { upstreamSources } from "../test/support/upstream.js";
import { childPath, type Command } from "./measure.js";

export interface Setup {
  /** A built copy of this package. */
  readonly packageFolder: string;
  /** Removed at the end. */
  readonly scratch: string;
  readonly rounds: number;
  /** Where the programs to time are. */
  readonly programsFolder: string;
  /** An executable of Node 24 or later, if there is one. */
  readonly node24?: string;
}

export function mo2ts({ packageFolder }: Setup, ...words: string[]): Command {
  return { arguments: [join(packageFolder, "dist/cli/main.js"), ...words] };
}

export function reference(...words: string[]): Command {
  return { arguments: [childPath("reference.js"), ...words] };
}

export function writeScratch({ scratch }: Setup, name: string, content: string): string {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Writes out the source of core that the reference bundles, and returns its folder. */
export function writeCore(setup: Setup): string {
  for (const [file, content] of Object.entries(upstreamSources("core")))
    writeScratch(setup, `core/${file}`, content);
  return join(setup.scratch, "core");
}

export function requireAgreement(subject: string, ours: string, theirs: string): void {
  if (ours !== theirs)
    throw new Error(`the outputs of ${subject} differ:\nmo2ts:\n${ours}\nthe reference:\n${theirs}`);
}
