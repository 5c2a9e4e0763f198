import { concatBytes } from "@noble/hashes/utils.js";
import type { Principal } from "../runtime/principal.js";

const BYTES = 0x40;
const TEXT = 0x60;
const ARRAY = 0x80;
const MAP = 0xa0;
const SELF_DESCRIBED = Uint8Array.of(0xd9, 0xd9, 0xf7);
const FORK = 1;
const LABELED = 2;
const LEAF = 3;

/** A CBOR string. Nothing in a certificate here is longer than 255 bytes. */
function string(type: number, content: Uint8Array | string): Uint8Array {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const head = bytes.length < 24 ? [type | bytes.length] : [type | 24, bytes.length];
  return concatBytes(Uint8Array.from(head), bytes);
}

function node(kind: number, ...parts: Uint8Array[]): Uint8Array {
  return concatBytes(Uint8Array.of(ARRAY | (parts.length + 1), kind), ...parts);
}

function labeled(label: Uint8Array | string, tree: Uint8Array): Uint8Array {
  return node(LABELED, string(BYTES, label), tree);
}

function leb128(value: bigint): Uint8Array {
  const bytes: number[] = [];
  for (; value > 0x7fn; value >>= 7n) bytes.push(Number(value & 0x7fn) | 0x80);
  return Uint8Array.of(...bytes, Number(value));
}

/** A certificate of the Internet Computer's form. Its signature is empty, so no client will trust it. */
export function unsignedCertificate(canister: Principal, data: Uint8Array, time: bigint): Uint8Array {
  const certified = labeled("certified_data", node(LEAF, string(BYTES, data)));
  const tree = node(
    FORK,
    labeled("canister", labeled(canister.toUint8Array(), certified)),
    labeled("time", node(LEAF, string(BYTES, leb128(time)))),
  );
  const fields = [string(TEXT, "tree"), tree, string(TEXT, "signature"), string(BYTES, "")];
  return concatBytes(SELF_DESCRIBED, Uint8Array.of(MAP | 2), ...fields);
}
