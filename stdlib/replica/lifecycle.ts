// Installing and upgrading. Each is one segment, so a refusal or a trap leaves the canister as it was.
import type { Principal } from "../runtime/principal.js";
import { actorReference, methodName } from "../runtime/reference.js";
import { StableMemory } from "../runtime/region.js";
import { resolveShape, type MethodShape } from "../runtime/shape.js";
import { trap } from "../runtime/trap.js";
import { systemRequest, trapRejection } from "./call.js";
import { Installation, type Canister } from "./canister.js";
import { actorShapeOf, type Code, type Entry, type Shapes } from "./definition.js";
import { stableMismatch } from "./shape-relations.js";
import type { Slots } from "./slots.js";
import { StateError } from "./state/error.js";
import type { Subnet } from "./subnet.js";
import { Task } from "./task.js";

export interface Deployment {
  readonly code: Code;
  readonly arguments: readonly unknown[];
  readonly caller: Principal;
}

/** Stable variables, and the shapes that their actor declared for them. */
export interface StableState {
  readonly shapes: Shapes;
  readonly values: Readonly<Slots>;
}

/** Runs the actor's declarations within the open segment of `task`. */
export function startActor(
  task: Task,
  deployment: Deployment,
  inherited?: ReadonlyMap<string, unknown>,
): void {
  const { canister } = task;
  const { code } = deployment;
  const installation = new Installation(code, deployment.arguments);
  canister.set("installation", installation);
  const stable = <T>(name: string, initialize: () => T): T =>
    inherited?.has(name) ? (inherited.get(name) as T) : initialize();
  const self = actorReference(canister.principal, actorShapeOf(code));
  const instance = code.start(self, stable, ...deployment.arguments);
  installation.instance = instance;
  for (const [property, shape] of Object.entries(code.methods)) {
    const run = (instance.methods as Record<string, Entry["run"]>)[property];
    installation.entries.set(methodName(property), { shape: resolveShape(shape) as MethodShape, run });
  }
  // As compiled, an actor with a timer function of its own gets a first pulse.
  if (instance.system?.timer !== undefined) installation.timers.setWakeTime(1n);
  task.subnet.rounds.timed.add(canister);
  if (inherited !== undefined) instance.system?.postupgrade?.();
}

/** Runs `work` as a system message. A trap becomes the reject that the caller would get. */
export function systemSegment<T>(
  subnet: Subnet,
  canister: Canister,
  caller: Principal,
  mode: "update" | "query",
  work: (task: Task) => T,
): T {
  const request = systemRequest(caller, () => undefined);
  const task = new Task(subnet, canister, request, mode);
  try {
    return task.atomically(() => work(task));
  } catch (thrown) {
    throw thrown instanceof StateError ? thrown : trapRejection(canister.principal, thrown);
  }
}

/** Installs afresh, over whatever the canister held. */
export function install(subnet: Subnet, canister: Canister, deployment: Deployment): void {
  systemSegment(subnet, canister, deployment.caller, "update", (task) => {
    canister.set("stableMemory", new StableMemory());
    canister.set("certifiedData", new Uint8Array());
    startActor(task, deployment);
  });
}

export function upgrade(subnet: Subnet, canister: Canister, deployment: Deployment): void {
  systemSegment(subnet, canister, deployment.caller, "update", (task) => {
    const retired = canister.installation ?? trap("there is no code to upgrade");
    if (retired.openCalls > 0) {
      trap(
        "canister_pre_upgrade attempted with outstanding message callbacks (try stopping the canister before upgrade)",
      );
    }
    const { code } = deployment;
    requireCompatible(retired.code.stable ?? {}, code);
    startActor(task, deployment, inherit(retire(retired), code));
  });
}

/** Starts an empty canister from saved state, as an upgrade. */
export function restore(
  subnet: Subnet,
  canister: Canister,
  deployment: Deployment,
  state: StableState,
): void {
  let { code } = deployment;
  // State that has already been through the migration could otherwise never be opened by the actor that saved it.
  if (incompatibilities(state.shapes, code).length > 0 && hasSameVariables(state.shapes, code.stable ?? {})) {
    code = { ...code, migration: undefined };
  }
  requireCompatible(state.shapes, code);
  systemSegment(subnet, canister, deployment.caller, "update", (task) =>
    startActor(task, deployment, inherit(state, code)),
  );
}

/** Runs `preupgrade`, and reads the stable variables. */
export function retire({ code, instance }: Installation): StableState {
  instance?.system?.preupgrade?.();
  return { shapes: code.stable ?? {}, values: instance?.stable?.() ?? {} };
}

/** The values that the stable variables of `code` start with. */
function inherit({ shapes, values }: StableState, { migration }: Code): Map<string, unknown> {
  const inherited = new Map(Object.keys(shapes).map((name) => [name, values[name]]));
  if (migration === undefined) return inherited;
  const consumed = Object.keys(migration.from);
  const produced = migration.run(Object.fromEntries(consumed.map((name) => [name, values[name]])) as never);
  for (const name of consumed) inherited.delete(name);
  for (const name of Object.keys(migration.to)) inherited.set(name, (produced as Slots)[name]);
  return inherited;
}

function hasSameVariables(stored: Shapes, declared: Shapes): boolean {
  return (
    Object.keys(stored).length === Object.keys(declared).length &&
    Object.entries(stored).every(
      ([name, shape]) => Object.hasOwn(declared, name) && !stableMismatch(shape, declared[name], name),
    )
  );
}

function requireCompatible(stored: Shapes, code: Code): void {
  const problems = incompatibilities(stored, code);
  if (problems.length === 0) return;
  throw new StateError(`the stable state does not fit ${code.name ?? "the actor"}: ${problems.join("; ")}`);
}

function incompatibilities(stored: Shapes, { stable = {}, migration }: Code): string[] {
  const { from = {}, to = {} } = migration ?? {};
  const problems = Object.keys(from)
    .filter((name) => !Object.hasOwn(stored, name))
    .map((name) => `the migration needs the stable variable ${name}, which the state does not have`);
  for (const [name, shape] of Object.entries(stored)) {
    const isConsumed = Object.hasOwn(from, name);
    if (isConsumed || (Object.hasOwn(stable, name) && !Object.hasOwn(to, name))) {
      const mismatch = stableMismatch(shape, isConsumed ? from[name] : stable[name], name);
      if (mismatch !== undefined) problems.push(mismatch);
    } else {
      problems.push(
        `the stable variable ${name} would be discarded, which only a migration that consumes it may do`,
      );
    }
  }
  return problems;
}
