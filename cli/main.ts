#!/usr/bin/env node
// Commands run on a thread with a big stack. A plain `run` takes a shorter way: it compiles here, from
// bytecode made by the build, while the thread for its program starts.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { startThread } from "../toolkit/big-stack.js";
import { readMocFlags } from "../toolkit/project/moc-flags.js";
import { Runner } from "../toolkit/run/runner.js";
import { isStackOverflow } from "../toolkit/stack-overflow.js";
import type * as RunCommand from "./commands/run.js";
import type { Invocation } from "./invocation.js";
import { reportFailure } from "./terminal.js";

/** See scripts/run-script.js. V8 ignores bytecode from another version, and compiles the text instead. */
function loadRunCommand(): typeof RunCommand {
  const [text, bytecode] = ["run.js", "run.bytecode"].map((name) => new URL(name, import.meta.url));
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(text, "utf8"), { filename: text.href, cachedData });
  return script.runInThisContext()(createRequire(import.meta.url), import.meta.url);
}

function runOnThread(invocation: Invocation): Promise<number> {
  return new Promise((resolve, reject) => {
    startThread("cli/thread", invocation).once("exit", resolve).once("error", reject);
  });
}

async function main(argumentList: readonly string[]): Promise<number> {
  const { options, rest } = readMocFlags(argumentList);
  const invocation: Invocation = { arguments: rest, options };
  if (rest.length === 2 && rest[0] === "run" && !/^-./.test(rest[1])) {
    const runner = new Runner("stdout");
    try {
      return await loadRunCommand().run(rest[1], { invocation, options, format: "text" }, runner);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      runner.stop();
    }
  }
  return runOnThread(invocation);
}

process.exit(await main(process.argv.slice(2)).catch(reportFailure));
