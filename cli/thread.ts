// The command line on a thread with a big stack.
import { workerData } from "node:worker_threads";
import { runCommandLine } from "./command-line.js";
import type { Invocation } from "./invocation.js";
import { reportFailure } from "./terminal.js";

process.exit(await runCommandLine(workerData as Invocation).catch(reportFailure));
