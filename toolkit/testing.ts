// `mo2ts/testing`: the tests of `mo2ts test`, for another runner to register.
import { Workspace } from "./load/workspace.js";
import { nodeHost } from "./node-host.js";
import type { CompilerOptions } from "./options.js";
import { nameOf } from "./testing/cases.js";
import { findCases, noTestsIn } from "./testing/discovery.js";
import { Tester } from "./testing/tester.js";

export interface TestOptions extends CompilerOptions {
  /** For each example (default 10) and each test file (default 300). */
  readonly timeoutSeconds?: number;
}

export interface MotokoTest {
  /** The file, and for an example its line and the item that it documents. */
  readonly name: string;
  readonly skipped: boolean;
  /** Rejects with the report of the failure. */
  run(): Promise<void>;
}

/** The documentation examples and `*.test.mo` files in files, folders and globs. Finding none is an error. */
export async function findTests(
  inputs: string | readonly string[],
  options: TestOptions = {},
): Promise<MotokoTest[]> {
  const list = typeof inputs === "string" ? [inputs] : inputs;
  const workspace = new Workspace(nodeHost(), options);
  const cases = await findCases(list, workspace.host);
  if (cases.length === 0) throw noTestsIn(list);
  const tester = new Tester(workspace, options);
  return cases.map((testCase) => ({
    name: nameOf(testCase),
    skipped: testCase.isSkipped,
    async run() {
      const failed = (await tester.test(testCase)).find(({ status }) => status === "failed");
      if (failed) throw new Error([failed.name, failed.failure, ...(failed.output ?? [])].join("\n"));
    },
  }));
}
