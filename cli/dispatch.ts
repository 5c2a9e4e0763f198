import { readMocFlags } from "../toolkit/project/moc-flags.js";
import { run } from "./commands/run.js";
import type { Invocation } from "./invocation.js";

/** Carries out a command line and gives its exit status. */
export async function dispatch(invocation: Invocation): Promise<number> {
  const { options, rest } = readMocFlags(invocation.arguments);
  // The commonest command line needs no parser, and so does not wait for one to load.
  if (rest.length === 2 && rest[0] === "run" && !/^-./.test(rest[1]))
    return run(rest[1], { invocation, options, format: "text" });
  const { parseCommandLine } = await import("./command-line.js");
  return parseCommandLine(rest, invocation, options);
}
