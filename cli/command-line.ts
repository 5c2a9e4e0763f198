import { Command, CommanderError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { EDITIONS, type Edition } from "../toolkit/options.js";
import type { BuildFlags } from "./commands/build.js";
import type { CallFlags } from "./commands/call.js";
import type { TestFlags } from "./commands/test.js";
import type { Context, Invocation } from "./invocation.js";
import { ExitStatus, writeError, writeOut } from "./terminal.js";

const MOC_FLAGS = `
Flags as moc takes them (also read from mops.toml):
  --package NAME FOLDER        where mo:NAME/… is; repeatable, and wins over a built-in
  --actor-alias NAME FILE      the .mo or .did file of canister:NAME
  --actor-idl FOLDER           where the .did file of ic:PRINCIPAL is
  --implicit-package NAME      find dot calls and implicit arguments in this package
  --legacy-actors, --default-persistent-actors
                               what a plain actor means
  --release                    drop debug blocks
  -A, -W, -E CODES             allow these warnings, show them, or make them errors
  -Werror, --hide-warnings     make all warnings errors, or allow all`;

const INPUTS = "files, folders or globs; - is stdin (default: the canisters in mops.toml)";

interface SharedFlags {
  readonly edition?: Edition;
  readonly format: Context["format"];
}

/** Runs the command that the arguments name, and gives its exit status. */
export async function runCommandLine(invocation: Invocation): Promise<number> {
  let status: number = ExitStatus.success;
  const contextOf = ({ edition, format }: SharedFlags): Context => ({
    invocation,
    options: { ...invocation.options, edition },
    format,
  });
  const program = new Command("mo2ts")
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText("after", "\nExample:\n  mo2ts run hello.mo")
    .showHelpAfterError("Add --help for usage.")
    .configureOutput({ writeOut, writeErr: writeError })
    .exitOverride();

  const command = (name: string, description: string, example: string): Command =>
    program
      .command(name)
      .description(description)
      .addOption(new Option("--edition <name>", "the version of mo:core's interface").choices(EDITIONS))
      .addOption(new Option("--format <format>", "of diagnostics").choices(["text", "json"]).default("text"))
      .addHelpText("after", `${MOC_FLAGS}\n\nExample:\n  ${example}`);

  command("run", "run a Motoko program", "mo2ts run hello.mo")
    .argument("<file>", "a .mo file; - is stdin")
    .action(async (file: string, flags: SharedFlags) => {
      const { run } = await import("./commands/run.js");
      status = await run(file, contextOf(flags));
    });

  command("check", "report errors and warnings", "mo2ts check src --format json")
    .argument("[inputs...]", INPUTS)
    .action(async (inputs: string[], flags: SharedFlags) => {
      const { check } = await import("./commands/check.js");
      status = await check(inputs, contextOf(flags));
    });

  command("build", "translate Motoko to TypeScript", "mo2ts build src --out generated")
    .argument("[inputs...]", INPUTS)
    .option("-o, --out <folder>", "where to write; without it, one file's TypeScript goes to stdout")
    .addOption(
      new Option("--import-ending <ending>", "of relative imports").choices(["js", "ts"]).default("js"),
    )
    .option("--source-map", "write a source map beside each file")
    .option("--declarations", 'write the types of `import … from "./x.mo"`')
    .option("--standalone", "copy the library modules used, so that the output does not import mo2ts")
    .option("--force", "overwrite files that mo2ts did not generate, or that were edited since")
    .option("--watch", "build again whenever an input changes")
    .action(async (inputs: string[], flags: SharedFlags & BuildFlags) => {
      const { build } = await import("./commands/build.js");
      status = await build(inputs, flags, contextOf(flags));
    });

  command("test", "run documentation examples and *.test.mo files", "mo2ts test docs src test --filter Map")
    .argument("[inputs...]", "files, folders or globs; - is stdin (default: this folder)")
    .option("--filter <text>", "only the tests with this text in their name")
    .addOption(
      new Option("--reporter <name>", "the report's form").choices(["text", "json", "junit"]).default("text"),
    )
    .option("--timeout <seconds>", "for each example (default 10) and each test file (default 300)")
    .option("--watch", "test again whenever an input changes")
    .action(async (inputs: string[], flags: SharedFlags & TestFlags) => {
      const { test } = await import("./commands/test.js");
      status = await test(inputs, flags, contextOf(flags));
    });

  command("call", "call a method of an actor", "mo2ts call counter.mo 'add(2)' --state counter.state")
    .argument("<file>", "a .mo file that ends in an actor or an actor class; - is stdin")
    .argument("<call>", "the method and its Motoko arguments")
    .option("--state <file>", "keep the stable state in this file between runs")
    .option("--caller <principal>", "who calls, and on the first run installs (default: anonymous)")
    .option("--init <arguments>", "an actor class's Motoko arguments (default: the saved ones)")
    .action(async (file: string, text: string, flags: SharedFlags & CallFlags) => {
      const { call } = await import("./commands/call.js");
      status = await call(file, text, flags, contextOf(flags));
    });

  try {
    await program.parseAsync(invocation.arguments, { from: "user" });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? ExitStatus.success : ExitStatus.rejected;
  }
}
