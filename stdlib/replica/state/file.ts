// The frame around saved state: a signature, a version, a JSON header, the values and a checksum.
import { sha256 } from "@noble/hashes/sha2.js";
import { compareBlob } from "../../runtime/blob.js";
import type { Canister } from "../canister.js";
import { ByteReader, ByteWriter } from "./bytes.js";
import { StateError } from "./error.js";
import type { TypeEntry } from "./types.js";

export const STATE_VERSION = 1;

const SIGNATURE = "mo2ts state\n";

export interface SavedCode {
  /** The name of the actor or of its class. */
  readonly name: string | null;
  readonly methods: readonly string[];
  readonly parameters: readonly number[];
  readonly stable: readonly (readonly [name: string, type: number])[];
}

export interface SavedCanister {
  readonly principal: string;
  /** The position in the list of the canister that created it. */
  readonly creator: number | null;
  readonly controllers: readonly string[];
  readonly status: Exclude<Canister["status"], "stopping">;
  /** In decimal. */
  readonly cycles: string;
  readonly version: number;
  /** In hexadecimal. */
  readonly certifiedData: string;
  readonly environment: readonly (readonly [name: string, value: string])[];
  readonly nextRegionId: number;
  readonly reservedPages: number;
  readonly code: SavedCode | null;
}

export interface Header {
  readonly types: readonly TypeEntry[];
  readonly nextCanisterIndex: number;
  /** The saved actor comes first. */
  readonly canisters: readonly SavedCanister[];
}

export function frame(header: Header, values: Uint8Array): Uint8Array {
  const head = new ByteWriter();
  head.raw(new TextEncoder().encode(SIGNATURE));
  head.count(STATE_VERSION);
  head.text(JSON.stringify(header));
  const checked = head.length + values.length;
  const state = new Uint8Array(checked + sha256.outputLen);
  state.set(head.bytes);
  state.set(values, head.length);
  state.set(sha256(state.subarray(0, checked)), checked);
  return state;
}

export function unframe(state: Uint8Array): { readonly header: Header; readonly values: ByteReader } {
  if (String.fromCharCode(...state.subarray(0, SIGNATURE.length)) !== SIGNATURE) {
    throw new StateError("this is not state that mo2ts has saved");
  }
  // The version comes before the checksum, which a later format may compute differently.
  const version = state[SIGNATURE.length];
  if (version > STATE_VERSION) {
    throw new StateError(
      `the state has format version ${version}, and this release reads up to ${STATE_VERSION}: upgrade mo2ts`,
    );
  }
  const checked = state.subarray(0, -sha256.outputLen);
  if (compareBlob(sha256(checked), state.subarray(-sha256.outputLen)) !== 0) {
    throw new StateError("the state is corrupt or truncated: its checksum does not match");
  }
  const values = new ByteReader(checked.subarray(SIGNATURE.length + 1));
  return { header: JSON.parse(values.text()) as Header, values };
}
