import {
  StateError,
  type ActorDefinition,
  type Handle,
  type InstallOptions,
  type Replica,
} from "../../stdlib/replica/index.js";
import { LockedFile } from "./locked-file.js";

export interface StateFileOptions<Arguments> extends Omit<InstallOptions<Arguments>, "state"> {
  /** How many milliseconds to wait for another process to close the file. 10,000 by default. */
  readonly lockTimeout?: number;
}

/** An actor, and the file that keeps its stable state. No other process can change the file until `close`. */
export interface StateFile<Actor> {
  readonly actor: Handle<Actor>;
  /** Resolves once the disk has all that the actor had committed when this was called. */
  save(): Promise<void>;
  /** Saves, and frees the file even if that fails. The replica goes on. */
  close(): Promise<void>;
}

const DEFAULT_LOCK_TIMEOUT = 10_000;

/** Installs an actor with the state in the file at `path`, as an upgrade, or afresh if there is no such file. */
export async function openStateFile<Actor, Arguments extends readonly unknown[]>(
  path: string,
  replica: Replica,
  definition: ActorDefinition<Actor, Arguments>,
  options: StateFileOptions<NoInfer<Arguments>> = {},
): Promise<StateFile<Actor>> {
  const { lockTimeout = DEFAULT_LOCK_TIMEOUT, ...installOptions } = options;
  if (typeof path !== "string") throw new TypeError("path: expected a string");
  if (typeof lockTimeout !== "number" || !(lockTimeout >= 0))
    throw new TypeError(`lockTimeout: expected milliseconds from 0, got ${String(lockTimeout)}`);
  const file = await LockedFile.open(path, (waited) => {
    if (waited >= lockTimeout) throw new Error("it is already open, in this process or another");
  });
  try {
    const actor = await installFrom(file, replica, definition, installOptions);
    const write = inBatches(async () => file.replace(await replica.save(actor)));
    await write();
    let closing: Promise<void> | undefined;
    return {
      actor,
      save: () => (closing ? Promise.reject(new StateError(`the state file ${path} is closed`)) : write()),
      close: () => (closing ??= write().finally(() => file.close())),
    };
  } catch (error) {
    await file.close();
    throw error;
  }
}

export async function installFrom<Actor, Arguments extends readonly unknown[]>(
  { name, content }: LockedFile,
  replica: Replica,
  definition: ActorDefinition<Actor, Arguments>,
  options: InstallOptions<NoInfer<Arguments>>,
): Promise<Handle<Actor>> {
  // No save leaves an empty file, so it may be all that is left of somebody's state.
  if (content?.length === 0) throw new StateError(`${name}: the file is empty; remove it to start afresh`);
  try {
    return await replica.install(definition, { ...options, state: content });
  } catch (cause) {
    throw cause instanceof StateError ? new StateError(`${name}: ${cause.message}`, { cause }) : cause;
  }
}

/** Runs `work` once at a time. All who ask during one run share the next. */
function inBatches(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  return () => {
    next ??= running.then(() => {
      next = undefined;
      return work();
    });
    running = next.catch(() => undefined);
    return next;
  };
}
