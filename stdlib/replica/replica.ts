import { Principal } from "@icp-sdk/core/principal";
import { sha256 } from "@noble/hashes/sha2.js";
import type { MotokoError } from "../runtime/error.js";
import type { Shape } from "../runtime/shape.js";
import { asPrincipal, copyIn } from "./boundary.js";
import { candidOf } from "./call.js";
import type { Canister } from "./canister.js";
import { actorShapeOf, codeOf, type ActorDefinition, type Code } from "./definition.js";
import { actorHandle, principalOfHandle, sendIngress, shapeOfHandle, type Handle } from "./handle.js";
import { productionHost, type ReplicaHost } from "./hosts.js";
import { install, upgrade } from "./lifecycle.js";
import { DEFAULT_CYCLES } from "./management.js";
import { StandIn } from "./stand-in.js";
import { restoreCanisters } from "./state/restore.js";
import { saveCanisters } from "./state/save.js";
import { keyOf, Subnet } from "./subnet.js";

/** A principal, or its text. */
export type PrincipalLike = Principal | string;

export interface ReplicaOptions {
  /** `productionHost()` by default. */
  readonly host?: ReplicaHost;
  /** Gets the lines of `Debug.print`. By default they go where they do outside a replica. */
  readonly print?: (line: string) => void;
  /** Gets the traps that no caller hears of: in timers, one-way calls and futures that are never awaited. */
  readonly onUnhandledTrap?: (error: MotokoError) => void;
}

export interface UpgradeOptions<Arguments> {
  /** An actor class's arguments. An upgrade or a restore that has none reuses the last ones. */
  readonly arguments?: Readonly<Arguments>;
  /** Who installs, and who the returned handle calls as. Anonymous by default. */
  readonly caller?: PrincipalLike;
}

export interface InstallOptions<Arguments> extends UpgradeOptions<Arguments> {
  /** What `save` returned. The actor then starts as an upgrade of the saved one. */
  readonly state?: Uint8Array;
  readonly principal?: PrincipalLike;
  /** The name by which `import … "canister:name"` finds it. */
  readonly alias?: string;
  readonly cycles?: bigint;
  readonly environment?: Readonly<Record<string, string>>;
}

export interface RegisterOptions {
  readonly alias?: string;
  /** The shape of each method. Only raw Candid calls need them. */
  readonly methods?: Readonly<Record<string, Shape>>;
}

export interface CallOptions {
  readonly caller?: PrincipalLike;
  /** Makes a query call, which reaches only queries. By default a call is one if its method is a query. */
  readonly query?: boolean;
}

const ALIAS_PREFIX = "canister:";

function toPrincipal(value: PrincipalLike, role: string): Principal {
  let principal: Principal | undefined;
  try {
    principal = asPrincipal(typeof value === "string" ? Principal.fromText(value) : value);
  } catch (cause) {
    throw new TypeError(`${role}: ${JSON.stringify(value)} is not a principal`, { cause });
  }
  if (principal === undefined) throw new TypeError(`${role}: expected a Principal or its text`);
  return principal;
}

function callerIn(options: { readonly caller?: PrincipalLike }): Principal {
  return options.caller === undefined ? Principal.anonymous() : toPrincipal(options.caller, "caller");
}

function requireNatural(value: bigint, role: string): bigint {
  if (typeof value === "bigint" && value >= 0n) return value;
  throw new TypeError(`${role}: expected a bigint from 0, got the ${typeof value} ${String(value)}`);
}

function withoutPrefix(alias: string): string {
  return alias.startsWith(ALIAS_PREFIX) ? alias.slice(ALIAS_PREFIX.length) : alias;
}

/** The same in every run, so that saved state which refers to a stand-in finds it again. */
function principalForAlias(alias: string): Principal {
  return Principal.fromUint8Array(
    Uint8Array.of(...sha256(new TextEncoder().encode(alias)).subarray(0, 8), 1, 1),
  );
}

let replicaCount = 0;

export function hasAnyReplica(): boolean {
  return replicaCount > 0;
}

/** Runs actors in this process, with the Internet Computer's message order, commits and rollback. */
export class Replica {
  readonly #subnet: Subnet;

