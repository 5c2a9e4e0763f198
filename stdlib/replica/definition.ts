// What an emitted actor tells the replica about itself.
import type { Principal } from "../runtime/principal.js";
import { Shape, type MethodShape } from "../runtime/shape.js";

export type Shapes = Readonly<Record<string, Shape>>;

/** Declares a stable variable: its value from before the upgrade, or else what `initialize` gives. */
export type Stable = <T>(name: string, initialize: () => T) => T;

/** The functions behind an actor's methods. One that never awaits may return its result directly. */
export type Methods<Actor> = {
  readonly [Name in keyof Actor]: Actor[Name] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Awaited<Result> | Promise<Awaited<Result>>
    : never;
};

export interface SystemFunctions {
  readonly preupgrade?: () => void;
  readonly postupgrade?: () => void;
  readonly heartbeat?: () => Promise<void>;
  readonly timer?: (setGlobalTimer: (time: bigint) => void) => Promise<void>;
  readonly inspect?: (message: never) => boolean;
  /** Never called: a replica has no memory limit. */
  readonly lowmemory?: () => unknown;
}

/** A started actor. */
export interface ActorInstance<Actor> {
  readonly methods: Methods<Actor>;
  readonly system?: SystemFunctions;
  /** The present value of each stable variable. */
  readonly stable?: () => Readonly<Record<string, unknown>>;
  /** Saves the actor's own `let` variables before a message. The result puts them back after a trap. */
  readonly checkpoint?: () => () => void;
}

/** `(with migration = …)`: the stable variables that `run` consumes, and those it produces. */
export interface Migration {
  readonly from: Shapes;
  readonly to: Shapes;
  readonly run: (old: never) => object;
}

export interface ActorSpecification<Actor, Arguments extends readonly unknown[]> {
  readonly name?: string;
  readonly parameters?: readonly Shape[];
  readonly methods: { readonly [Name in keyof Actor]: Shape };
  readonly stable?: Shapes;
  readonly migration?: Migration;
  /** Runs the actor's declarations, on installation and on each upgrade. */
  start(self: Actor, stable: Stable, ...values: Arguments): ActorInstance<Actor>;
}

/** An actor or actor class, which a replica can install. */
export interface ActorDefinition<Actor = unknown, Arguments extends readonly unknown[] = []> {
  readonly specification: ActorSpecification<Actor, Arguments>;
}

/** What `shared ({ caller })` matches. */
export interface MessageContext {
  readonly caller: Principal;
}

/** A specification with its types forgotten. */
export type Code = ActorSpecification<unknown, readonly unknown[]> & { readonly methods: Shapes };

export function codeOf(definition: { readonly specification: unknown }): Code {
  const code = (definition as Partial<ActorDefinition> | undefined)?.specification;
  if (typeof code?.start !== "function")
    throw new TypeError("expected an actor or actor class emitted by mo2ts");
  return code as Code;
}

export function isActorDefinition(value: unknown): value is ActorDefinition {
  return typeof (value as Partial<ActorDefinition> | undefined)?.specification?.start === "function";
}

const actorShapes = new WeakMap<Code, Shape>();

export function actorShapeOf(code: Code): Shape {
  let shape = actorShapes.get(code);
  if (shape === undefined) actorShapes.set(code, (shape = Shape.actor(code.methods)));
  return shape;
}

/** One public method of a running actor. */
export interface Entry {
  readonly shape: MethodShape;
  readonly run: (...values: readonly unknown[]) => unknown;
}
