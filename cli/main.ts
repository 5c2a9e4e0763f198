#!/usr/bin/env node
// Commands run on a thread with a big stack. A plain `run` or `check` takes a shorter way: it compiles
// here, from bytecode made by the build, and turns to that thread only if the stack is too small.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { startThread } from "../toolkit/big-stack.js";
import { readMocFlags } from "../toolkit/project/moc-flags.js";
import { Runner } from "../toolkit/run/runner.js";
import { isStackOverflow } from "../toolkit/stack-overflow.js";
import type { Context, Invocation } from "./invocation.js";
import type * as PlainCommands from "./plain-commands.js";
import { reportFailure } from "./terminal.js";

/** See scripts/run-script.js. V8 ignores bytecode from another version, and compiles the text instead. */
function loadPlainCommands(): typeof PlainCommands {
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
  const context: Context = { invocation, options, format: "text" };
  const [command, ...inputs] = rest;
  const hasFlags = inputs.some((input) => /^-./.test(input));
  // Started first, so that it loads while the program is compiled.
  const runner = command === "run" && inputs.length === 1 && !hasFlags ? new Runner("stdout") : undefined;
  try {
    if (runner) return await loadPlainCommands().run(inputs[0], context, runner);
    if (command === "check" && !hasFlags) return await loadPlainCommands().check(inputs, context);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    runner?.stop();
  }
  return runOnThread(invocation);
}

process.exit(await main(process.argv.slice(2)).catch(reportFailure));