  constructor(options: ReplicaOptions = {}) {
    replicaCount++;
    this.#subnet = new Subnet({
      host: options.host ?? productionHost(),
      print: options.print,
      onUnhandledTrap: options.onUnhandledTrap ?? ((error) => console.error("%s", error.message)),
    });
  }

  /** Installs an emitted actor or actor class in a new canister. */
  async install<Actor, Arguments extends readonly unknown[]>(
    definition: ActorDefinition<Actor, Arguments>,
    options: InstallOptions<NoInfer<Arguments>> = {},
  ): Promise<Handle<Actor>> {
    const subnet = this.#subnet;
    const code = codeOf(definition);
    const caller = callerIn(options);
    const { state, alias, environment } = options;
    if (state !== undefined && !(state instanceof Uint8Array))
      throw new TypeError("state: expected a Uint8Array");
    const principal =
      options.principal === undefined ? undefined : toPrincipal(options.principal, "principal");
    const cycles = options.cycles === undefined ? undefined : requireNatural(options.cycles, "cycles");
    const values =
      state && !options.arguments ? undefined : this.#argumentsFor(code, options.arguments ?? []);
    const prepare = (canister: Canister): void => {
      canister.cycles = cycles ?? canister.cycles;
      if (environment !== undefined) canister.environment = new Map(Object.entries(environment));
    };
    const installAfresh = (): Canister => {
      const canister = subnet.createCanister(principal ?? subnet.newPrincipal());
      canister.controllers = [caller];
      canister.cycles = DEFAULT_CYCLES;
      prepare(canister);
      try {
        install(subnet, canister, { code, arguments: values ?? [], caller });
      } catch (error) {
        subnet.removeCanister(canister);
        throw error;
      }
      return canister;
    };
    const installer = options.caller === undefined ? undefined : caller;
    return subnet.request((succeed) => {
      const canister = state
        ? restoreCanisters(subnet, state, { code, arguments: values, caller: installer, principal, prepare })
        : installAfresh();
      if (alias !== undefined) subnet.aliases.set(withoutPrefix(alias), canister.principal);
      succeed(actorHandle(subnet, canister.principal, actorShapeOf(code), caller) as Handle<Actor>);
    });
  }

  /** Replaces an actor's code and keeps its stable state. If that is refused or traps, nothing changes. */
  async upgrade<Actor, Arguments extends readonly unknown[]>(
    target: object | PrincipalLike,
    definition: ActorDefinition<Actor, Arguments>,
    options: UpgradeOptions<NoInfer<Arguments>> = {},
  ): Promise<Handle<Actor>> {
    const subnet = this.#subnet;
    const code = codeOf(definition);
    const caller = callerIn(options);
    const given = options.arguments && this.#argumentsFor(code, options.arguments);
    return this.#withCanister(target, (canister) => {
      const last = code.parameters?.length ? (canister.installation?.arguments ?? []) : [];
      const installer = options.caller === undefined ? (canister.controllers[0] ?? caller) : caller;
      upgrade(subnet, canister, {
        code,
        arguments: given ?? this.#argumentsFor(code, last),
        caller: installer,
      });
      return actorHandle(subnet, canister.principal, actorShapeOf(code), caller) as Handle<Actor>;
    });
  }

  /** The stable state of an actor, and of the canisters it has created. The actor goes on unchanged. */
  save(target: object | PrincipalLike): Promise<Uint8Array> {
    return this.#withCanister(target, (canister) => saveCanisters(this.#subnet, canister));
  }

  /** The same actor, called as `caller`. */
  as<Actor extends object>(caller: PrincipalLike, handle: Actor): Actor {
    const shape = shapeOfHandle(handle);
    if (shape === undefined) throw new TypeError("expected an actor that this replica has returned");
    return actorHandle(this.#subnet, this.principalOf(handle), shape, toPrincipal(caller, "caller")) as Actor;
  }

  /** Calls a method with Candid bytes, and gives its reply as Candid bytes. */
  async call(
    target: object | PrincipalLike,
    method: string,
    argument: Uint8Array,
    options: CallOptions = {},
  ): Promise<Uint8Array> {
    if (!(argument instanceof Uint8Array))
      throw new TypeError(`${method}: expected Candid bytes in a Uint8Array`);
    const principal = this.principalOf(target);
    const mode = this.#subnet.canisterAt(principal)?.installation?.entries.get(method)?.shape.mode;
    const ingress = {
      target: { principal, name: method },
      caller: callerIn(options),
      argument: new Uint8Array(argument),
      isQuery: options.query ?? (mode === "query" || mode === "composite"),
    };
    return sendIngress(this.#subnet, ingress, candidOf);
  }

  /** Lets `object` answer the calls to a principal, or to `"canister:name"`. Returns the principal. */
  register(address: PrincipalLike, object: object, options: RegisterOptions = {}): Principal {
    const subnet = this.#subnet;
    const isAlias = typeof address === "string" && address.startsWith(ALIAS_PREFIX);
    const principal = isAlias ? principalForAlias(address) : toPrincipal(address, "address");
    if (subnet.canisterAt(principal))
      throw new Error(`an actor is already installed at ${principal.toText()}`);
    subnet.standIns.set(keyOf(principal), new StandIn(subnet, principal, object, options.methods));
    if (isAlias) subnet.aliases.set(withoutPrefix(address), principal);
    if (options.alias !== undefined) subnet.aliases.set(withoutPrefix(options.alias), principal);
    return principal;
  }

  /** The principal of an actor, of a registered object or of `"canister:name"`. */
  principalOf(target: object | PrincipalLike): Principal {
    if (typeof target === "string" && target.startsWith(ALIAS_PREFIX)) {
      const principal = this.#subnet.aliases.get(withoutPrefix(target));
      if (principal === undefined) throw new Error(`nothing is installed or registered as ${target}`);
      return principal;
    }
    return principalOfHandle(this.#subnet, target as object) ?? toPrincipal(target as PrincipalLike, "actor");
  }

  cyclesOf(target: object | PrincipalLike): bigint {
    return this.#canisterOf(target).cycles;
  }

  /** In nanoseconds since 1970. */
  get time(): bigint {
    return this.#subnet.options.host.now();
  }

  /** Moves a simulated clock in one jump, then runs the timers that are due, each once. */
  async setTime(time: bigint): Promise<void> {
    const { host } = this.#subnet.options;
    if (host.setTime === undefined)
      throw new Error("a real clock cannot be set: use new Replica({ host: testHost() })");
    requireNatural(time, "time");
    await this.#subnet.request<void>((succeed) => {
      host.setTime?.(time);
      this.#subnet.rounds.startRound();
      succeed();
    });
  }

  /** Lets simulated time pass. Each timer runs at each of its times on the way. */
  async advanceTime(nanoseconds: bigint): Promise<void> {
    const end = this.time + requireNatural(nanoseconds, "nanoseconds");
    do {
      const due = this.#subnet.rounds.nextDue(this.time);
      await this.setTime(due !== undefined && due < end ? due : end);
    } while (this.time < end);
  }

  /** Resolves once no message is queued and every stand-in has answered. */
  settle(): Promise<void> {
    return this.#subnet.request((succeed) => this.#subnet.rounds.whenSettled(() => succeed()));
  }

  /** Stops delivering messages and timers. Calls that are still unanswered reject. */
  close(): void {
    this.#subnet.close();
  }

  #argumentsFor(code: Code, values: readonly unknown[]): readonly unknown[] {
    return copyIn(this.#subnet, values, code.parameters ?? [], code.name ?? "the actor");
  }

  #canisterOf(target: object | PrincipalLike): Canister {
    const principal = this.principalOf(target);
    const canister = this.#subnet.canisterAt(principal);
    if (canister === undefined) throw new Error(`no actor is installed at ${principal.toText()}`);
    return canister;
  }

  #withCanister<T>(target: object | PrincipalLike, work: (canister: Canister) => T): Promise<T> {
    return this.#subnet.request((succeed, fail) => {
      const canister = this.#canisterOf(target);
      canister.whenFree(() => {
        try {
          succeed(work(canister));
        } catch (error) {
          fail(error);
        }
      });
    });
  }
}
