// Hands a call to whoever is at its address.
import type { MotokoError } from "../runtime/error.js";
import { copyIn } from "./boundary.js";
import { candidOf, pack, rejection, systemRequest, trapRejection, valuesOf, type Call } from "./call.js";
import type { Canister } from "./canister.js";
import { CompositeTask } from "./composite-task.js";
import type { Entry } from "./definition.js";
import { callManagement, isManagement } from "./management.js";
import { keyOf, type Subnet } from "./subnet.js";
import { Task } from "./task.js";

export function deliver(subnet: Subnet, call: Call): void {
  const key = keyOf(call.callee);
  const canister = subnet.canisters.get(key);
  if (canister !== undefined) {
    if (call.isReplicated) canister.whenFree(() => execute(subnet, canister, call));
    else execute(subnet, canister, call);
    return;
  }
  const standIn = subnet.standIns.get(key);
  if (isManagement(call.callee) && !standIn?.has(call.method)) callManagement(subnet, call);
  else if (standIn !== undefined) standIn.answer(call);
  else call.respond(rejection("destination_invalid", `No route to canister ${call.callee.toText()}`));
}

function execute(subnet: Subnet, canister: Canister, call: Call): void {
  const entry = canister.installation?.entries.get(call.method);
  const refusal = refusalOf(canister, entry, call);
  if (refusal !== undefined || entry === undefined) {
    return call.respond(rejection("canister_error", `Canister ${canister.principal.toText()} ${refusal}`));
  }
  const declined = call.isIngress && call.isReplicated ? inspect(subnet, canister, entry, call) : undefined;
  if (declined !== undefined) return call.respond(declined);
  const { mode, results } = entry.shape;
  const task = new (mode === "composite" ? CompositeTask : Task)(subnet, canister, call, mode);
  task.start(() => entry.run(...argumentsOf(subnet, entry, call)), results);
}

function refusalOf(canister: Canister, entry: Entry | undefined, call: Call): string | undefined {
  if (canister.status !== "running") return `is ${canister.status}`;
  if (canister.installation === undefined) return "has no code installed";
  const mode = entry?.shape.mode;
  if (call.isReplicated) {
    if (mode === "composite") return `cannot run the composite query '${call.method}' in an update call`;
    return mode === undefined ? `has no update method '${call.method}'` : undefined;
  }
  return mode === "query" || mode === "composite" ? undefined : `has no query method '${call.method}'`;
}

function argumentsOf(subnet: Subnet, entry: Entry, { argument, method }: Call): readonly unknown[] {
  const { parameters } = entry.shape;
  const isUntyped = !(argument instanceof Uint8Array) && argument.shapes === undefined;
  return isUntyped ? copyIn(subnet, argument.values, parameters, method) : valuesOf(argument, parameters);
}

/** Why `system func inspect` declines the call, if it does. */
function inspect(subnet: Subnet, canister: Canister, entry: Entry, call: Call): MotokoError | undefined {
  const accepts = canister.installation?.instance?.system?.inspect;
  if (accepts === undefined) return undefined;
  const message = {
    caller: call.caller,
    get arg(): Uint8Array {
      return candidOf(call.argument);
    },
    msg: { tag: call.method, value: () => pack(argumentsOf(subnet, entry, call)) },
  };
  const task = new Task(subnet, canister, systemRequest(call.caller, call.respond), "query");
  try {
    if (task.atomically(() => accepts(message as never))) return undefined;
    return rejection("canister_reject", "canister_inspect_message explicitly refused message");
  } catch (thrown) {
    return trapRejection(canister.principal, thrown);
  }
}
