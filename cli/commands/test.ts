import { join } from "pathe";
import type { Host } from "../../toolkit/host.js";
import { decodeFile } from "../../toolkit/load/read-source.js";
import { Workspace } from "../../toolkit/load/workspace.js";
import { nodeHost } from "../../toolkit/node-host.js";
import { STDOUT } from "../../toolkit/run/descriptor.js";
import { casesIn, nameOf, TEST_FILE_ENDING, type TestCase } from "../../toolkit/testing/cases.js";
import { findCases, noTestsIn, TESTED_ENDINGS } from "../../toolkit/testing/discovery.js";
import { Tester, type TestResult } from "../../toolkit/testing/tester.js";
import { UsageError } from "../../toolkit/usage-error.js";
import { readStream, type Context } from "../invocation.js";
import { ExitStatus, showProgress, usesColour } from "../terminal.js";
import { createReporter, type ReporterName } from "../test-reporters.js";
import { watch } from "../watch.js";

export interface TestFlags {
  readonly filter?: string;
  readonly reporter: ReporterName;
  readonly timeout?: string;
  readonly watch?: boolean;
}

/** How many tests are compiled ahead of the one that is running. */
const LOOKAHEAD = 4;

export function test(given: readonly string[], flags: TestFlags, context: Context): Promise<number> {
  if (flags.timeout !== undefined && !(Number(flags.timeout) > 0)) {
    throw new UsageError(`--timeout needs a number of seconds above 0, not "${flags.timeout}"`);
  }
  const inputs = given.length > 0 ? given : ["."];
  const testWith = (host: Host): Promise<number> => testOnce(inputs, flags, context, host);
  return flags.watch ? watch(inputs, TESTED_ENDINGS, nodeHost(), testWith) : testWith(nodeHost());
}

async function testOnce(
  inputs: readonly string[],
  flags: TestFlags,
  context: Context,
  host: Host,
): Promise<number> {
  const colour = flags.reporter === "text" && usesColour(STDOUT);
  const timeoutSeconds = flags.timeout === undefined ? undefined : Number(flags.timeout);
  const tester = new Tester(new Workspace(host, context.options), { colour, timeoutSeconds });
  try {
    const found = [
      ...(inputs.includes("-") ? casesOfStdin(context, host) : []),
      ...(await findCases(
        inputs.filter((input) => input !== "-"),
        host,
      )),
    ];
    if (found.length === 0) throw noTestsIn(inputs);
    const matches = (name: string): boolean => name.includes(flags.filter ?? "");
    // The names of a test file's tests are only known once it has run.
    const cases = found.filter((each) => each.kind === "file" || matches(nameOf(each)));
    const reporter = createReporter(flags.reporter, colour);
    const results: TestResult[] = [];
    for await (const batch of testAll(cases, tester)) {
      // A file that fails may never have reached the tests asked for.
      for (const result of batch.filter(({ name, status }) => matches(name) || status === "failed")) {
        results.push(result);
        reporter.add(result);
      }
    }
    if (results.length === 0) throw new UsageError(`no test has "${flags.filter}" in its name`);
    reporter.finish(results);
    return results.some(({ status }) => status === "failed") ? ExitStatus.failure : ExitStatus.success;
  } finally {
    tester.close();
  }
}

async function* testAll(cases: readonly TestCase[], tester: Tester): AsyncGenerator<TestResult[]> {
  const running: Promise<TestResult[]>[] = [];
  for (const [index, testCase] of cases.entries()) {
    while (running.length < Math.min(index + LOOKAHEAD, cases.length)) {
      const started = tester.test(cases[running.length]);
      // It is awaited in its turn; until then a fault must not count as unhandled.
      started.catch(() => undefined);
      running.push(started);
    }
    showProgress(`${index + 1}/${cases.length} ${nameOf(testCase)}`);
    const results = await running[index];
    showProgress("");
    yield results;
  }
}

/** Markdown if a line opens a `motoko` fence, Motoko with doc examples if a comment does, and else a test file. */
function casesOfStdin({ invocation }: Context, host: Host): TestCase[] {
  const content = readStream("-", invocation);
  const { text } = decodeFile("stdin", content).source;
  const fence = /^(.*?)(?:```|~~~)\s*motoko/im.exec(text);
  const ending = fence ? (/\/\/\/|^\s*\*\s*$/.test(fence[1]) ? ".mo" : ".md") : TEST_FILE_ENDING;
  return text.trim() === "" ? [] : casesIn(join(host.directory, `stdin${ending}`), content, host, "stdin");
}
