import { Principal } from "@icp-sdk/core/principal";
import { hexToBytes } from "@noble/hashes/utils.js";
import { propertyName } from "../../runtime/reference.js";
import { StableMemory } from "../../runtime/region.js";
import type { Shape } from "../../runtime/shape.js";
import { messageOf, valuesOf } from "../call.js";
import type { Canister } from "../canister.js";
import { findClass } from "../classes.js";
import type { Code } from "../definition.js";
import { restore, type StableState } from "../lifecycle.js";
import type { Subnet } from "../subnet.js";
import type { ByteReader } from "./bytes.js";
import { StateError } from "./error.js";
import { unframe, type SavedCanister } from "./file.js";
import { shapesOf } from "./types.js";
import { ValueReader } from "./value-reader.js";

/** The saved actor's new code, and whatever the application wants other than as it was saved. */
export interface Restoration {
  readonly code: Code;
  readonly arguments: readonly unknown[] | undefined;
  readonly caller: Principal | undefined;
  readonly principal: Principal | undefined;
  prepare(canister: Canister): void;
}

interface Contents {
  readonly saved: SavedCanister;
  readonly memory: StableMemory;
  readonly arguments: { readonly values: readonly unknown[]; readonly shapes: readonly Shape[] };
  readonly stable: StableState;
}

/** Brings back every canister in `state` or none, and returns the first. */
export function restoreCanisters(subnet: Subnet, state: Uint8Array, restoration: Restoration): Canister {
  const { family, nextCanisterIndex } = read(state);
  const created: Canister[] = [];
  try {
    for (const contents of family) {
      const { creator, principal: text } = contents.saved;
      const principal = (creator === null && restoration.principal) || Principal.fromText(text);
      created.push(
        create(subnet, principal, creator === null ? undefined : (created[creator] ?? created[0]), contents),
      );
    }
    restoration.prepare(created[0]);
    family.forEach((contents, position) => {
      start(subnet, created[position], contents, restoration);
      // A restart alone changes nothing, so saving again gives the same bytes.
      created[position].version = contents.saved.version;
    });
  } catch (error) {
    for (const canister of created) subnet.removeCanister(canister);
    throw error;
  }
  subnet.nextCanisterIndex = Math.max(subnet.nextCanisterIndex, nextCanisterIndex);
  return created[0];
}

function read(state: Uint8Array): { family: Contents[]; nextCanisterIndex: number } {
  try {
    const { header, values } = unframe(state);
    const shapes = shapesOf(header.types);
    const family = header.canisters.map((saved) => readContents(saved, shapes, values));
    if (!values.isAtEnd || family.length === 0) throw new RangeError("its values do not match its header");
    return { family, nextCanisterIndex: header.nextCanisterIndex };
  } catch (cause) {
    throw cause instanceof StateError
      ? cause
      : new StateError(`the state is corrupt: ${messageOf(cause)}`, { cause });
  }
}

function readContents(saved: SavedCanister, shapes: readonly Shape[], input: ByteReader): Contents {
  const memory = new StableMemory();
  memory.nextRegionId = saved.nextRegionId;
  memory.reservedPages = saved.reservedPages;
  const parameters = (saved.code?.parameters ?? []).map((type) => shapes[type]);
  const variables = (saved.code?.stable ?? []).map(
    ([name, type]) => [propertyName(name), shapes[type]] as const,
  );
  const reader = new ValueReader(input, memory);
  const values = reader.readAll([...parameters, ...variables.map(([, shape]) => shape)]);
  reader.readRegion(memory.unstructured);
  return {
    saved,
    memory,
    arguments: { values: values.splice(0, parameters.length), shapes: parameters },
    stable: {
      shapes: Object.fromEntries(variables),
      values: Object.fromEntries(variables.map(([name], index) => [name, values[index]])),
    },
  };
}

function create(
  subnet: Subnet,
  principal: Principal,
  creator: Canister | undefined,
  { saved, memory }: Contents,
): Canister {
  const canister = subnet.createCanister(principal, creator);
  canister.controllers = saved.controllers.map((text) => Principal.fromText(text));
  canister.status = saved.status;
  canister.cycles = BigInt(saved.cycles);
  canister.certifiedData = hexToBytes(saved.certifiedData);
  canister.environment = new Map(saved.environment);
  canister.stableMemory = memory;
  return canister;
}

function start(subnet: Subnet, canister: Canister, contents: Contents, restoration: Restoration): void {
  const { creator } = canister;
  const saved = contents.saved.code;
  if (creator === undefined) {
    const { code } = restoration;
    const caller = restoration.caller ?? canister.controllers[0] ?? Principal.anonymous();
    const values = restoration.arguments ?? savedArguments(contents, code);
    restore(subnet, canister, { code, arguments: values, caller }, contents.stable);
  } else if (saved !== null) {
    const code = findClass(restoration.code, saved.name ?? "", saved.methods.map(propertyName));
    if (code === undefined) {
      throw new StateError(
        `the state holds a canister of the actor class ${saved.name}, which the actor does not import`,
      );
    }
    const deployment = { code, arguments: savedArguments(contents, code), caller: creator.principal };
    restore(subnet, canister, deployment, contents.stable);
  }
}

function savedArguments(contents: Contents, { name, parameters = [] }: Code): readonly unknown[] {
  try {
    return valuesOf(contents.arguments, parameters);
  } catch (cause) {
    throw new StateError(`the saved arguments do not fit the parameters of ${name}: give it new ones`, {
      cause,
    });
  }
}
