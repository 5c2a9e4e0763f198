// Running a file that has actors, or that awaits at its top level, as a program.
import { Principal } from "@icp-sdk/core/principal";
import { MotokoError } from "../runtime/error.js";
import { Trap } from "../runtime/trap.js";
import { originOf, systemRequest } from "./call.js";
import { codeOf, type ActorDefinition } from "./definition.js";
import { productionHost } from "./hosts.js";
import { install } from "./lifecycle.js";
import { DEFAULT_CYCLES } from "./management.js";
import { hasAnyReplica } from "./replica.js";
import { Subnet } from "./subnet.js";
import { Task } from "./task.js";

/**
 * Runs a program's top level, or installs its actor, in a replica of its own, until no message is left.
 * Rejects with the trap that ended the program, or else with the first one that no caller heard of.
 */
export async function runProgram(program: (() => unknown) | ActorDefinition<unknown, never>): Promise<void> {
  const isTopLevel = !("specification" in program);
  const code = codeOf(
    isTopLevel ? { specification: { methods: {}, start: () => ({ methods: {} }) } } : program,
  );
  // An actor class only declares something until it is given its arguments.
  if (code.parameters?.length) return;
  const unhandled: MotokoError[] = [];
  const subnet = new Subnet({ host: productionHost(), onUnhandledTrap: (error) => unhandled.push(error) });
  try {
    await subnet.request<void>((succeed, fail) => {
      const caller = Principal.anonymous();
      const canister = subnet.createCanister(subnet.newPrincipal());
      canister.controllers = [caller];
      canister.cycles = DEFAULT_CYCLES;
      install(subnet, canister, { code, arguments: [], caller });
      const request = systemRequest(caller, (outcome) => {
        if (outcome instanceof MotokoError) fail(outcome);
        else subnet.rounds.whenSettled(() => (unhandled.length > 0 ? fail(unhandled[0]) : succeed()));
      });
      new Task(subnet, canister, request, "update").start(isTopLevel ? program : () => undefined);
    });
  } catch (error) {
    throw error instanceof MotokoError ? (error.cause ?? uncaught(error)) : error;
  } finally {
    subnet.close();
  }
}

function uncaught(error: MotokoError): Trap {
  const trap = new Trap(`uncaught error: ${error.message}`);
  const origin = originOf(error);
  trap.stack = origin.stack?.replace(String(origin), () => String(trap));
  return trap;
}

/** The little of Node that telling the entry script needs. Elsewhere there is none. */
interface NodeProcess {
  readonly argv: readonly string[];
  once(event: "beforeExit", listener: () => void): void;
  getBuiltinModule?(name: "module"): { createRequire(url: string): { resolve(path: string): string } };
  getBuiltinModule?(name: "url"): { pathToFileURL(path: string): { readonly href: string } };
}

function isEntryScript(process: NodeProcess, moduleUrl: string): boolean {
  try {
    // Resolved as Node resolves it: through links, and with an extension added.
    const entry = process.getBuiltinModule?.("module").createRequire(moduleUrl).resolve(process.argv[1]);
    return entry !== undefined && process.getBuiltinModule?.("url").pathToFileURL(entry).href === moduleUrl;
  } catch {
    return false;
  }
}

/** Installs the actor when its own file is what `node` was started with. Importing the file does nothing. */
export function runIfMain(importMeta: object, definition: ActorDefinition<unknown, never>): void {
  const { process } = globalThis as unknown as { process?: NodeProcess };
  if (process === undefined || !isEntryScript(process, (importMeta as { url: string }).url)) return;
  // A bundled application shares the entry script's URL, but makes a replica of its own.
  process.once("beforeExit", () => {
    if (!hasAnyReplica()) void runProgram(definition);
  });
}
