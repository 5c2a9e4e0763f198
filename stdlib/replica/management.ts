// The management canister, `aaaaa-aa`, as far as it can exist off chain.
import { MotokoError } from "../runtime/error.js";
import type { Principal } from "../runtime/principal.js";
import { StableMemory, PAGE_SIZE } from "../runtime/region.js";
import { Shape } from "../runtime/shape.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { messageOf, rejection, unpack, valuesOf, type Call, type Request } from "./call.js";
import type { Canister } from "./canister.js";
import type { Subnet } from "./subnet.js";

export interface Settings {
  readonly controllers?: readonly Principal[] | null;
  readonly compute_allocation?: bigint | null;
  readonly memory_allocation?: bigint | null;
  readonly freezing_threshold?: bigint | null;
  readonly environment_variables?: readonly { readonly name: string; readonly value: string }[] | null;
}

/** Every field that any method here reads. Each method's shape picks its own. */
interface Argument {
  readonly canister_id: Principal;
  readonly settings: Settings | null;
  readonly amount: bigint | null;
}

interface Method {
  readonly parameters: readonly Shape[];
  readonly results: readonly Shape[];
  run(subnet: Subnet, call: Call, argument: Argument, reply: (result?: unknown) => void): void;
}

/** What a canister gets when nobody pays for it. */
export const DEFAULT_CYCLES = 100_000_000_000_000n;
const RANDOM_BYTES = 32;
const THIRTY_DAYS = 2_592_000n;
const RESERVED_CYCLES_LIMIT = 5_000_000_000_000n;
const WASM_MEMORY_LIMIT = 3n << 30n;
// Nothing here measures most of these, but a caller whose type has them could not decode a reply without them.
const MEMORY_METRICS = [
  ...["wasm_memory_size", "stable_memory_size", "global_memory_size", "wasm_binary_size"],
  ...["custom_sections_size", "canister_history_size", "wasm_chunk_store_size", "snapshots_size"],
];
const QUERY_STATISTICS = [
  ...["num_calls_total", "num_instructions_total"],
  ...["request_payload_bytes_total", "response_payload_bytes_total"],
];

export function isManagement(principal: Principal): boolean {
  return principal.toUint8Array().length === 0;
}

/** Creates an empty canister, with the cycles attached to `request`. */
export function createCanister(subnet: Subnet, request: Request, settings: Settings | null): Canister {
  const canister = subnet.createCanister(subnet.newPrincipal(), subnet.canisterAt(request.caller));
  canister.controllers = [request.caller];
  applySettings(canister, settings);
  deposit(canister, request);
  return canister;
}

/** Throws a reject unless the canister exists and the caller controls it. */
export function controlledCanister(subnet: Subnet, { caller }: Request, principal: Principal): Canister {
  const canister = existingCanister(subnet, principal);
  if (canister.isController(caller)) return canister;
  throw rejection(
    "canister_error",
    `Only the controllers of the canister ${principal.toText()} can control it.`,
  );
}

function existingCanister(subnet: Subnet, principal: Principal): Canister {
  const canister = subnet.canisterAt(principal);
  if (canister !== undefined) return canister;
  throw rejection("destination_invalid", `Canister ${principal.toText()} not found`);
}

function deposit(canister: Canister, request: Request): void {
  canister.cycles += request.cycles;
  request.cycles = 0n;
}

function applySettings(canister: Canister, settings: Settings | null): void {
  canister.controllers = settings?.controllers ?? canister.controllers;
  const variables = settings?.environment_variables;
  if (variables) canister.environment = new Map(variables.map(({ name, value }) => [name, value]));
}

function each<Value>(fields: readonly string[], value: Value): Record<string, Value> {
  return Object.fromEntries(fields.map((field) => [field, value]));
}

function statusOf(canister: Canister): object {
  const stableSize = BigInt(canister.stableMemory.physicalPages * PAGE_SIZE);
  const code = canister.installation?.code;
  return {
    status: { tag: canister.status },
    settings: {
      controllers: canister.controllers,
      compute_allocation: 0n,
      memory_allocation: 0n,
      freezing_threshold: THIRTY_DAYS,
      reserved_cycles_limit: RESERVED_CYCLES_LIMIT,
      log_visibility: { tag: "controllers" },
      wasm_memory_limit: WASM_MEMORY_LIMIT,
      wasm_memory_threshold: 0n,
      environment_variables: Array.from(canister.environment, ([name, value]) => ({ name, value })),
    },
    module_hash: code ? sha256(new TextEncoder().encode(code.start.toString())) : null,
    version: BigInt(canister.version),
    ready_for_migration: false,
    memory_size: stableSize,
    memory_metrics: { ...each(MEMORY_METRICS, 0n), stable_memory_size: stableSize },
    query_stats: each(QUERY_STATISTICS, 0n),
    cycles: canister.cycles,
    reserved_cycles: 0n,
    idle_cycles_burned_per_day: 0n,
  };
}

