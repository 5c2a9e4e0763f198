#!/usr/bin/env node
// Commands run on a thread with a big stack. `run` alone compiles here, while the thread for its program
// starts, which hides that thread's start-up; it moves over only if this stack proves too small.
import { startThread } from "../toolkit/big-stack.js";
import { Runner } from "../toolkit/run/runner.js";
import { isStackOverflow } from "../toolkit/stack-overflow.js";
import type { Invocation } from "./invocation.js";
import { reportFailure } from "./terminal.js";

function dispatchOnThread(invocation: Invocation): Promise<number> {
  return new Promise((resolve, reject) => {
    startThread("cli/thread", invocation).once("exit", resolve).once("error", reject);
  });
}

async function main(argumentList: readonly string[]): Promise<number> {
  if (argumentList[0] !== "run") return dispatchOnThread({ arguments: argumentList });
  const invocation: Invocation = { arguments: argumentList, runner: new Runner("stdout") };
  try {
    const { dispatch } = await import("./dispatch.js");
    return await dispatch(invocation);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    invocation.runner?.stop();
    return dispatchOnThread({ arguments: argumentList, stdin: invocation.stdin });
  }
}

process.exit(await main(process.argv.slice(2)).catch(reportFailure));
