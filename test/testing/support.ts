import type { Files } from "../../toolkit/file-system.js";
import type { TestResult } from "../../toolkit/testing/tester.js";
import { mo2ts, temporaryFolder } from "../support/cli.js";

/** A fenced Motoko block. */
export function block(code: string, attributes = ""): string {
  return `\`\`\`motoko ${attributes}\n${code}\n\`\`\`\n`;
}

export function resultsIn(cwd: string, ...argumentList: string[]): TestResult[] {
  const { stdout, stderr } = mo2ts(["test", "--reporter", "json", ...argumentList], { cwd });
  if (stdout === "") throw new Error(stderr);
  return JSON.parse(stdout).tests;
}

export function resultsOf(files: Files, ...argumentList: string[]): TestResult[] {
  return resultsIn(temporaryFolder(files), ...argumentList);
}

export function failuresOf(results: readonly TestResult[]): string[] {
  return results
    .filter(({ status }) => status === "failed")
    .map(({ name, failure }) => `${name}\n${failure}`);
}
