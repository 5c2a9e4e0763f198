// One quick build of the current sources, for all the tests of whole processes.
import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    builtPackage: string;
  }
}

export default function setUp(project: TestProject): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mo2ts-build-")));
  const script = fileURLToPath(new URL("../../scripts/build.js", import.meta.url));
  const build = () => void execFileSync(process.execPath, [script, "--quick", folder]);
  build();
  project.provide("builtPackage", folder);
  project.onTestsRerun(build);
  return () => rmSync(folder, { recursive: true, force: true });
}