function defineMethods(): ReadonlyMap<string, Method> {
  const { Blob, Bool, Nat, Nat64, Principal, Text, Unit, array, option, record, variant } = Shape;
  const environment = array(record({ name: Text, value: Text }));
  const settings = record({
    controllers: option(array(Principal)),
    environment_variables: option(environment),
  });
  const identified = record({ canister_id: Principal });
  const status = record({
    status: variant({ running: Unit, stopping: Unit, stopped: Unit }),
    settings: record({
      controllers: array(Principal),
      compute_allocation: Nat,
      memory_allocation: Nat,
      freezing_threshold: Nat,
      reserved_cycles_limit: Nat,
      log_visibility: variant({ controllers: Unit }),
      wasm_memory_limit: Nat,
      wasm_memory_threshold: Nat,
      environment_variables: environment,
    }),
    version: Nat64,
    ready_for_migration: Bool,
    memory_metrics: record(each(MEMORY_METRICS, Nat)),
    query_stats: record(each(QUERY_STATISTICS, Nat)),
    module_hash: option(Blob),
    memory_size: Nat,
    cycles: Nat,
    reserved_cycles: Nat,
    idle_cycles_burned_per_day: Nat,
  });
  const immediate = (
    parameter: Shape,
    results: readonly Shape[],
    run: (subnet: Subnet, call: Call, argument: Argument) => unknown,
  ): Method => ({
    parameters: [parameter],
    results,
    run: (subnet, call, argument, reply) => reply(run(subnet, call, argument)),
  });
  const controlling = (
    change: (canister: Canister, subnet: Subnet, argument: Argument) => unknown,
    parameter = identified,
    results: readonly Shape[] = [],
  ): Method =>
    immediate(parameter, results, (subnet, call, argument) =>
      change(controlledCanister(subnet, call, argument.canister_id), subnet, argument),
    );

  const methods: Record<string, Method> = {
    raw_rand: {
      parameters: [],
      results: [Blob],
      run: (subnet, _call, _argument, reply) =>
        subnet.rounds.inNextRound(() => reply(subnet.options.host.randomBytes(RANDOM_BYTES))),
    },
    create_canister: immediate(
      record({ settings: option(settings) }),
      [identified],
      (subnet, call, argument) => ({
        canister_id: createCanister(subnet, call, argument.settings).principal,
      }),
    ),
    provisional_create_canister_with_cycles: immediate(
      record({ settings: option(settings), amount: option(Nat) }),
      [identified],
      (subnet, call, argument) => {
        const canister = createCanister(subnet, call, argument.settings);
        canister.cycles += argument.amount ?? DEFAULT_CYCLES;
        return { canister_id: canister.principal };
      },
    ),
    provisional_top_up_canister: immediate(
      record({ canister_id: Principal, amount: Nat }),
      [],
      (subnet, _, argument) => {
        existingCanister(subnet, argument.canister_id).cycles += argument.amount ?? 0n;
      },
    ),
    deposit_cycles: immediate(identified, [], (subnet, call, { canister_id }) =>
      deposit(existingCanister(subnet, canister_id), call),
    ),
    canister_status: immediate(identified, [status], (subnet, call, { canister_id }) =>
      statusOf(
        canister_id.compareTo(call.caller) === "eq"
          ? existingCanister(subnet, canister_id)
          : controlledCanister(subnet, call, canister_id),
      ),
    ),
    update_settings: controlling(
      (canister, _, argument) => applySettings(canister, argument.settings),
      record({ canister_id: Principal, settings }),
    ),
    start_canister: controlling((canister, subnet) => {
      canister.status = "running";
      for (const job of canister.onStopped.splice(0)) job();
      subnet.rounds.timed.add(canister);
    }),
    stop_canister: {
      parameters: [identified],
      results: [],
      run: (subnet, call, { canister_id }, reply) => {
        const canister = controlledCanister(subnet, call, canister_id);
        canister.status = "stopping";
        canister.onStopped.push(() => {
          if (canister.status === "stopped") reply();
          else
            call.respond(rejection("canister_error", `Canister ${canister_id.toText()} has been restarted.`));
        });
        canister.stopIfQuiet();
      },
    },
    uninstall_code: controlling((canister) => {
      canister.installation = undefined;
      canister.stableMemory = new StableMemory();
      canister.certifiedData = new Uint8Array();
    }),
    delete_canister: controlling((canister, subnet) => {
      if (canister.status === "stopped") return subnet.removeCanister(canister);
      throw rejection(
        "canister_error",
        `Canister ${canister.principal.toText()} must be stopped before it is deleted.`,
      );
    }),
  };
  return new Map(Object.entries(methods));
}

let methods: ReadonlyMap<string, Method> | undefined;

export function unavailable(name: string): MotokoError {
  return rejection(
    "canister_reject",
    `the management canister's ${name} does not exist off chain. ` +
      `Supply it with replica.register("aaaaa-aa", { ${name}(argument) { … } })`,
  );
}

export function callManagement(subnet: Subnet, call: Call): void {
  const method = (methods ??= defineMethods()).get(call.method);
  if (method === undefined) return call.respond(unavailable(call.method));
  const { parameters, results } = method;
  try {
    const [argument] = valuesOf(call.argument, parameters);
    method.run(subnet, call, argument as Argument, (result) =>
      call.respond({ values: unpack(result, results), shapes: results }),
    );
  } catch (thrown) {
    call.respond(thrown instanceof MotokoError ? thrown : rejection("canister_reject", messageOf(thrown)));
  }
}
