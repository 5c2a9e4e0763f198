// What emitted code declares actors with, and reaches other actors by.
import { principalOfText } from "../prim/principals.js";
import { MotokoError } from "../runtime/error.js";
import { setExecution } from "../runtime/execution.js";
import type { Principal } from "../runtime/principal.js";
import { actorReference, addMethods, principalOfActor, withAddress } from "../runtime/reference.js";
import type { Shape } from "../runtime/shape.js";
import { trap } from "../runtime/trap.js";
import { messageOf, rejection, systemRequest, type Request } from "./call.js";
import { noteClassesBefore, registerClass } from "./classes.js";
import {
  actorShapeOf,
  codeOf,
  type ActorDefinition,
  type ActorSpecification,
  type Code,
  type MessageContext,
} from "./definition.js";
import { install, startActor, upgrade, type Deployment } from "./lifecycle.js";
import { controlledCanister, createCanister, DEFAULT_CYCLES, type Settings } from "./management.js";
import type { Subnet } from "./subnet.js";
import { runningTask, Task } from "./task.js";

/** An actor class. Calling it from another actor installs it in a new canister. */
export interface ActorClass<Actor, Arguments extends readonly unknown[]> extends ActorDefinition<
  Actor,
  Arguments
> {
  (...values: Arguments): Promise<Actor>;
}

/** The first argument of `(system Library.Class)`. */
export type InstallMode =
  | { readonly tag: "new"; readonly value: { readonly settings: Settings | null } }
  | { readonly tag: "install"; readonly value: Principal }
  | { readonly tag: "reinstall" | "upgrade"; readonly value: unknown }
  | {
      readonly tag: "upgrade_with_persistence";
      readonly value: {
        readonly canister: unknown;
        readonly wasm_memory_persistence: { readonly tag: "keep" | "replace" };
      };
    };

export function actor<Actor>(specification: ActorSpecification<Actor, []>): ActorDefinition<Actor> {
  noteClassesBefore(codeOf({ specification }));
  return { specification };
}

export function actorClass<Actor, Arguments extends readonly unknown[]>(
  specification: ActorSpecification<Actor, Arguments>,
): ActorClass<Actor, Arguments> {
  registerClass(codeOf({ specification }));
  return Object.assign(manage({ specification })({ tag: "new", value: { settings: null } }), {
    specification,
  });
}

/** `(system Library.Class)` */
export function manage<Actor, Arguments extends readonly unknown[]>(
  definition: ActorDefinition<Actor, Arguments>,
): (mode: InstallMode) => (...values: Arguments) => Promise<Actor> {
  const code = codeOf(definition);
  return (mode) =>
    (...values) =>
      runningTask("an actor class").spawn(async () => {
        const task = runningTask("an actor class");
        const principal = mode.tag === "new" ? await create(task, mode.value.settings) : principalIn(mode);
        await callSystem(task, (request) =>
          deploy(task.subnet, request, principal, mode, { code, arguments: values, caller: request.caller }),
        );
        return actorReference(principal, actorShapeOf(code)) as Actor;
      });
}

function principalIn(mode: Exclude<InstallMode, { tag: "new" }>): Principal {
  if (mode.tag === "install") return mode.value;
  return principalOfActor(mode.tag === "upgrade_with_persistence" ? mode.value.canister : mode.value);
}

function create(task: Task, settings: Settings | null): Promise<Principal> {
  task.attachedCycles = task.subnet.systemApi.cyclesAccept(task.request.cycles);
  return callSystem(task, (request) => createCanister(task.subnet, request, settings).principal);
}

function deploy(
  subnet: Subnet,
  request: Request,
  principal: Principal,
  mode: InstallMode,
  deployment: Deployment,
): void {
  const canister = controlledCanister(subnet, request, principal);
  if (mode.tag === "upgrade" || mode.tag === "upgrade_with_persistence")
    return upgrade(subnet, canister, deployment);
  if (mode.tag !== "reinstall" && canister.installation !== undefined) {
    throw rejection(
      "canister_error",
      `Canister ${principal.toText()} cannot be installed because it is not empty.`,
    );
  }
  install(subnet, canister, deployment);
}

/** A call to the management canister whose argument, being code, has no Candid form. */
function callSystem<T>(task: Task, work: (request: Request) => T): Promise<T> {
  return task.post<T>(undefined, (request) => {
    try {
      request.respond({ values: [work(request)] });
    } catch (thrown) {
      request.respond(
        thrown instanceof MotokoError ? thrown : rejection("canister_error", messageOf(thrown)),
      );
    }
  });
}

/** An `actor { … }` expression among other code: it starts at once, in a canister of its own. */
export function spawn<Actor>(definition: ActorDefinition<Actor>): Actor {
  const creator = runningTask("an actor");
  const { subnet } = creator;
  const caller = creator.canister.principal;
  const code: Code = codeOf(definition);
  const canister = subnet.createCanister(subnet.newPrincipal(), creator.canister);
  canister.controllers = [caller];
  canister.cycles = DEFAULT_CYCLES;
  const task = new Task(
    subnet,
    canister,
    systemRequest(caller, () => undefined),
    "update",
  );
  setExecution(task);
  try {
    startActor(task, { code, arguments: [], caller });
  } finally {
    setExecution(creator);
  }
  return actorReference(canister.principal, actorShapeOf(code)) as Actor;
}

/** Who sent the message being run, or who is installing the actor. */
export function message(): MessageContext {
  return { caller: runningTask("reading the caller").request.caller };
}

/** `actor "aaaaa-aa"` */
export function actorAt<Actor>(principal: string | Principal, shape: Shape): Actor {
  return actorReference(
    typeof principal === "string" ? principalOfText(principal) : principal,
    shape,
  ) as Actor;
}

/** `import Ledger "canister:ledger"`. Each replica has its own idea of who that is. */
export function canister<Actor>(alias: string, shape: Shape): Actor {
  const address = {
    get principal(): Principal {
      return (
        runningTask(`canister:${alias}`).subnet.aliases.get(alias) ??
        trap(`nothing is installed or registered as canister:${alias}`)
      );
    },
  };
  return addMethods(withAddress({}, address), shape) as Actor;
}
