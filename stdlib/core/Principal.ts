import { sha224 } from "@noble/hashes/sha2.js";
import { encodeUtf8, hashBlob } from "../prim/bytes.js";
import { explodeNat32 } from "../prim/bits.js";
import { principalOfBlob } from "../prim/principals.js";
import { compareBlob } from "../runtime/blob.js";
import { orderOfSign, type Order } from "../runtime/order.js";
import type { Principal } from "../runtime/principal.js";

export type { Principal };
export {
  actorOfPrincipal as toActor,
  blobOfPrincipal as toBlob,
  isController,
  principalOfActor as fromActor,
  principalOfBlob as fromBlob,
  principalOfText as fromText,
} from "../prim/principals.js";

// A principal's last byte gives its class.
const CANISTER = 0x01;
const SELF_AUTHENTICATING = 0x02;
const ANONYMOUS = 0x04;
const RESERVED = 0x7f;

/** The 32-byte id of an account on the ICP ledger. Null stands for the subaccount of zeros. */
export function toLedgerAccount(self: Principal, subAccount: Uint8Array | null): Uint8Array {
  const digest = sha224
    .create()
    .update(encodeUtf8("\naccount-id"))
    .update(self.toUint8Array())
    .update(subAccount ?? new Uint8Array(32))
    .digest();
  return Uint8Array.of(...explodeNat32(hashBlob(digest)), ...digest);
}

/** The textual form, such as `aaaaa-aa`. */
export function toText(self: Principal): string {
  return self.toText();
}

/** The principal of callers who do not sign in. */
export function anonymous(): Principal {
  return principalOfBlob(Uint8Array.of(ANONYMOUS));
}

/** Whether it is the principal of callers who do not sign in. */
export function isAnonymous(self: Principal): boolean {
  return self.isAnonymous();
}

/** Whether it has the form of a canister's id. */
export function isCanister(self: Principal): boolean {
  return self.toUint8Array().at(-1) === CANISTER;
}

/** Whether it has the form of a public key's hash. */
export function isSelfAuthenticating(self: Principal): boolean {
  const bytes = self.toUint8Array();
  return bytes.length === 29 && bytes.at(-1) === SELF_AUTHENTICATING;
}

/** Whether it belongs to the class that is never given to a user or canister. */
export function isReserved(self: Principal): boolean {
  return self.toUint8Array().at(-1) === RESERVED;
}

/** The CRC-32 of its bytes. */
export function hash(self: Principal): number {
  return hashBlob(self.toUint8Array());
}

function signOf(self: Principal, other: Principal): number {
  return compareBlob(self.toUint8Array(), other.toUint8Array());
}

/** Orders principals by their bytes. */
export function compare(self: Principal, other: Principal): Order {
  return orderOfSign(signOf(self, other));
}

/** `self == other` */
export function equal(self: Principal, other: Principal): boolean {
  return signOf(self, other) === 0;
}

/** `self != other` */
export function notEqual(self: Principal, other: Principal): boolean {
  return signOf(self, other) !== 0;
}

/** `self < other` */
export function less(self: Principal, other: Principal): boolean {
  return signOf(self, other) < 0;
}

/** `self <= other` */
export function lessOrEqual(self: Principal, other: Principal): boolean {
  return signOf(self, other) <= 0;
}

/** `self > other` */
export function greater(self: Principal, other: Principal): boolean {
  return signOf(self, other) > 0;
}

/** `self >= other` */
export function greaterOrEqual(self: Principal, other: Principal): boolean {
  return signOf(self, other) >= 0;
}
